import { type LocalDate, addDays } from '../../../shared/dates';
import { atLeastZero, Decimal, won, ZERO } from '../../../shared/money';
import type { TopUpRules } from '../model/servicing-rules';
import { credit, note } from './accounts';
import { payTowardsShortfall } from './arrears';
import { type Ceiling, lowestCeiling } from './ceiling';
import { companyTopUpMultiple } from './company-limit';
import { premiumsDue } from './premiums';
import type { Run } from './state';
import { isPaidUp } from './values';

/** Top-ups are open from monthiversary `opens` until the day before monthiversary `closes`. */
export function topUpWindow({ policy, state }: Run, rules: TopUpRules): { opens: number; closes: number } {
  const { opens, closesYearsBeforeEnd = 0, closesAtAnniversary = Infinity } = rules.window.value;
  return {
    opens: opens === 'afterIndexPeriod' ? state.indexEndMonth : opens,
    closes: Math.min(policy.endMonth - 12 * closesYearsBeforeEnd, 12 * closesAtAnniversary),
  };
}

export function lastTopUpDay(run: Run, rules: TopUpRules): LocalDate {
  return addDays(run.policy.calendar.monthiversary(topUpWindow(run, rules).closes), -1);
}

export function topUpCeiling(run: Run, rules: TopUpRules): Ceiling {
  const { policy, state } = run;
  const restored = rules.withdrawalsRestore ? state.restorable : ZERO;
  const room = (premiums: number, multiple: string, used: Decimal): Decimal =>
    state.cover.basePremium.times(premiums).times(multiple).minus(used).plus(restored);
  const ceilings: Ceiling[] = [];

  if (rules.toDate) {
    const { value, clause } = rules.toDate;
    const premiums = premiumsDue(run) + (value.countsPrepaid ? state.prepaid.length : 0);
    ceilings.push({
      amount: room(premiums, value.multiple, state.topUpsPaid),
      clause,
      reason: '경과기간별 한도',
    });
  }
  if (rules.perPolicyYear) {
    const { value, clause } = rules.perPolicyYear;
    ceilings.push({ amount: room(12, value, state.thisYear.topUps), clause, reason: '연간 한도' });
  }
  if (rules.total) {
    const { value, clause } = rules.total;
    ceilings.push({
      amount: room(policy.premiumCount, value, state.topUpsPaid),
      clause,
      reason: '총 납입한도',
    });
  }
  const companyMultiple = companyTopUpMultiple(run);
  if (rules.companyLimitClause && companyMultiple !== undefined) {
    const amount = room(policy.premiumCount, companyMultiple, state.topUpsPaid);
    ceilings.push({ amount, clause: rules.companyLimitClause, reason: '회사가 정한 올해의 한도' });
  }
  const lowest = lowestCeiling(ceilings);
  const unmet = Decimal.max(state.unmet?.amount ?? 0, state.grace?.amount ?? 0);
  return rules.meetsDeductions && unmet.gt(lowest.amount)
    ? { amount: unmet, clause: rules.meetsDeductions, reason: '월대체보험료 충당에 필요한 금액' }
    : lowest;
}

/** Money put back into the base account restores the 예정계약자적립액 and the death benefit. */
export function refillBase({ state }: Run, paid: Decimal, credited: Decimal): void {
  credit(state, 'base', credited);
  state.baseShortfall = atLeastZero(state.baseShortfall.minus(credited));
  state.baseWithdrawn = atLeastZero(state.baseWithdrawn.minus(paid));
}

export function countTopUp({ state }: Run, amount: Decimal): void {
  state.premiumsPaid = state.premiumsPaid.plus(amount);
  state.topUpsPaid = state.topUpsPaid.plus(amount);
  state.guaranteedPremiums = state.guaranteedPremiums.plus(amount);
  state.thisYear = { ...state.thisYear, topUps: state.thisYear.topUps.plus(amount) };
}

export function creditTopUp(run: Run, amount: Decimal, label: string): void {
  const { policy, state } = run;
  const rules = policy.plan.servicing.topUp;
  const refills = rules?.refillsBaseFirst !== undefined && isPaidUp(policy, state);
  const toBase = refills ? Decimal.min(amount, won(state.baseShortfall)) : ZERO;
  const toOwnAccount = amount.minus(toBase);
  const baseCharge = won(toBase.times(policy.tariff.topUpCharge));
  const ownCharge = won(toOwnAccount.times(policy.tariff.topUpCharge));

  refillBase(run, toBase, toBase.minus(baseCharge));
  credit(state, 'topUp', toOwnAccount.minus(ownCharge));
  countTopUp(run, amount);
  payTowardsShortfall(run, amount);
  note(run, `${label}(주계약)`, toBase, rules?.refillsBaseFirst);
  note(run, rules?.refillsBaseFirst ? `${label}(추가납입특약)` : label, toOwnAccount, rules?.window.clause);
  note(run, '추가납입 계약관리비용', baseCharge.plus(ownCharge).neg());
}
