import { addDays } from '../../../shared/dates';
import { Decimal, dec, won, ZERO } from '../../../shared/money';
import { note } from '../fold/accounts';
import { nextPaymentDate } from '../fold/annuities';
import type { AnnuityStream } from '../fold/state';
import { countWithdrawal, takeFromAccounts } from '../fold/withdrawals';
import type { Policy } from '../policy/policy';
import { checkPayoutChoice, checkReserveRatio } from '../terms/check-annuity';
import { cashOut, checkAmountWithin, refused, type Transaction, upTo } from './transaction';

function isOffered({ features }: Policy): boolean {
  return features.annuity !== undefined;
}

export const changeAnnuity: Transaction<'changeAnnuity'> = {
  label: '연금지급형태·노후행복자금 변경',
  isOffered,

  allowance: ({ policy }) => ({
    until: addDays(policy.calendar.monthiversary(policy.endMonth), -1),
    clause: policy.features.annuity?.reserveRatio.clause,
  }),

  check({ policy: { features } }, action) {
    const rules = features.annuity;
    return (
      rules &&
      [...checkPayoutChoice(rules.forms, action), ...checkReserveRatio(rules, action.reserveRatio)][0]
    );
  },

  apply({ state }, { form, years, reserveRatio }) {
    const before = state.annuityTerms;
    state.annuityTerms = before && {
      ...before,
      form,
      years,
      reserveRatio: reserveRatio ?? before.reserveRatio,
    };
  },
};

export const withdrawReserve: Transaction<'withdrawReserve'> = {
  label: '노후행복자금 인출',
  statuses: ['IN_ANNUITY'],
  isOffered,

  allowance({ policy, state }) {
    const { value, clause } = policy.features.annuity?.reserveWithdrawals ?? {};
    if (value && state.thisYear.countedWithdrawals >= value.perPolicyYear) {
      return refused(
        'WITHDRAWAL_COUNT',
        `보험년도 기준 연 ${value.perPolicyYear}회를 모두 인출했습니다.`,
        clause,
      );
    }
    const capped = value && state.month < value.withinPremiumsForMonths;
    const amount = Decimal.min(
      won(state.base),
      capped ? state.premiumsPaid.minus(state.withdrawn) : Infinity,
    );
    return upTo({ amount, clause, reason: '노후행복자금 적립액' }, 'WITHDRAWAL_LIMIT');
  },

  check: (_run, { amount }, allowance) => checkAmountWithin(amount, allowance, 'WITHDRAWAL_LIMIT'),

  apply(run, action) {
    const amount = dec(action.amount);
    const clause = run.policy.features.annuity?.reserveWithdrawals.clause;
    takeFromAccounts(run, amount, ZERO);
    countWithdrawal(run.state, true);
    note(run, withdrawReserve.label, amount.neg(), clause);
    return cashOut({ label: withdrawReserve.label, amount, clause });
  },
};

function canDouble(stream: AnnuityStream): boolean {
  return stream.form === 'DOUBLE_CARE' && !stream.doubled && nextPaymentDate(stream) !== undefined;
}

/** Doubles the payments that fall after its date. */
export const reportCareEvent: Transaction<'reportCareEvent'> = {
  label: '더블케어 사유 접수',
  dating: 'event',
  statuses: ['IN_ANNUITY'],
  isOffered,

  allowance({ policy, state }) {
    const clause = policy.features.annuity?.forms.clause;
    if (state.annuities.some(canDouble)) return { clause };
    return refused('ANNUITY_OPTION', '2배로 올릴 수 있는 더블케어연금이 없습니다.', clause);
  },

  apply({ state }) {
    state.annuities = state.annuities.map((stream) =>
      canDouble(stream) ? { ...stream, doubled: true } : stream,
    );
  },
};
