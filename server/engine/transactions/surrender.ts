import { toWon } from '../../../shared/money';
import { note, noteChange } from '../fold/accounts';
import { earnedIndexInterest } from '../fold/index-link';
import type { Run } from '../fold/state';
import { surrenderValue } from '../fold/values';
import { checkYearsOfCover } from '../law/non-disclosure';
import { closeContract, closingItems } from './closing';
import { cashOut, type CashItem, totalOf, type Transaction } from './transaction';

export function earnedIndexItem(run: Run): CashItem {
  const clause = run.policy.features.index?.clauses.interest;
  return { label: '주가지수연동이자', amount: earnedIndexInterest(run), clause };
}

export function surrenderItem({ policy, state }: Run): CashItem {
  const { plan, features } = policy;
  const reducing = plan.kind === 'wholeLife' ? plan.reducedSurrender : undefined;
  const early = state.earlyBalances.length > 0 ? features.earlySurrenderRates : undefined;
  return { label: '해약환급금', amount: surrenderValue(policy, state), clause: (reducing ?? early)?.clause };
}

export const surrender: Transaction<'surrender'> = {
  label: '해약',
  statuses: ['IN_FORCE', 'LAPSED'],

  allowance(run) {
    const value = surrenderItem(run);
    const amount = toWon(totalOf(closingItems(run, [value, earnedIndexItem(run)])));
    return { min: amount, max: amount, clause: value.clause, reason: '대출을 뺀 지급액' };
  },

  apply(run) {
    const value = surrenderItem(run);
    // An annuity from an earlier partial conversion goes on.
    const status = run.state.annuities.length > 0 ? 'CONVERTED' : 'SURRENDERED';
    const items = closeContract(run, status, [value, earnedIndexItem(run)]);
    note(run, value.label, value.amount.neg(), value.clause);
    noteChange(run, '해약공제 등', value.clause);
    return cashOut(...items);
  },
};

export const endForNonDisclosure: Transaction<'endForNonDisclosure'> = {
  label: '알릴 의무 위반 해지',
  allowance(run) {
    const refusal = checkYearsOfCover(run);
    return refusal ? { refusal } : surrender.allowance(run);
  },
  apply: (run) => surrender.apply(run, { kind: 'surrender' }),
};
