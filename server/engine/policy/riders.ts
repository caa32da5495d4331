import { type Decimal, dec, floorToStep, sum } from '../../../shared/money';
import { mortalityOf } from '../life/mortality';
import type { Life } from '../life/whole-life-pricing';
import type { Basis } from '../model/basis';
import type { Plan, RiderRules } from '../model/product';
import type { Terms } from '../model/terms';

export interface PricedRider extends RiderRules {
  sumInsured: Decimal;
  premium: Decimal;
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
    return { ...rules, sumInsured: dec(sumInsured), premium: floorToStep(cost.div(life.premiumCount), 10) };
  });
}
