import { businessDayOnOrAfter } from '../../../shared/business-days';
import { Decimal } from '../../../shared/money';
import { arrearsNoticeOn } from '../fold/arrears';
import { premiumsOverdue, premiumsPastDue, unpaidAmong } from '../fold/premiums';
import { refused, type Transaction } from './transaction';

export const noticeArrears: Transaction<'noticeArrears'> = {
  label: '납입최고',
  mayBecomeMoot: true,

  allowance(run) {
    const { policy, state } = run;
    const { clause } = policy.plan.servicing.graceDays;
    if (state.grace) return refused('NOTHING_DUE', `이미 ${state.grace.ends}까지 납입최고 중입니다.`, clause);
    if (premiumsOverdue(run) > 0 || state.unmet) return { clause };
    return refused(
      'NOTHING_DUE',
      '연체된 보험료나 월대체보험료가 없습니다. 보험료는 납입기일(휴일이면 다음 영업일)이 지나야 연체가 됩니다.',
      clause,
    );
  },

  check({ policy, date }, { graceEnds }, { refusal, clause }) {
    const earliest = arrearsNoticeOn(policy, date).graceEnds;
    if (
      refusal ||
      (graceEnds >= earliest && graceEnds === businessDayOnOrAfter(graceEnds, policy.market.holidays))
    )
      return refusal;
    const message = `납입최고기간의 마지막 날은 ${earliest} 또는 그 뒤의 영업일이어야 합니다.`;
    return { code: 'DEADLINE', field: 'graceEnds', clause, message };
  },

  apply(run, { graceEnds, lastPremium = premiumsPastDue(run), named }) {
    const { policy, state } = run;
    // What a reversal or a corrected rate has since added to the arrears needs a notice of its own.
    const unpaid = Math.min(unpaidAmong(run, lastPremium), named?.premiums ?? Infinity);
    const amount = Decimal.min(state.unmet?.amount ?? 0, named?.shortfall ?? Infinity);
    if (state.status !== 'IN_FORCE' || state.grace || (unpaid === 0 && amount.isZero())) return;
    state.grace = {
      // A holiday may have been declared since.
      ends: businessDayOnOrAfter(graceEnds, policy.market.holidays),
      premiums: state.premiumsCredited + unpaid,
      amount,
    };
  },
};
