import { toWon, won, ZERO } from '../../../shared/money';
import { allPremiumsPaid } from '../fold/values';
import type { Policy } from '../policy/policy';
import { cashOut, refused, type Transaction } from './transaction';

function isOffered({ plan }: Policy): boolean {
  return plan.servicing.livingFund !== undefined;
}

export const startLivingFund: Transaction<'startLivingFund'> = {
  label: '생활자금인출 신청',
  isOffered,

  allowance({ policy, state }) {
    const clause = policy.plan.servicing.livingFund;
    if (allPremiumsPaid(policy, state)) return { clause };
    return refused('WITHDRAWAL_PERIOD', '생활자금인출은 보험료 납입을 마친 뒤에 신청할 수 있습니다.', clause);
  },

  apply({ policy, state }, { frequency, accumulate }) {
    if (!state.livingFund) {
      // This month's deduction is already taken, and the days that are left of it bear their share.
      const length = policy.calendar.lengthAfter(state.month);
      const { deduction } = state.cover.chargesIn(state.month + 1);
      state.livingFundEarned = deduction.times(state.day - length).div(length);
    }
    state.livingFund = { frequency, accumulate };
  },
};

export const stopLivingFund: Transaction<'stopLivingFund'> = {
  label: '생활자금인출 중지',
  isOffered,

  allowance({ policy, state }) {
    const clause = policy.plan.servicing.livingFund;
    return state.livingFund ? { clause } : refused('NOTHING_DUE', '중지할 생활자금인출이 없습니다.', clause);
  },

  apply({ state }) {
    state.livingFund = undefined;
    state.livingFundEarned = ZERO;
  },
};

export const claimLivingFund: Transaction<'claimLivingFund'> = {
  label: '미수령 생활자금 지급',
  statuses: ['IN_FORCE', 'LAPSED'],
  isOffered,

  allowance({ policy, state }) {
    const clause = policy.plan.servicing.livingFund;
    const amount = toWon(state.unclaimedLivingFund);
    return amount === '0'
      ? refused('NOTHING_DUE', '미수령 생활자금이 없습니다.', clause)
      : { min: amount, max: amount, clause };
  },

  apply({ policy, state }) {
    const amount = won(state.unclaimedLivingFund);
    state.unclaimedLivingFund = ZERO;
    return cashOut({ label: '미수령 생활자금', amount, clause: policy.plan.servicing.livingFund });
  },
};
