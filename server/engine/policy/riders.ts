import { formatPercent } from '../../../shared/format';
import { type Decimal, dec, floorToStep, sum } from '../../../shared/money';
import { mortalityOf } from '../life/mortality';
import type { Life } from '../life/whole-life-pricing';
import { ASSUMED_RIDER_BENEFITS, type Basis, type RiderBenefit } from '../model/basis';
import type { Plan, RiderRules } from '../model/product';
import type { Terms } from '../model/terms';

export interface PricedRider extends RiderRules {
  sumInsured: Decimal;
  premium: Decimal;
  /** Set with `paysOn`. */
  benefit?: RiderBenefit;
  /** False only where the basis gives the benefit and tags it as something other than assumed. */
  isBenefitAssumed: boolean;
}

/** A level premium: the loaded claims of every year of the term, spread over the premiums and cut to 10 won. */
export function priceRiders(
  plan: Plan,
  terms: Terms,
  basis: Basis,
  life: Life,
  termYears: number,
): PricedRider[] {
  const offered = (plan.kind === 'account' && plan.riders?.value) || [];
  const mortality = mortalityOf(basis, life.sex);
  return (terms.riders ?? []).map(({ code, sumInsured }) => {
    const rules = offered.find((rider) => rider.code === code);
    const rates = basis.riders[code];
    if (!rules || !rates) throw new Error(`The plan or the basis has no rider ${code}`);
    const yearlyClaims = Array.from({ length: termYears }, (_, year) =>
      mortality(life.age + year)
        .times(rates.mortalityFactor)
        .plus(rates.flat),
    );
    const cost = sum(yearlyClaims).times(sumInsured).times(dec(rates.loading).plus(1));
    return {
      ...rules,
      sumInsured: dec(sumInsured),
      premium: floorToStep(cost.div(life.premiumCount), 10),
      benefit: rules.paysOn && (rates.benefit ?? ASSUMED_RIDER_BENEFITS[rules.paysOn]),
      isBenefitAssumed: !rates.benefit || (rates.tags?.benefit ?? 'assumed') === 'assumed',
    };
  });
}

/** Korean: when a rider pays, and how much. */
export function describeRider({ description, paysOn, benefit, isBenefitAssumed }: PricedRider): string {
  if (!paysOn || !benefit) return description;
  const { share, waitingDays, unpaidDays, mostDays, leastDisability } = benefit;
  const amount = `가입금액의 ${formatPercent(share)}`;
  const terms = [
    {
      disability: `재해 장해 시 ${amount} × 장해지급률`,
      hospitalStay: `입원 1일마다 ${amount}`,
      diagnosis: `${description}의 ${formatPercent(share)}(1회)`,
    }[paysOn],
    leastDisability && `장해지급률 ${formatPercent(leastDisability)} 이상`,
    unpaidDays && `처음 ${unpaidDays}일 제외`,
    mostDays && `1회 입원당 ${mostDays}일 한도`,
    waitingDays && `계약일·부활일부터 ${waitingDays}일이 지난 뒤 보장`,
  ];
  return `${terms.filter(Boolean).join(', ')}${isBenefitAssumed ? ' (가정한 지급 기준)' : ''}`;
}
