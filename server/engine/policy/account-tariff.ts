import { atLeastZero, Decimal, sum, won, ZERO } from '../../../shared/money';
import { type Mortality, mortalityOf } from '../life/mortality';
import type { Life } from '../life/whole-life-pricing';
import type { AccountBasis, Basis, Charge } from '../model/basis';
import type { AccountPlan, Product } from '../model/product';
import type { Cover, MonthCharges, Tariff } from './tariff';

/** 보험가입금액 counts at most ten years of premiums. */
const MOST_PREMIUMS_INSURED = 120;

export function accountTariff(product: Product, plan: AccountPlan, basis: Basis, life: Life): Tariff {
  const key = `${product.code}/${plan.code}`;
  const account = basis.accounts[key];
  if (!account) throw new Error(`The basis has no entry for ${key}`);
  return {
    coverFor: (basePremium) => accountCover(plan, account, mortalityOf(basis, life.sex), life, basePremium),
    floorRates: plan.minimumGuarantee.value,
    sampleRate: account.sampleDeclaredRate,
    topUpCharge: account.topUpCharge ?? '0',
  };
}

function discountOn(plan: AccountPlan, basePremium: Decimal): Decimal {
  const bands = plan.discount?.value ?? [];
  const parts = bands.map(({ above, rate }, index) => {
    const top = Decimal.min(basePremium, bands[index + 1]?.above ?? basePremium);
    return atLeastZero(top.minus(above)).times(rate);
  });
  return won(sum(parts));
}

function applies(charge: Charge, month: number, paying: boolean): boolean {
  const inPhase = charge.phase === undefined || (charge.phase === 'paying') === paying;
  return inPhase && month >= (charge.from ?? 1) && month <= (charge.to ?? Infinity);
}

function accountCover(
  plan: AccountPlan,
  account: AccountBasis,
  mortality: Mortality,
  { age, premiumCount }: Life,
  basePremium: Decimal,
): Cover {
  const discount = discountOn(plan, basePremium);
  const deathCover = basePremium.times(account.deathCover);
  const sumAtRisk = deathCover.times(account.mortalityFactor);
  const priced = account.charges.map((charge) => ({ charge, amount: won(basePremium.times(charge.rate)) }));
  const changeMonths = new Set([
    premiumCount + 1,
    ...account.charges.flatMap(({ from = 1, to = Infinity }) => [from, to + 1]),
  ]);
  const schedule: MonthCharges[] = [];

  function priceMonth(month: number): MonthCharges {
    const paying = month <= premiumCount;
    const total = (kind: Charge['kind']): Decimal =>
      sum(
        priced
          .filter(({ charge }) => charge.kind === kind && applies(charge, month, paying))
          .map((c) => c.amount),
      );
    const [acquisition, maintenance] = [total('acquisition'), total('maintenance')];
    const expenses = acquisition.plus(maintenance);
    const riskPremium = won(sumAtRisk.times(mortality(age + Math.floor((month - 1) / 12))).div(12));
    return {
      netPremium: paying ? basePremium.minus(expenses) : ZERO,
      deduction: paying ? riskPremium : riskPremium.plus(expenses),
      acquisition,
      maintenance,
      riskPremium,
    };
  }

  return {
    amount: basePremium,
    basePremium,
    discount,
    premium: basePremium.minus(discount),
    sumInsured: basePremium.times(Math.min(premiumCount, MOST_PREMIUMS_INSURED)),
    deathCover: won(deathCover),
    fullSurrenderCharge: basePremium.times(account.surrenderCharge),
    chargesIn(month) {
      // Charges change only with the age or at the edge of a charge's months.
      const unchanged = month % 12 !== 1 && !changeMonths.has(month);
      return (schedule[month] ??= (unchanged ? schedule[month - 1] : undefined) ?? priceMonth(month));
    },
  };
}
