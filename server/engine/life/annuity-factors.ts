import { atLeastZero, type Decimal, type Numeric, ONE, ZERO } from '../../../shared/money';
import type { PayoutChoice } from '../model/terms';
import { LAST_AGE, type Mortality } from './mortality';

export const DEFAULT_PAYOUT_YEARS = 10;
const DOUBLE_CARE_LAST_AGE = 90;

/** The yearly chances of death and of a care event. */
export interface Decrements {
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

/** What is expected to be paid of each yearly payment, from the first. An inheritance annuity never ends. */
export function expectedPayments(
  choice: PayoutChoice,
  age: number,
  { death, careEvent }: Decrements,
): Decimal[] {
  const years = payoutYears(choice) ?? 0;
  const guaranteedThenAlive = (lastAge: number): Decimal[] =>
    survival(death, age, Math.max(lastAge, age + years - 1)).fill(ONE, 0, years);
  switch (choice.form) {
    case 'INHERITANCE':
      return [];
    case 'CERTAIN':
      return new Array<Decimal>(years).fill(ONE);
    case 'LIFE':
      return guaranteedThenAlive(LAST_AGE);
    case 'DOUBLE_CARE': {
      const alive = survival(death, age, DOUBLE_CARE_LAST_AGE);
      const healthy = survival(careEvent, age, DOUBLE_CARE_LAST_AGE);
      return guaranteedThenAlive(DOUBLE_CARE_LAST_AGE).map((single, year) =>
        single.plus(ONE.minus(healthy[year] ?? 1).times(alive[year] ?? 0)),
      );
    }
  }
}

/** Of yearly payments in advance. `discount(k)` takes payment k + 1 back to the day of payment k. */
export function presentValue(payments: readonly Decimal[], discount: (year: number) => Decimal): Decimal {
  return payments.reduceRight((later, payment, year) => later.times(discount(year)).plus(payment), ZERO);
}
