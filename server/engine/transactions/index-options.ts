import { businessDaysBefore } from '../../../shared/business-days';
import { formatPercent } from '../../../shared/format';
import type { Violation } from '../../../shared/violations';
import {
  choiceDeadline,
  chooseFromYear,
  evaluationStart,
  lastIndexMonthiversary,
  nextEvaluationYear,
} from '../fold/index-link';
import type { IndexElection } from '../model/terms';
import type { Policy } from '../policy/policy';
import { refused, type Transaction } from './transaction';

/** Whether an evaluation year offers what is chosen. The first 참여율 may be chosen before any is announced. */
export function checkIndexElection(
  policy: Policy,
  year: number,
  { linked, participationOption = 0 }: IndexElection,
): Violation | undefined {
  if (!linked) return undefined;
  const { market, features } = policy;
  const start = evaluationStart(policy, year);
  if (market.isIndexSuspended(start)) {
    const message = `${start}에 시작하는 평가기간은 회사가 주가지수 연동을 중단하여 공시이율만 적용됩니다.`;
    return { code: 'NOT_OFFERED', clause: features.index?.clauses.suspension, message };
  }
  const announced = market.participations(start);
  if (participationOption === 0 || announced?.[participationOption] !== undefined) return undefined;
  const choices = announced?.map((rate, at) => `${at}번 ${formatPercent(rate)}`).join(', ');
  return {
    code: 'INVALID_INPUT',
    field: 'participationOption',
    clause: features.index?.clauses.participation,
    message: choices
      ? `공지되지 않은 참여율입니다. ${choices} 중에서 고르세요.`
      : `${start}에 시작하는 평가기간의 참여율이 아직 공지되지 않아 기본 참여율(0번)만 고를 수 있습니다.`,
  };
}

export const chooseIndex: Transaction<'chooseIndex'> = {
  label: '연동이율 선택',
  isOffered: ({ features }) => features.index !== undefined,

  allowance(run, action) {
    const { policy, date } = run;
    const rules = policy.features.index;
    const clause = rules?.choiceLeadDays.clause;
    const year = nextEvaluationYear(run);
    if (year === undefined)
      return refused('DEADLINE', '남은 주가지수평가기간이 없습니다.', rules?.clauses.period);
    const [start, until] = [evaluationStart(policy, year), choiceDeadline(policy, year)];
    if (date > until)
      return refused('DEADLINE', `${start}에 시작하는 평가기간의 선택 기한은 ${until}까지였습니다.`, clause);
    const options = policy.market
      .participations(start)
      ?.map((rate, at) => ({ code: String(at), name: `참여율 ${formatPercent(rate)}` }));
    // A simulation assumes its index rate, and so needs no announced 참여율.
    const refusal =
      action && checkIndexElection(policy, year, run.planned ? { linked: action.linked } : action);
    return { refusal, until, clause, options, reason: `${start}에 시작하는 평가기간부터 적용` };
  },

  apply(run, { linked, participationOption = 0 }) {
    const year = nextEvaluationYear(run);
    if (year !== undefined) chooseFromYear(run.state, year, { linked, participationOption });
  },
};

function extendedEndMonth({ offer }: Policy): number {
  return 12 * (offer.index?.extension?.years ?? 0) + 1;
}

export const extendIndexPeriod: Transaction<'extendIndexPeriod'> = {
  label: '주가지수연동기간 연장',
  isOffered: ({ offer }) => offer.index?.extension !== undefined,

  allowance(run) {
    const { policy, state, date } = run;
    const { calendar, features, offer } = policy;
    const clause = features.index?.clauses.extension;
    if (state.indexEndMonth === extendedEndMonth(policy))
      return refused('DEADLINE', '이미 연장한 계약입니다.', clause);
    const last = lastIndexMonthiversary(run);
    const from = calendar.monthiversary(last - 2);
    const until = businessDaysBefore(
      calendar.monthiversary(last - 1),
      features.index?.choiceLeadDays.value ?? 0,
      policy.market.holidays,
    );
    if (date < from || date > until)
      return refused('DEADLINE', `연장 신청 기간은 ${from}부터 ${until}까지입니다.`, clause);
    const { years, minRefundRatio = '0' } = offer.index?.extension ?? {};
    if (state.indexLink?.extendable) return { until, clause, reason: `${years}년으로 연장` };
    const message = `${calendar.monthiversary(last - 3)}의 환급률이 ${formatPercent(minRefundRatio)} 이상이어야 연장할 수 있습니다.`;
    return refused('NOT_OFFERED', message, clause);
  },

  apply({ policy, state }) {
    state.indexEndMonth = extendedEndMonth(policy);
  },
};
