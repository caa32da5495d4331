import { atLeastZero, type Decimal } from '../../../shared/money';
import { noteChange } from '../fold/accounts';
import type { Run } from '../fold/state';
import { accountValue } from '../fold/values';
import { closeContract, closingItems } from './closing';
import {
  cashOut,
  type CashItem,
  checkAmountWithin,
  refused,
  totalOf,
  type Transaction,
  upTo,
} from './transaction';

function awaitsMaturityPayment({ state }: Run): boolean {
  return state.status === 'MATURED' && !state.closed;
}

function maturityItem({ policy, state }: Run): CashItem {
  const label = state.annuityTerms ? '노후행복자금 적립액' : '만기보험금';
  return { label, amount: accountValue(policy, state), clause: policy.features.maturityGuarantee };
}

/** Fallen due and not yet paid out, net of loans. */
export function benefitsDue(run: Run): Decimal {
  return atLeastZero(
    awaitsMaturityPayment(run) ? totalOf(closingItems(run, [maturityItem(run)])) : run.state.benefitsDue,
  );
}

export const payBenefits: Transaction<'payBenefits'> = {
  label: '만기보험금·연금·생활자금 지급',
  statuses: ['IN_FORCE', 'LAPSED', 'IN_ANNUITY', 'CONVERTED', 'MATURED'],

  allowance(run) {
    const amount = benefitsDue(run);
    if (amount.isZero()) return refused('NOTHING_DUE', '지급일이 된 만기보험금, 연금, 생활자금이 없습니다.');
    return upTo({ amount, reason: '지급일이 된 금액' }, 'NOTHING_DUE');
  },

  check: (_run, { amount }, allowance) => checkAmountWithin(amount, allowance, 'NOTHING_DUE'),

  apply(run, action) {
    const { state } = run;
    let items: CashItem[] = [{ label: '지급일이 된 금액', amount: state.benefitsDue }];
    if (awaitsMaturityPayment(run)) {
      const maturity = maturityItem(run);
      items = closeContract(run, 'MATURED', [maturity]);
      noteChange(run, `${maturity.label} 지급`, maturity.clause);
    }
    // After a correction less may be due than was paid. The rest is a difference to settle, not a debt kept unseen.
    state.benefitsDue = atLeastZero(totalOf(items).minus(action.amount));
    return cashOut(...items, { label: '다음에 지급할 금액', amount: state.benefitsDue.neg() });
  },
};
