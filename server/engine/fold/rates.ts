import { daysBetween, type LocalDate, yearOf } from '../../../shared/dates';
import { type Decimal, dec, ONE, type Rate, won, ZERO } from '../../../shared/money';
import { InterestRate, rateInBands } from '../interest-rate';
import type { Basis } from '../model/basis';
import type { RateStep } from '../model/market';
import type { Position } from '../policy/calendar';
import type { Policy } from '../policy/policy';

/** The rate from a position until it changes or the policy month ends. */
export interface Stretch {
  /** The 공시이율, or the minimum guarantee where that is higher; for whole life, the applied rate. */
  credited: InterestRate;
  /** What loans and 연체이자 start from: `credited`, unless the guarantee is the account's alone. */
  declared: InterestRate;
  isSample: boolean;
  /** The day of the policy month on which the next published rate starts, if it starts within the month. */
  untilDay?: number;
}

/** How many steps start on or before `date`. */
function stepsStartedBy(steps: readonly RateStep[], date: LocalDate): number {
  let [low, high] = [0, steps.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((steps[middle]?.from ?? date) <= date) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Within an index period the rate is fixed on the contract date, and again on monthiversaries 13, 25, … */
export function rateLockMonth(completedMonths: number): number {
  return completedMonths < 13 ? 0 : completedMonths - ((completedMonths - 1) % 12);
}

export function stretchAt(policy: Policy, position: Position, indexEndMonth: number): Stretch {
  const { market, calendar, tariff, terms } = policy;
  const { month } = position;
  const index = month < indexEndMonth ? policy.features.index : undefined;
  const floor = rateInBands(index ? index.minimumGuarantee.value : tariff.floorRates, month + 1);
  if (tariff.sampleRate === undefined) return { credited: floor, declared: floor, isSample: false };

  const steps = index ? market.indexPeriodDeclared : market.declared;
  // A quote's rate never changes, and then no date needs working out.
  const settled = (steps.at(-1)?.from ?? '') <= terms.contractDate;
  const started = settled
    ? steps.length
    : stepsStartedBy(steps, index ? calendar.monthiversary(rateLockMonth(month)) : calendar.dateAt(position));
  const published = steps[started - 1]?.rate;
  const next = index ? undefined : steps[started];
  const declared = InterestRate.of(published ?? tariff.sampleRate);
  const credited = declared.atLeast(floor);
  return {
    credited,
    declared: policy.features.guaranteesAccountOnly ? declared : credited,
    isSample: published === undefined,
    untilDay:
      next && next.from < calendar.monthiversary(month + 1)
        ? daysBetween(calendar.monthiversary(month), next.from)
        : undefined,
  };
}

export function loanRate({ plan, basis }: Policy, declared: InterestRate): InterestRate {
  return declared.plus(plan.servicing.loan.value.spread ?? basis.loan.spread);
}

/** 평균공시이율 of the contract year, or of the latest year known. */
export function averageDeclaredRate(basis: Basis, contractDate: LocalDate): Rate {
  const byYear = basis.averageDeclaredRate.byContractYear;
  const rate = byYear[yearOf(contractDate)] ?? byYear[Math.max(...Object.keys(byYear).map(Number))];
  if (rate === undefined) throw new Error('The basis has no 평균공시이율');
  return rate;
}

interface Span {
  from: Position;
  to: Position;
  indexEndMonth: number;
}

export function* stretchesOver(
  policy: Policy,
  { from, to, indexEndMonth }: Span,
): Generator<Stretch & { month: number; days: number; monthLength: number }> {
  for (let { month, day } = from; month <= to.month; month += 1, day = 0) {
    const monthLength = policy.calendar.lengthAfter(month);
    const lastDay = month === to.month ? to.day : monthLength;
    while (day < lastDay) {
      const stretch = stretchAt(policy, { month, day }, indexEndMonth);
      const days = Math.min(stretch.untilDay ?? lastDay, lastDay) - day;
      yield { ...stretch, month, days, monthLength };
      day += days;
    }
  }
}

/** Simple interest at the average of the rates in force, each weighted by the months that it held. */
export function monthWeightedInterest(
  policy: Policy,
  principal: Decimal,
  span: Span,
  rateFor: (declared: InterestRate) => InterestRate,
): Decimal {
  let rateMonths = ZERO;
  for (const { declared, days, monthLength } of stretchesOver(policy, span)) {
    rateMonths = rateMonths.plus(rateFor(declared).value.times(dec(days).div(monthLength)));
  }
  return won(principal.times(rateMonths).div(12));
}

/** What 1 grows to over the span at the credited rate. */
export function growthOver(policy: Policy, span: Span): Decimal {
  let growth = ONE;
  for (const { credited, days, monthLength } of stretchesOver(policy, span)) {
    growth = growth.times(credited.over(days, monthLength));
  }
  return growth;
}
