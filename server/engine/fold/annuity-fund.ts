import { addMonths, type LocalDate } from '../../../shared/dates';
import { type Decimal, dec, ONE, won, ZERO } from '../../../shared/money';
import { presentValue } from '../life/annuity-factors';
import type { Position } from '../policy/calendar';
import { growthOver, stretchAt } from './rates';
import type { AnnuityStream, Run } from './state';

type Schedule = Pick<AnnuityStream, 'countedFrom' | 'firstMonth'>;

export function paymentDate({ countedFrom, firstMonth }: Schedule, payment: number): LocalDate {
  return addMonths(countedFrom, firstMonth + 12 * payment);
}

function positionOfPayment({ policy }: Run, schedule: Schedule, payment: number): Position {
  return policy.calendar.positionOf(paymentDate(schedule, payment));
}

/** At each day's credited rate, from one payment to the next. */
function growthAfter(run: Run, schedule: Schedule, payment: number): Decimal {
  const { policy, state } = run;
  const [from, to] = [
    positionOfPayment(run, schedule, payment),
    positionOfPayment(run, schedule, payment + 1),
  ];
  const growth = growthOver(policy, { from, to, indexEndMonth: state.indexEndMonth });
  const elapsed = ({ month, day }: Position): Decimal =>
    dec(day).div(policy.calendar.lengthAfter(month)).plus(month);
  const months = elapsed(to).minus(elapsed(from));
  // Around a leap day, two payments are not quite twelve policy months apart; they still earn one year's interest.
  return months.minus(12).abs().lt('1e-9') ? growth : growth.pow(dec(12).div(months));
}

/** Each year's discount as seen from a payment: at that day's rate, or on the whole schedule where that is fixed. */
function discountsFrom(run: Run, schedule: Schedule, payment: number): (year: number) => Decimal {
  const { policy, state } = run;
  const { sampleRate, floorRates } = policy.tariff;
  const position = positionOfPayment(run, schedule, payment);
  const lastChange = sampleRate === undefined ? (floorRates.at(-2)?.toMonth ?? 0) : 0;
  const settled = position.month < lastChange ? { month: lastChange, day: 0 } : position;
  const level = ONE.div(stretchAt(policy, settled, state.indexEndMonth).credited.value.plus(1));
  return (year) =>
    position.month + 12 * year < lastChange ? ONE.div(growthAfter(run, schedule, payment + year)) : level;
}

/** What `principal` buys a year from payment number `payment` on. Undefined once the life table has run out. */
export function yearlyAmountFrom(
  run: Run,
  stream: Schedule & Pick<AnnuityStream, 'form' | 'expected'>,
  payment: number,
  principal: Decimal,
): Decimal | undefined {
  const discount = discountsFrom(run, stream, payment);
  if (stream.form === 'INHERITANCE') return principal.times(ONE.minus(discount(0)));
  const factor = presentValue(stream.expected.slice(payment), discount);
  return factor.isZero() ? undefined : principal.div(factor);
}

/** Works the next payment out afresh. The fund bears only the expected share of each, which is its survivorship. */
export function reworked(run: Run, stream: AnnuityStream): AnnuityStream {
  const latest = stream.paymentsMade - 1;
  const left = stream.principal.minus(stream.yearlyAmount.times(stream.expected[latest] ?? 1));
  const principal = left.times(growthAfter(run, stream, latest));
  const yearlyAmount = yearlyAmountFrom(run, stream, stream.paymentsMade, principal);
  return yearlyAmount ? { ...stream, principal, yearlyAmount } : stream;
}

/** An inheritance annuity's fund, or the guaranteed payments left, discounted to the next of them. */
export function valueOnDeath(run: Run, stream: AnnuityStream): Decimal {
  const { form, years = 0, paymentsMade, principal, yearlyAmount } = stream;
  if (form === 'INHERITANCE') return won(principal);
  if (paymentsMade >= years) return ZERO;
  const discount = discountsFrom(run, stream, Math.max(0, paymentsMade - 1));
  const left = new Array<Decimal>(years - paymentsMade).fill(won(yearlyAmount));
  return won(presentValue(left, (year) => discount(year + 1)));
}
