import { businessDayOnOrAfter } from '../../../shared/business-days';
import { addDays, type LocalDate } from '../../../shared/dates';
import { atLeastZero, Decimal, won, ZERO } from '../../../shared/money';
import type { Policy } from '../policy/policy';
import { noteChange } from './accounts';
import { type Run, setStatus } from './state';
import { isPaidUp, surrenderValue, valueForDeductions } from './values';

/** The earliest last day of a 납입최고 made on `noticeDate`. */
export function defaultGraceEnd({ plan }: Policy, noticeDate: LocalDate): LocalDate {
  return businessDayOnOrAfter(addDays(noticeDate, plan.servicing.graceDays.value));
}

/** Once paid up: how far the account has failed to meet the 월대체보험료. */
export function deductionShortfall({ policy, state }: Run): Decimal {
  return isPaidUp(policy, state) ? atLeastZero(valueForDeductions(policy, state).neg()) : ZERO;
}

export function endGraceIfMet(run: Run): void {
  const { state } = run;
  if (state.grace && state.premiumsCredited >= state.grace.premiums && deductionShortfall(run).isZero()) {
    state.grace = undefined;
  }
}

/** The state stands still from here until a reinstatement. */
export function lapse(run: Run): void {
  const { policy, state } = run;
  setStatus(state, 'LAPSED', policy.calendar.dateAt(state));
  state.grace = undefined;
  state.regularTopUp = state.livingFund = undefined;
  state.regularTopUpChanges = [];
  state.loanNetted = Decimal.min(won(state.loan), surrenderValue(policy, state));
  state.loan = atLeastZero(won(state.loan).minus(state.loanNetted));
  noteChange(run, '해지에 따른 보험계약대출 상계', policy.plan.servicing.loan.clause);
}
