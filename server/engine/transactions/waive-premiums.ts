import { collectDuePremium, premiumsOverdue, prepaidBalance } from '../fold/premiums';
import { allPremiumsPaid } from '../fold/values';
import { cashOut, refused, type Transaction } from './transaction';

export const waivePremiums: Transaction<'waivePremiums'> = {
  label: '보험료 납입면제',
  isOffered: ({ plan }) => plan.kind === 'wholeLife' && plan.waivesPremiums,

  allowance(run) {
    const { policy, state } = run;
    if (state.premiumsWaived) return refused('NOTHING_DUE', '이미 보험료 납입이 면제된 계약입니다.');
    if (allPremiumsPaid(policy, state)) return refused('NOTHING_DUE', '면제할 보험료가 남아 있지 않습니다.');
    if (premiumsOverdue(run) === 0) return {};
    return refused('CONTRACT_STATUS', '면제 사유가 생기기 전에 연체된 보험료를 먼저 수납하세요.');
  },

  apply(run) {
    const { policy, state } = run;
    const amount = prepaidBalance(state);
    state.prepaid = [];
    state.premiumsWaived = true;
    collectDuePremium(run);
    return cashOut({ label: '선납보험료 반환', amount, clause: policy.plan.servicing.prepayment?.clause });
  },
};
