import { atLeastZero, type Decimal, type Numeric, ONE, sum, won } from '../../../shared/money';
import type { PayoutChoice } from '../model/terms';
import { LAST_AGE, type Mortality } from './mortality';

export const DEFAULT_PAYOUT_YEARS = 10;
export const DOUBLE_CARE_LAST_AGE = 90;

/** What a payout is priced on: the yearly rate, and the yearly chances of death and of a care event. */
export interface PayoutAssumptions {
  rate: Decimal;
  death: Mortality;
  careEvent: Mortality;
}

export function scaled(mortality: Mortality, factor: Numeric): Mortality {
  return (age) => mortality(age).times(factor);
}

/** Years guaranteed or paid; an inheritance annuity has none. */
export function payoutYears({ form, years }: PayoutChoice): number | undefined {
  return form === 'INHERITANCE' ? undefined : (years ?? DEFAULT_PAYOUT_YEARS);
}

/** The chance of lasting 0, 1, … years from `age`, up to and including `lastAge`. */
function survival(decrement: Mortality, age: number, lastAge: number): Decimal[] {
  const chances = [ONE];
  for (let attained = age, chance = ONE; attained < lastAge; attained += 1) {
    chance = chance.times(atLeastZero(ONE.minus(decrement(attained))));
    chances.push(chance);
  }
  return chances;
}

/** Σ v^k × expected payment k: yearly, in advance. */
function presentValue(payments: readonly Decimal[], rate: Decimal): Decimal {
  const v = ONE.div(rate.plus(1));
  return payments.reduceRight((later, payment) => later.times(v).plus(payment), sum([]));
}

export function certainAnnuityFactor(years: number, rate: Decimal): Decimal {
  return presentValue(new Array<Decimal>(years).fill(ONE), rate);
}

/** ä: 1 a year in advance while alive, and in any case for the guaranteed years. */
export function lifeAnnuityFactor(
  death: Mortality,
  age: number,
  rate: Decimal,
  guaranteedYears = 0,
  lastAge = LAST_AGE,
): Decimal {
  const payments = survival(death, age, Math.max(lastAge, age + guaranteedYears - 1));
  return presentValue(payments.fill(ONE, 0, guaranteedYears), rate);
}

function doubleCareFactor(
  { death, careEvent, rate }: PayoutAssumptions,
  age: number,
  years: number,
): Decimal {
  const healthy = survival(careEvent, age, DOUBLE_CARE_LAST_AGE);
  const doubled = survival(death, age, DOUBLE_CARE_LAST_AGE).map((alive, year) =>
    alive.times(ONE.minus(healthy[year] ?? 0)),
  );
  return lifeAnnuityFactor(death, age, rate, years, DOUBLE_CARE_LAST_AGE).plus(presentValue(doubled, rate));
}

/** The yearly payment that `principal` buys. */
export function yearlyAnnuity(
  principal: Decimal,
  choice: PayoutChoice,
  age: number,
  assumptions: PayoutAssumptions,
): Decimal {
  const { rate, death } = assumptions;
  const years = payoutYears(choice) ?? 0;
  switch (choice.form) {
    case 'INHERITANCE':
      return won(principal.times(rate).div(rate.plus(1)));
    case 'CERTAIN':
      return won(principal.div(certainAnnuityFactor(years, rate)));
    case 'LIFE':
      return won(principal.div(lifeAnnuityFactor(death, age, rate, years)));
    case 'DOUBLE_CARE':
      return won(principal.div(doubleCareFactor(assumptions, age, years)));
  }
}
