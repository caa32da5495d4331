import { Decimal, won, ZERO } from '../../../shared/money';
import { emptyAccounts } from '../fold/accounts';
import { prepaidBalance } from '../fold/premiums';
import { type Run, setStatus } from '../fold/state';
import type { PolicyStatus } from '../model/ledger';
import { type CashItem, totalOf } from './transaction';

/** `benefits`, plus all else that is the customer's, less the loan. Nothing is ever claimed back. */
export function closingItems({ policy, state }: Run, benefits: CashItem[]): CashItem[] {
  const { prepayment, livingFund, loan } = policy.plan.servicing;
  const items = [
    ...benefits,
    { label: '선납보험료 반환', amount: prepaidBalance(state), clause: prepayment?.clause },
    { label: '미수령 생활자금', amount: won(state.unclaimedLivingFund), clause: livingFund },
    { label: '지급일이 지난 연금·생활자금', amount: state.benefitsDue },
  ];
  const netted = Decimal.min(won(state.loan), totalOf(items));
  return [...items, { label: '보험계약대출 원리금', amount: netted.neg(), clause: loan.clause }];
}

/** Empties the contract and returns what is paid out. */
export function closeContract(run: Run, status: PolicyStatus, benefits: CashItem[]): CashItem[] {
  const { state } = run;
  const items = closingItems(run, benefits);
  emptyAccounts(state);
  state.prepaid = state.regularTopUpChanges = [];
  state.unclaimedLivingFund = state.benefitsDue = ZERO;
  state.grace = state.regularTopUp = state.livingFund = state.indexLink = undefined;
  state.reductionRequest = undefined;
  state.closed = true;
  if (state.status !== status) setStatus(state, status, run.date);
  return items;
}
