import { collectDuePremium, premiumsPastDue, prepaidBalance } from '../fold/premiums';
import type { Run } from '../fold/state';
import { cashOut, refused, type Transaction } from './transaction';

/** Premiums that fell due before the event are still owed. */
function premiumsBefore(run: Run): number {
  return Math.max(run.state.premiumsCredited, premiumsPastDue(run));
}

export const waivePremiums: Transaction<'waivePremiums'> = {
  label: '보험료 납입면제',
  dating: 'event',
  overtakes: (later) => later === 'payPremium' || later === 'reinstate',
  isOffered: ({ plan }) => plan.kind === 'wholeLife' && plan.waivesPremiums,

  allowance(run) {
    if (run.state.waivedAfter !== undefined)
      return refused('NOTHING_DUE', '이미 보험료 납입이 면제된 계약입니다.');
    if (premiumsBefore(run) < run.policy.premiumCount) return {};
    return refused('NOTHING_DUE', '면제할 보험료가 남아 있지 않습니다.');
  },

  apply(run) {
    const { policy, state } = run;
    const amount = prepaidBalance(state);
    state.prepaid = [];
    state.waivedAfter = premiumsBefore(run);
    collectDuePremium(run);
    return cashOut({ label: '선납보험료 반환', amount, clause: policy.plan.servicing.prepayment?.clause });
  },
};
