import { businessDayOnOrAfter } from '../../../shared/business-days';
import { atLeastZero, type Decimal, sum, won, ZERO } from '../../../shared/money';
import { InterestRate } from '../interest-rate';
import type { Position } from '../policy/calendar';
import { credit, note } from './accounts';
import { averageDeclaredRate, monthWeightedInterest } from './rates';
import type { Run, State } from './state';

/** A contract can be cancelled, and its cash undone, up to this monthiversary. */
export const CANCELLABLE_MONTHS = 3;

/** How many premiums have fallen due, today's included. */
export function premiumsDue({ policy, state }: Run): number {
  return Math.min(state.month + 1, policy.premiumCount);
}

/** Unpaid premiums whose day has passed. */
export function premiumsOverdue({ policy, state }: Run): number {
  const pastDue = Math.min(state.day === 0 ? state.month : state.month + 1, policy.premiumCount);
  return Math.max(0, pastDue - state.premiumsCredited);
}

/** What one month costs the customer, riders included. */
export function premiumPayable({ policy, state }: Run): Decimal {
  return state.cover.premium.plus(policy.riderPremium);
}

export function prepaidBalance(state: State): Decimal {
  return won(sum(state.prepaid.map(({ balance }) => balance)));
}

export function recordEarlyCash(state: State, { month, day }: Position, amount: Decimal): void {
  if (month <= CANCELLABLE_MONTHS) state.earlyCash = [...state.earlyCash, { month, day, amount }];
}

/** Credits the oldest unpaid premium, less the charges that waited for it. */
export function creditPremium(run: Run): void {
  const { policy, state } = run;
  const { cover } = state;
  const { netPremium } = cover.chargesIn((state.premiumsCredited += 1));
  credit(state, 'base', netPremium);
  if (!state.premiumsWaived) state.premiumsPaid = state.premiumsPaid.plus(cover.premium);
  if (policy.features.maturityGuarantee)
    state.guaranteedPremiums = state.guaranteedPremiums.plus(cover.basePremium);
  if (run.journal) {
    const label = `${state.premiumsCredited}회차 기본보험료${state.premiumsWaived ? '(납입면제)' : ''}`;
    note(run, label, cover.premium, policy.plan.clauses.amount);
    note(run, '고액계약 할인액 적립', cover.discount, policy.features.discount?.clause);
    note(
      run,
      policy.plan.kind === 'wholeLife' ? '부가보험료' : '계약체결·관리비용',
      netPremium.minus(cover.basePremium),
    );
  }
}

/** Step 3 of a monthiversary: the premium that is prepaid, waived or planned. A real one comes as an entry. */
export function collectDuePremium(run: Run): void {
  const { policy, state } = run;
  if (state.premiumsCredited >= premiumsDue(run)) return;
  const prepaid = state.prepaid[0];
  if (prepaid) {
    state.prepaid = state.prepaid.slice(1);
    creditPremium(run);
    const rules = policy.plan.servicing.prepayment;
    if (rules?.value.interest === 'onRefund') return;
    const interest = atLeastZero(won(prepaid.balance).minus(premiumPayable(run)));
    credit(state, 'base', interest);
    note(run, '선납보험료 이자', interest, rules?.clause);
  } else if (run.planned || state.premiumsWaived) {
    creditPremium(run);
    if (state.month <= CANCELLABLE_MONTHS && !state.premiumsWaived)
      recordEarlyCash(state, state, premiumPayable(run));
  }
}

/** 연체이자 on an amount that fell due at `from`. No bank moves money on a holiday, so the next business day is on time. */
export function lateInterest({ policy, state, date }: Run, amount: Decimal, from: Position): Decimal {
  const { basis, plan, terms, calendar } = policy;
  const due = calendar.dateAt(from);
  if (date <= businessDayOnOrAfter(due)) return ZERO;
  const fixed =
    plan.servicing.lateInterest?.value === 'averagePlusSpread'
      ? InterestRate.of(averageDeclaredRate(basis, terms.contractDate)).plus(basis.wholeLife.lateSpread)
      : undefined;
  const span = { from, to: state, indexEndMonth: state.indexEndMonth };
  return monthWeightedInterest(policy, amount, span, (declared) => fixed ?? declared);
}
