import { businessDayOnOrAfter } from '../../../shared/business-days';
import { addDays, type LocalDate } from '../../../shared/dates';
import { atLeastZero, Decimal, won, ZERO } from '../../../shared/money';
import type { Policy } from '../policy/policy';
import { noteChange } from './accounts';
import { premiumsLateOn } from './premiums';
import { type Run, setStatus } from './state';
import { isPaidUp, surrenderValue, valueForDeductions } from './values';

/** A 납입최고 made on `date`, with the earliest last day that the law allows. */
export function arrearsNoticeOn(
  policy: Policy,
  date: LocalDate,
): { graceEnds: LocalDate; lastPremium: number } {
  const lastDay = addDays(date, policy.plan.servicing.graceDays.value);
  return {
    graceEnds: businessDayOnOrAfter(lastDay, policy.market.holidays),
    lastPremium: premiumsLateOn(policy, date),
  };
}

/** How far a paid-up contract is from bearing its deductions and loan. A 거치형 cannot lapse, and so has none. */
export function shortfall({ policy, state }: Run): Decimal {
  const isSound = state.loan.isZero() && !state.base.isNegative();
  if (isSound || policy.premiumCount === 1 || !isPaidUp(policy, state)) return ZERO;
  const lacking = atLeastZero(valueForDeductions(policy, state).neg());
  // Nothing is asked for that the customer has no way to pay.
  return policy.plan.servicing.topUp?.meetsDeductions ? lacking : Decimal.min(lacking, won(state.loan));
}

/** On a monthiversary, after its 월대체보험료: the only moment at which a shortfall is found. */
export function testDeduction(run: Run): void {
  const { state } = run;
  const amount = shortfall(run);
  state.unmet = amount.isZero() ? undefined : { amount, sinceMonth: state.unmet?.sinceMonth ?? state.month };
}

/** Cash counts at face value, so that neither a top-up's charge nor more loan interest leaves a payer short. */
export function payTowardsShortfall({ state }: Run, paid: Decimal): void {
  const { unmet, grace } = state;
  if (unmet) state.unmet = paid.lt(unmet.amount) ? { ...unmet, amount: unmet.amount.minus(paid) } : undefined;
  if (grace) state.grace = { ...grace, amount: atLeastZero(grace.amount.minus(paid)) };
}

export function endArrearsIfMet(run: Run): void {
  const { state } = run;
  if (state.status === 'LAPSED') return;
  if (state.unmet && shortfall(run).isZero()) state.unmet = undefined;
  const { grace } = state;
  if (grace && state.premiumsCredited >= grace.premiums && (grace.amount.isZero() || !state.unmet))
    state.grace = undefined;
}

/** The state stands still from here until a reinstatement. */
export function lapse(run: Run): void {
  const { policy, state } = run;
  setStatus(state, 'LAPSED', policy.calendar.dateAt(state));
  state.grace = undefined;
  state.regularTopUp = state.livingFund = state.reductionRequest = undefined;
  state.livingFundEarned = ZERO;
  state.regularTopUpChanges = [];
  state.loanNetted = Decimal.min(won(state.loan), surrenderValue(policy, state));
  state.loan = atLeastZero(state.loan.minus(state.loanNetted));
  noteChange(run, '해지에 따른 보험계약대출 상계', policy.plan.servicing.loan.clause);
}
