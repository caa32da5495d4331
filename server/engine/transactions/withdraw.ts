import { formatWon, formatWonInWords } from '../../../shared/format';
import { dec, floorToStep, toWon } from '../../../shared/money';
import { WITHDRAWAL_REASON_NAMES } from '../../../shared/names';
import { note } from '../fold/accounts';
import { lowestCeiling } from '../fold/ceiling';
import { inIndexPeriod } from '../fold/index-link';
import type { Run } from '../fold/state';
import { countWithdrawal, takeFromAccounts } from '../fold/withdrawals';
import type { Action, WithdrawalReason } from '../model/ledger';
import type { WithdrawalRules } from '../model/servicing-rules';
import { type Bounds, cashOut, checkAmountWithin, refused, type Transaction } from './transaction';
import { ceilingOf, type Fee, feeOn } from './withdrawal-ceilings';

function rulesNow({ policy, state }: Run): WithdrawalRules {
  const { withdrawal, indexPeriodWithdrawal = withdrawal } = policy.plan.servicing;
  return inIndexPeriod(state) ? indexPeriodWithdrawal : withdrawal;
}

function feeNow({ state }: Run, { fee }: WithdrawalRules): Fee {
  return fee && state.thisYear.withdrawals >= fee.value.freePerYear ? fee.value : undefined;
}

function isForOtherReason(action?: Action<'withdraw'>): boolean {
  return (action?.reason ?? 'OTHER') === 'OTHER';
}

function isCounted(rules: WithdrawalRules, action?: Action<'withdraw'>): boolean {
  return !rules.countsOnlyOtherReason || isForOtherReason(action);
}

function outOfTurn({ policy, state }: Run, rules: WithdrawalRules, counted: boolean): Bounds | undefined {
  const { opensAtMonth, perPolicyYear, perPolicyMonth } = rules;
  const from = (month: number): string => policy.calendar.monthiversary(month);
  if (state.month < opensAtMonth.value) {
    return refused(
      'WITHDRAWAL_PERIOD',
      `중도인출은 ${from(opensAtMonth.value)}부터 할 수 있습니다.`,
      opensAtMonth.clause,
    );
  }
  if (counted && state.thisYear.countedWithdrawals >= perPolicyYear.value) {
    const nextYear = from(state.month - (state.month % 12) + 12);
    const message = `보험년도 기준 연 ${perPolicyYear.value}회를 모두 인출했습니다. 다음 보험년도는 ${nextYear}에 시작합니다.`;
    return refused('WITHDRAWAL_COUNT', message, perPolicyYear.clause);
  }
  if (perPolicyMonth && state.withdrawalsThisMonth >= perPolicyMonth.value) {
    const message = `한 달에 ${perPolicyMonth.value}회까지 인출할 수 있습니다. ${from(state.month + 1)}부터 다시 가능합니다.`;
    return refused('WITHDRAWAL_COUNT', message, perPolicyMonth.clause);
  }
  return undefined;
}

function allowanceFor(run: Run, action?: Action<'withdraw'>): Bounds {
  const rules = rulesNow(run);
  const waiting = outOfTurn(run, rules, isCounted(rules, action));
  if (waiting) return waiting;
  const ceilings = rules.ceilings.flatMap(({ value, clause }) => {
    const ceiling = ceilingOf(run, value, feeNow(run, rules), isForOtherReason(action));
    return ceiling ? [{ ...ceiling, clause }] : [];
  });
  const { amount, clause, reason } = lowestCeiling(ceilings);
  const { min = 1, step = 1 } = rules.amount?.value ?? {};
  const max = floorToStep(amount, step);
  if (max.gte(min)) return { min: String(min), max: toWon(max), step: String(step), clause, reason };
  const shortOfMinimum = amount.isZero() ? '' : ` 한도 ${formatWon(amount)}이 최소 인출금액에 못 미칩니다.`;
  return refused(
    'WITHDRAWAL_LIMIT',
    `지금은 인출할 수 있는 금액이 없습니다(${reason}).${shortOfMinimum}`,
    clause,
  );
}

function reasonOptions(reasons: readonly WithdrawalReason[]): Bounds['options'] {
  return reasons.map((code) => ({ code, name: WITHDRAWAL_REASON_NAMES[code] }));
}

export const withdraw: Transaction<'withdraw'> = {
  label: '중도인출',
  periodCode: 'WITHDRAWAL_PERIOD',

  allowance(run, action) {
    const ordinary = allowanceFor(run, action);
    if (action || !rulesNow(run).countsOnlyOtherReason) return ordinary;
    const proven = allowanceFor(run, { kind: 'withdraw', amount: '0', reason: 'RETIREMENT' });
    if (proven.refusal) return proven;
    const reasons = Object.keys(WITHDRAWAL_REASON_NAMES) as WithdrawalReason[];
    if (!ordinary.refusal) {
      const reason = `${ordinary.reason}. 퇴직·폐업·장기요양·소득 감소 사유는 ${formatWon(proven.max ?? 0)}까지`;
      return { ...ordinary, reason, options: reasonOptions(reasons) };
    }
    const reason = `${proven.reason}. 지금은 퇴직·폐업·장기요양·소득 감소 사유로만 인출 가능`;
    return { ...proven, reason, options: reasonOptions(reasons.filter((each) => each !== 'OTHER')) };
  },

  // The first of period, count, unit and limit is reported.
  check(run, action, allowance) {
    if (allowance.refusal && allowance.refusal.code !== 'WITHDRAWAL_LIMIT') return allowance.refusal;
    const unit = rulesNow(run).amount;
    const { min = 1, step = 1 } = unit?.value ?? {};
    const amount = dec(action.amount);
    if (amount.lt(min) || !amount.mod(step).isZero()) {
      const steps = unit ? `, ${formatWonInWords(step)} 단위로` : '으로';
      const message = `인출금액은 ${formatWonInWords(min)} 이상${steps} 입력하세요.`;
      return { code: 'WITHDRAWAL_UNIT', field: 'amount', clause: unit?.clause, message };
    }
    return checkAmountWithin(action.amount, allowance, 'WITHDRAWAL_LIMIT');
  },

  apply(run, action) {
    const { state } = run;
    const rules = rulesNow(run);
    const amount = dec(action.amount);
    const fee = feeOn(amount, feeNow(run, rules));
    const fromBonus = takeFromAccounts(run, amount, fee);
    state.restorable = state.restorable.plus(amount).minus(fromBonus);
    countWithdrawal(state, isCounted(rules, action));
    const { clause } = rules.opensAtMonth;
    note(run, '중도인출', amount.neg(), clause);
    note(run, '중도인출 수수료', fee.neg(), rules.fee?.clause);
    return cashOut({ label: '중도인출금', amount, clause });
  },
};
