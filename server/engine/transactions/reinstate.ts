import { addDays, addMonths } from '../../../shared/dates';
import { ZERO } from '../../../shared/money';
import { note, noteChange } from '../fold/accounts';
import { openMonth, rollTo } from '../fold/advance';
import { deductionShortfall } from '../fold/arrears';
import { chooseFromYear, interestYear } from '../fold/index-link';
import { lateInterest } from '../fold/premiums';
import { type Run, setStatus } from '../fold/state';
import { countTopUp, refillBase } from '../fold/top-ups';
import type { Position } from '../policy/calendar';
import { payAllDue } from './pay-premium';
import { cashIn, type CashItem, refused, type Transaction } from './transaction';

/** A lapse that spans a payment day forfeits the index interest, and the 공시이율 applies until chosen otherwise. */
function forfeitIndexInterest({ state }: Run, today: Position): void {
  const year = Math.max(0, interestYear(state));
  if (!state.indexLink || today.month < 12 * year + 13) return;
  state.indexLink = { ...state.indexLink, linked: false };
  chooseFromYear(state, year, { linked: false, participationOption: 0 });
}

function payDeductions(run: Run, lapsedAt: Position): CashItem[] {
  const { lateInterest: late, reinstatementYears } = run.policy.plan.servicing;
  const amount = deductionShortfall(run);
  const label = '연체된 월대체보험료';
  refillBase(run, amount, amount);
  countTopUp(run, amount);
  note(run, label, amount, reinstatementYears?.clause);
  return [
    { label, amount, clause: reinstatementYears?.clause },
    {
      label: '월대체보험료 연체이자',
      isInterest: true,
      amount: lateInterest(run, amount, lapsedAt),
      clause: late?.clause,
    },
  ];
}

/** Puts the contract where it would have stood: the lapsed months' interest and charges, and the netted loan, return. */
export const reinstate: Transaction<'reinstate'> = {
  label: '부활',
  statuses: ['LAPSED'],
  isOffered: ({ plan }) => plan.servicing.reinstatementYears !== undefined,

  allowance({ policy, state, date }) {
    const { value: years = 0, clause } = policy.plan.servicing.reinstatementYears ?? {};
    const byFiling = addMonths(state.statusSince, 12 * years);
    const byTerm = addDays(policy.calendar.monthiversary(policy.endMonth), -1);
    const until = byFiling < byTerm ? byFiling : byTerm;
    if (date <= until) return { until, clause };
    return refused(
      'DEADLINE',
      `부활은 해지된 날부터 ${years}년 이내, 보험기간 안에서 ${until}까지 가능했습니다.`,
      clause,
    );
  },

  apply(run) {
    const { policy, state } = run;
    const lapsedAt = { month: state.month, day: state.day };
    const today = policy.calendar.positionOf(run.date);
    state.loan = state.loan.plus(state.loanNetted);
    state.loanNetted = ZERO;
    noteChange(run, '부활에 따른 보험계약대출 상계 취소', policy.plan.servicing.reinstatementYears?.clause);
    forfeitIndexInterest(run, today);
    rollTo(run, today);
    openMonth(run);
    setStatus(state, 'IN_FORCE', run.date);
    return cashIn(...payAllDue(run), ...payDeductions(run, lapsedAt));
  },
};
