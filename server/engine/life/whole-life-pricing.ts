import { atLeastZero, type Decimal, dec, floorToStep, ONE, type Rate, ZERO } from '../../../shared/money';
import { rateInBands } from '../interest-rate';
import type { Basis, WholeLifeBasis } from '../model/basis';
import type { RateBands } from '../model/product';
import type { Sex } from '../model/terms';
import { LAST_AGE, mortalityOf } from './mortality';

export const PRICING_UNIT = 10_000_000;
const PREMIUM_STEP = 10;

export interface Life {
  sex: Sex;
  age: number;
  premiumCount: number;
}

/** What sets one form's premium apart from another's. */
export interface Design {
  /** Share of the surrender value paid while paying; absent for the 표준형, which is priced with no lapses. */
  reducedShare?: Rate;
  waivesPremiums: boolean;
  bonuses: readonly { month: number; ratio: Rate }[];
}

/** Per won of sum insured, and common to both forms. Arrays are indexed by policy month − 1. */
export interface ReserveFactors {
  netPremium: Decimal;
  riskPremiums: Decimal[];
  /** V(m) for the pay period, which is all that pricing needs. */
  reserves: Decimal[];
}

interface Month {
  tableRate: Decimal;
  death: Decimal;
  discount: Decimal;
}

interface Cache {
  factors: Map<string, ReserveFactors>;
  premiums: Map<string, Decimal>;
}

const caches = new WeakMap<Basis, Cache>();

function cacheOf(basis: Basis): Cache {
  const cache = caches.get(basis) ?? { factors: new Map(), premiums: new Map() };
  caches.set(basis, cache);
  return cache;
}

function remember<T>(store: Map<string, T>, key: string, compute: () => T): T {
  const value = store.get(key) ?? compute();
  store.set(key, value);
  return value;
}

export function appliedRateBands({ appliedRate }: WholeLifeBasis): RateBands {
  return appliedRate.map(({ to, rate }) => ({ toMonth: to, rate }));
}

export function monthsToTableEnd(age: number): number {
  return 12 * (LAST_AGE + 1 - age);
}

/** The 해약공제 runs off over the pay period, and over 7 years at most. */
export function surrenderChargeMonths(premiumCount: number): number {
  return Math.min(premiumCount, 84);
}

function monthsOf(basis: Basis, { sex, age }: Life): Month[] {
  const mortality = mortalityOf(basis, sex);
  const bands = appliedRateBands(basis.wholeLife);
  const discounts = new Map<string, Decimal>();
  const deaths = new Map<string, Decimal>();
  const length = monthsToTableEnd(age);
  return Array.from({ length }, (_, index) => {
    const attained = age + Math.floor(index / 12);
    const tableRate = mortality(attained);
    const rate = rateInBands(bands, index + 1);
    const death = remember(deaths, String(attained), () =>
      tableRate.times(basis.wholeLife.mortalityFactor).div(12),
    );
    const discount = remember(discounts, rate.text, () => ONE.div(rate.monthly));
    return { tableRate, death: index === length - 1 ? ONE : death, discount };
  });
}

export function reserveFactors(basis: Basis, life: Life): ReserveFactors {
  const key = `${life.sex}/${life.age}/${life.premiumCount}`;
  return remember(cacheOf(basis).factors, key, () => computeReserves(basis, life));
}

function computeReserves(basis: Basis, life: Life): ReserveFactors {
  const paidUpCharge = dec(basis.wholeLife.paidUpCharge);
  // C and A of the method: the present values of the cover, and of 1 a month while paying.
  let cover = ZERO;
  let annuity = ZERO;
  const backwards = [...monthsOf(basis, life).entries()].reverse().map(([index, { death, discount }]) => {
    const atMonthEnd = { cover, annuity, claim: discount.times(death) };
    const carried = discount.minus(atMonthEnd.claim);
    const paying = index < life.premiumCount;
    cover = carried
      .times(cover)
      .plus(atMonthEnd.claim)
      .plus(paying ? ZERO : paidUpCharge);
    if (paying) annuity = carried.times(annuity).plus(1);
    return atMonthEnd;
  });
  const netPremium = cover.div(annuity);
  const months = backwards
    .reverse()
    .map((month) => ({ claim: month.claim, reserve: month.cover.minus(netPremium.times(month.annuity)) }));
  return {
    netPremium,
    riskPremiums: months.map(({ claim, reserve }) => atLeastZero(claim.times(ONE.minus(reserve)))),
    reserves: months.slice(0, life.premiumCount).map(({ reserve }) => reserve),
  };
}

/** The monthly premium per 1,000만원 insured, cut down to 10 won. */
export function premiumPerUnit(basis: Basis, life: Life, design: Design): Decimal {
  return remember(cacheOf(basis).premiums, JSON.stringify([life, design]), () =>
    computePremium(basis, life, design),
  );
}

function monthlyLapseRate({ lapse }: WholeLifeBasis, month: number, premiumCount: number): Decimal {
  const progress = dec(Math.floor((month - 1) / 12)).div(Math.max(1, premiumCount / 12 - 1));
  return dec(lapse.lastYear).minus(lapse.firstYear).times(progress).plus(lapse.firstYear).div(12);
}

function computePremium(basis: Basis, life: Life, design: Design): Decimal {
  const { wholeLife } = basis;
  const { premiumCount } = life;
  const { reserves } = reserveFactors(basis, life);
  const runOff = surrenderChargeMonths(premiumCount);
  const acquisition = dec(wholeLife.acquisition);
  let [held, paying, outgo, premiums, bonuses] = [ONE, ONE, acquisition, ZERO, ZERO];

  for (const [index, { tableRate, death, discount }] of monthsOf(basis, life).entries()) {
    const month = index + 1;
    const inPayPeriod = month <= premiumCount;
    if (inPayPeriod) premiums = premiums.plus(held.times(paying));
    else outgo = outgo.plus(held.times(wholeLife.paidUpCharge));

    held = held.times(discount);
    const deaths = held.times(death);
    outgo = outgo.plus(deaths);
    held = held.minus(deaths);

    if (inPayPeriod && design.reducedShare) {
      const lapses = held.times(monthlyLapseRate(wholeLife, month, premiumCount));
      const surrenderCharge = acquisition.times(Math.max(0, runOff - month)).div(runOff);
      const refund = atLeastZero((reserves[index] ?? ZERO).minus(surrenderCharge)).times(design.reducedShare);
      outgo = outgo.plus(lapses.times(refund));
      held = held.minus(lapses);
    }
    if (inPayPeriod && design.waivesPremiums) {
      paying = paying.times(ONE.minus(tableRate.times(wholeLife.waiverIncidenceFactor[life.sex]).div(12)));
    }
    for (const bonus of design.bonuses) {
      if (bonus.month === month) bonuses = bonuses.plus(held.times(premiumCount).times(bonus.ratio));
    }
  }
  const income = premiums.times(ONE.minus(wholeLife.premiumCharge)).minus(bonuses);
  return floorToStep(outgo.times(PRICING_UNIT).div(income), PREMIUM_STEP);
}
