import { dayOf } from '../../../shared/dates';
import { formatWon } from '../../../shared/format';
import { type Decimal, dec, toWon } from '../../../shared/money';
import { premiumsDue, unpaidAmong } from '../fold/premiums';
import { hasRegularTopUps, instalmentDate, REGULAR_TOP_UP, standingTopUp } from '../fold/regular-top-ups';
import { NO_COUNTS, type Run } from '../fold/state';
import { creditTopUp, topUpCeiling } from '../fold/top-ups';
import { outsideTopUpWindow, topUp, topUpAllowance } from './top-up';
import { cashIn, checkAmountWithin, refused, type Transaction, upTo } from './transaction';

function clauseOf({ policy }: Run): string | undefined {
  return policy.plan.servicing.topUp?.regularClause;
}

/** A request takes effect with the instalment of the next calendar month. */
function effectiveMonth({ policy, state, date }: Run): number {
  const monthiversaryHasCome = dayOf(date) - state.day === dayOf(policy.calendar.monthiversary(state.month));
  return state.month + (monthiversaryHasCome ? 1 : 2);
}

export const setRegularTopUp: Transaction<'setRegularTopUp'> = {
  label: '월정기 추가납입 신청·변경',
  periodCode: 'TOP_UP_PERIOD',
  isOffered: topUp.isOffered,

  allowance(run) {
    const month = effectiveMonth(run);
    const rules = run.policy.plan.servicing.topUp;
    const closed = outsideTopUpWindow(run, run.policy.calendar.positionOf(instalmentDate(run, month)).month);
    if (closed || !rules) return { ...closed };
    // The first payment must fit the limit as it will stand on that day.
    const { thisYear, premiumsCredited } = run.state;
    const prepaid = run.state.prepaid.slice(Math.max(0, month + 1 - premiumsCredited));
    const sameYear = Math.floor(month / 12) === Math.floor(run.state.month / 12);
    const state = { ...run.state, month, day: 0, prepaid, thisYear: sameYear ? thisYear : NO_COUNTS };
    return upTo(topUpCeiling({ ...run, state }, rules), 'TOP_UP_LIMIT');
  },

  check: (_run, { amount }, allowance) => checkAmountWithin(amount, allowance, 'TOP_UP_LIMIT'),

  apply(run, { amount }) {
    requestChange(run, dec(amount));
  },
};

export const setRegularTopUpDay: Transaction<'setRegularTopUpDay'> = {
  label: '월정기 추가납입일 지정',
  periodCode: 'TOP_UP_PERIOD',
  isOffered: ({ plan }) => plan.servicing.topUp?.regularClause !== undefined,

  allowance(run) {
    const month = Math.max(effectiveMonth(run), run.policy.premiumCount);
    const reason = `납입기간이 끝난 뒤인 ${run.policy.calendar.monthiversary(month).slice(0, 7)}분부터 적용`;
    return outsideTopUpWindow(run, month) ?? { clause: clauseOf(run), reason };
  },

  check(_run, { day }, { refusal, clause }) {
    if (refusal || (day >= 1 && day <= 31)) return refusal;
    return { code: 'INVALID_INPUT', field: 'day', clause, message: '납입일은 1일부터 31일 사이로 정하세요.' };
  },

  apply(run, { day }) {
    run.state.regularTopUpDays = [...run.state.regularTopUpDays, { fromMonth: effectiveMonth(run), day }];
  },
};

export const stopRegularTopUp: Transaction<'stopRegularTopUp'> = {
  label: '월정기 추가납입 중지',
  isOffered: topUp.isOffered,

  allowance(run) {
    return standingTopUp(run.state)
      ? { clause: clauseOf(run) }
      : refused('NOTHING_DUE', '중지할 월정기 추가납입이 없습니다.', clauseOf(run));
  },

  apply(run) {
    requestChange(run, undefined);
  },
};

function requestChange(run: Run, amount: Decimal | undefined): void {
  const { state } = run;
  const fromMonth = effectiveMonth(run);
  if (!hasRegularTopUps(state)) state.regularTopUpMonth = fromMonth - 1;
  state.regularTopUpChanges = [...state.regularTopUpChanges, { fromMonth, amount }];
}

/** A month that was missed is never claimed later. */
export const payRegularTopUp: Transaction<'payRegularTopUp'> = {
  label: '월정기 추가납입 수납',
  dating: 'cash',
  isOffered: topUp.isOffered,

  allowance(run) {
    const { state } = run;
    const clause = clauseOf(run);
    if (!state.regularTopUp)
      return refused('NOTHING_DUE', '이번 달에 받을 월정기 추가납입보험료가 없습니다.', clause);
    if (state.regularTopUpPaidIn === state.regularTopUpMonth)
      return refused('NOTHING_DUE', '이번 달 분은 이미 받았습니다.', clause);
    if (unpaidAmong(run, premiumsDue(run)) > 0) {
      return refused(
        'TOP_UP_PERIOD',
        '기본보험료와 함께 납입해야 합니다. 기본보험료를 먼저 수납하세요.',
        clause,
      );
    }
    const amount = toWon(state.regularTopUp);
    const refusal = checkAmountWithin(amount, topUpAllowance(run), 'TOP_UP_LIMIT');
    return refusal
      ? { refusal, clause }
      : { min: amount, max: amount, clause, reason: `매월 ${formatWon(amount)}` };
  },

  apply(run) {
    const amount = run.state.lastRegularTopUp;
    run.state.regularTopUpPaidIn = run.state.regularTopUpMonth;
    creditTopUp(run, amount, REGULAR_TOP_UP);
    return cashIn({ label: REGULAR_TOP_UP, amount, clause: clauseOf(run) });
  },
};
