import { businessDayOnOrAfter } from '../../../shared/business-days';
import { deductionShortfall, defaultGraceEnd } from '../fold/arrears';
import { premiumsOverdue } from '../fold/premiums';
import { refused, type Transaction } from './transaction';

export const noticeArrears: Transaction<'noticeArrears'> = {
  label: '납입최고',
  mayBecomeMoot: true,

  allowance(run) {
    const { policy, state } = run;
    const { clause } = policy.plan.servicing.graceDays;
    if (state.grace) return refused('NOTHING_DUE', `이미 ${state.grace.ends}까지 납입최고 중입니다.`, clause);
    if (premiumsOverdue(run) > 0 || deductionShortfall(run).gt(0)) return { clause };
    return refused('NOTHING_DUE', '연체된 보험료나 월대체보험료가 없습니다.', clause);
  },

  check({ policy, date }, { graceEnds }, { refusal, clause }) {
    const earliest = defaultGraceEnd(policy, date);
    if (refusal || (graceEnds >= earliest && graceEnds === businessDayOnOrAfter(graceEnds))) return refusal;
    const message = `납입최고기간의 마지막 날은 ${earliest} 또는 그 뒤의 영업일이어야 합니다.`;
    return { code: 'DEADLINE', field: 'graceEnds', clause, message };
  },

  apply(run, { graceEnds }) {
    if (run.state.status !== 'IN_FORCE' || noticeArrears.allowance(run).refusal) return;
    run.state.grace = { ends: graceEnds, premiums: run.state.premiumsCredited + premiumsOverdue(run) };
  },
};
