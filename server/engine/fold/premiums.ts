import { businessDayOnOrAfter } from '../../../shared/business-days';
import type { LocalDate } from '../../../shared/dates';
import { atLeastZero, type Decimal, sum, won } from '../../../shared/money';
import type { Position } from '../policy/calendar';
import type { Policy } from '../policy/policy';
import { credit, note } from './accounts';
import { addDueBonuses } from './bonuses';
import { addInterestSince } from './interest';
import type { Run, State } from './state';

/** A contract can be cancelled, and its cash undone, up to this monthiversary. */
export const CANCELLABLE_MONTHS = 3;

/** How many premiums have fallen due, today's included. */
export function premiumsDue({ policy, state }: Run): number {
  return Math.min(state.month + 1, policy.premiumCount);
}

/** How many premiums fell due before today. */
export function premiumsPastDue({ policy, state }: Run): number {
  return Math.min(state.day === 0 ? state.month : state.month + 1, policy.premiumCount);
}

/** No bank moves money on a holiday, so a premium is on time until the first business day from its due day. */
export function lastDayOnTime({ calendar, market }: Policy, dueMonth: number): LocalDate {
  return businessDayOnOrAfter(calendar.monthiversary(dueMonth), market.holidays);
}

/** How many premiums would be late on `date`, had none been paid. */
export function premiumsLateOn(policy: Policy, date: LocalDate): number {
  let count = Math.min(policy.calendar.positionOf(date).month + 1, policy.premiumCount);
  while (count > 0 && date <= lastDayOnTime(policy, count - 1)) count -= 1;
  return count;
}

/** How many of the first `count` premiums are neither credited nor waived. */
export function unpaidAmong({ state }: Run, count: number): number {
  return Math.max(0, Math.min(count, state.waivedAfter ?? count) - state.premiumsCredited);
}

export function premiumsOverdue(run: Run): number {
  return unpaidAmong(run, premiumsLateOn(run.policy, run.date));
}

function isNextWaived({ premiumsCredited, waivedAfter = Infinity }: State): boolean {
  return premiumsCredited >= waivedAfter;
}

/** 실제 납입한 보험료: those paid ahead count too, at face value. */
export function premiumsReceived({ premiumsPaid, prepaid }: State): Decimal {
  return sum([premiumsPaid, ...prepaid.map(({ premium }) => premium)]);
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
function creditPremium(run: Run): Decimal {
  const { policy, state } = run;
  const { cover } = state;
  const isWaived = isNextWaived(state);
  const { netPremium } = cover.chargesIn((state.premiumsCredited += 1));
  credit(state, 'base', netPremium);
  if (!isWaived) state.premiumsPaid = state.premiumsPaid.plus(cover.premium);
  if (policy.features.maturityGuarantee)
    state.guaranteedPremiums = state.guaranteedPremiums.plus(cover.basePremium);
  if (run.journal) {
    const label = `${state.premiumsCredited}회차 기본보험료${isWaived ? '(납입면제)' : ''}`;
    note(run, label, cover.premium, policy.plan.clauses.amount);
    note(run, '고액계약 할인액 적립', cover.discount, policy.features.discount?.clause);
    note(
      run,
      policy.plan.kind === 'wholeLife' ? '부가보험료' : '계약체결·관리비용',
      netPremium.minus(cover.basePremium),
    );
  }
  return netPremium;
}

/** Credits `count` premiums that have fallen due, then any waived ones and any bonus that waited for them. */
export function creditDuePremiums(run: Run, count: number, asOfDueDay: boolean): void {
  const { state } = run;
  const last = state.premiumsCredited + count;
  while (
    state.premiumsCredited < last ||
    (isNextWaived(state) && state.premiumsCredited < premiumsDue(run))
  ) {
    const due = { month: state.premiumsCredited, day: 0 };
    const credited = creditPremium(run);
    if (asOfDueDay) addInterestSince(run, due, 'base', credited);
  }
  addDueBonuses(run, asOfDueDay);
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
  } else if (isNextWaived(state)) {
    creditPremium(run);
  } else if (run.planned) {
    creditPremium(run);
    if (state.month <= CANCELLABLE_MONTHS) recordEarlyCash(state, state, premiumPayable(run));
  }
}
