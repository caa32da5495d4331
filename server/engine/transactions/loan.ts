import { formatPercent } from '../../../shared/format';
import { atLeastZero, Decimal, dec, won, ZERO } from '../../../shared/money';
import { payTowardsShortfall } from '../fold/arrears';
import type { Run } from '../fold/state';
import { surrenderValue } from '../fold/values';
import { cashIn, cashOut, checkAmountWithin, refused, type Transaction, upTo } from './transaction';

/** The most that may be owed. */
export function loanLimit({ policy, state }: Run): Decimal {
  return won(surrenderValue(policy, state).times(policy.basis.loan.limit));
}

/** Paying the last whole won clears the fraction too. */
export function reduceLoan({ state }: Run, amount: Decimal): void {
  state.loan = amount.gte(won(state.loan)) ? ZERO : state.loan.minus(amount);
}

export const borrow: Transaction<'borrow'> = {
  label: '보험계약대출',

  allowance(run) {
    const { basis, plan } = run.policy;
    if (run.state.unmet)
      return refused(
        'LOAN_LIMIT',
        '연체된 월대체보험료를 납입한 뒤에 대출할 수 있습니다.',
        plan.servicing.loan.clause,
      );
    const amount = atLeastZero(loanLimit(run).minus(won(run.state.loan)));
    const reason = `해약환급금의 ${formatPercent(basis.loan.limit)}에서 대출 원리금을 뺀 금액`;
    return upTo({ amount, reason, clause: plan.servicing.loan.clause }, 'LOAN_LIMIT');
  },

  check: (_run, { amount }, allowance) => checkAmountWithin(amount, allowance, 'LOAN_LIMIT'),

  apply({ policy, state }, { amount }) {
    state.loan = state.loan.plus(amount);
    return cashOut({
      label: '보험계약대출금',
      amount: dec(amount),
      clause: policy.plan.servicing.loan.clause,
    });
  },
};

export const repay: Transaction<'repay'> = {
  label: '대출 상환',
  dating: 'cash',

  allowance({ policy, state }) {
    const { clause } = policy.plan.servicing.loan;
    const amount = won(state.loan);
    if (amount.isZero()) return refused('LOAN_LIMIT', '상환할 보험계약대출이 없습니다.', clause);
    return upTo({ amount, clause, reason: '대출 원리금' }, 'LOAN_LIMIT');
  },

  check: (_run, { amount }, allowance) => checkAmountWithin(amount, allowance, 'LOAN_LIMIT'),

  apply(run, action) {
    // After a correction less may be owed than was paid. The rest is a difference to settle, not part of this entry.
    const amount = Decimal.min(action.amount, won(run.state.loan));
    reduceLoan(run, amount);
    payTowardsShortfall(run, amount);
    return cashIn({ label: '보험계약대출 상환', amount, clause: run.policy.plan.servicing.loan.clause });
  },
};
