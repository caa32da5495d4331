import { addDays, dayOf, lastDayOfMonth, type LocalDate } from '../../../shared/dates';
import type { Decimal } from '../../../shared/money';
import { recordEarlyCash } from './premiums';
import type { Run, State } from './state';
import { creditTopUp, topUpCeiling, topUpWindow } from './top-ups';

export const REGULAR_TOP_UP = '월정기 추가납입보험료';

/** The monthly amount once every request has taken effect. */
export function standingTopUp({ regularTopUp, regularTopUpChanges }: State): Decimal | undefined {
  return regularTopUpChanges.length > 0 ? regularTopUpChanges.at(-1)?.amount : regularTopUp;
}

export function hasRegularTopUps({ regularTopUp, regularTopUpChanges }: State): boolean {
  return regularTopUp !== undefined || regularTopUpChanges.length > 0;
}

/** With the base premium while there is one; then on the customer's own day, or the month's last if it lacks that. */
export function instalmentDate({ policy, state }: Run, month: number): LocalDate {
  const monthiversary = policy.calendar.monthiversary(month);
  const own = state.regularTopUpDays.findLast(({ fromMonth }) => fromMonth <= month);
  if (!own || month < policy.premiumCount) return monthiversary;
  const day = Math.min(own.day, dayOf(lastDayOfMonth(monthiversary)));
  return addDays(monthiversary, day - dayOf(monthiversary));
}

/** The day of the current policy month on which the next instalment opens, if it does. */
export function nextInstalmentDay(run: Run): number | undefined {
  const { policy, state } = run;
  if (!hasRegularTopUps(state)) return undefined;
  const { month, day } = policy.calendar.positionOf(instalmentDate(run, state.regularTopUpMonth + 1));
  return month === state.month ? day : undefined;
}

/** On an instalment's day: takes up a requested change, stops at the limit, and pays where payments are planned. */
export function turnRegularTopUp(run: Run): void {
  const { policy, state } = run;
  const month = (state.regularTopUpMonth += 1);
  const change = state.regularTopUpChanges.findLast(({ fromMonth }) => fromMonth <= month);
  if (change) {
    state.regularTopUp = change.amount;
    state.lastRegularTopUp = change.amount ?? state.lastRegularTopUp;
    state.regularTopUpChanges = state.regularTopUpChanges.filter(({ fromMonth }) => fromMonth > month);
  }
  const rules = policy.plan.servicing.topUp;
  if (!state.regularTopUp || !rules) return;
  if (
    state.month >= topUpWindow(run, rules).closes ||
    topUpCeiling(run, rules).amount.lt(state.regularTopUp)
  ) {
    state.regularTopUp = undefined;
  } else if (run.planned) {
    state.regularTopUpPaidIn = month;
    creditTopUp(run, state.regularTopUp, REGULAR_TOP_UP);
    recordEarlyCash(state, state, state.regularTopUp);
  }
}
