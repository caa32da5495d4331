import { addDays, addMonths } from '../../../shared/dates';
import { Decimal, sum, won, ZERO } from '../../../shared/money';
import { note, noteChange } from '../fold/accounts';
import { openMonth, rollTo } from '../fold/advance';
import { shortfall } from '../fold/arrears';
import { forfeitIndexYears, leaveOutOfNotional } from '../fold/index-link';
import { addInterestSince } from '../fold/interest';
import { creditDuePremiums, lastDayOnTime, premiumPayable, premiumsDue, unpaidAmong } from '../fold/premiums';
import { averageDeclaredRate, monthWeightedInterest } from '../fold/rates';
import { type Run, setStatus } from '../fold/state';
import { countTopUp, refillBase } from '../fold/top-ups';
import { InterestRate } from '../interest-rate';
import { reduceLoan } from './loan';
import { premiumItems } from './pay-premium';
import { cashIn, type CashItem, refused, type Transaction } from './transaction';

const DEDUCTIONS = '연체된 월대체보험료';

/** An amount that fell due on monthiversary `month`. */
interface Missed {
  month: number;
  amount: Decimal;
}

/** Simple 연체이자 on each, from its own day. */
function lateInterest({ policy, state, date }: Run, label: string, missed: readonly Missed[]): CashItem {
  const { basis, terms, plan } = policy;
  const rule = plan.servicing.lateInterest;
  const fixed =
    rule?.value === 'averagePlusSpread'
      ? InterestRate.of(averageDeclaredRate(basis, terms.contractDate)).plus(basis.wholeLife.lateSpread)
      : undefined;
  const each = missed
    .filter(({ month }) => date > lastDayOnTime(policy, month))
    .map(({ month, amount }) => {
      const span = { from: { month, day: 0 }, to: state, indexEndMonth: state.indexEndMonth };
      return monthWeightedInterest(policy, amount, span, (declared) => fixed ?? declared);
    });
  return { label, amount: sum(each), isInterest: true, clause: rule?.clause };
}

/** Credits, each as of its own day, what has fallen due by the day that the state has reached. */
function catchUp(run: Run, premiums: Missed[], deductions: Missed[]): void {
  const { policy, state } = run;
  const unpaid = unpaidAmong(run, premiumsDue(run));
  for (let at = 0; at < unpaid; at += 1)
    premiums.push({ month: state.premiumsCredited + at, amount: premiumPayable(run) });
  creditDuePremiums(run, unpaid, true);
  openMonth(run);

  const billed = deductions.at(-1);
  const first = billed ? billed.month + 1 : (state.unmet?.sinceMonth ?? Infinity);
  for (let month = first; month <= Math.min(state.month, policy.endMonth - 1); month += 1) {
    const amount = state.cover.chargesIn(month + 1).deduction;
    deductions.push({ month, amount });
    refillBase(run, amount, amount);
    countTopUp(run, amount);
    note(run, DEDUCTIONS, amount, policy.plan.servicing.reinstatementYears?.clause);
    addInterestSince(run, { month, day: 0 }, 'base', amount);
  }
}

/** Plays the lapsed months as a punctual payer's, so the accounts differ only by what the filing forfeits. */
export const reinstate: Transaction<'reinstate'> = {
  label: '부활',
  statuses: ['LAPSED'],
  dating: 'arrival',
  isOffered: ({ plan }) => plan.servicing.reinstatementYears !== undefined,

  allowance({ policy, state, date }) {
    const { value: years = 0, clause } = policy.plan.servicing.reinstatementYears ?? {};
    const byFiling = addMonths(state.statusSince, 12 * years);
    // An annuity's term goes on after its start.
    const byTerm = state.annuityTerms
      ? byFiling
      : addDays(policy.calendar.monthiversary(policy.endMonth), -1);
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
    const { reinstatementYears, loan } = policy.plan.servicing;
    const clause = reinstatementYears?.clause;
    const today = policy.calendar.positionOf(run.date);
    const [premiums, deductions]: [Missed[], Missed[]] = [[], []];
    state.loan = state.loan.plus(state.loanNetted);
    state.loanNetted = ZERO;
    noteChange(run, '부활에 따른 보험계약대출 상계 취소', clause);

    catchUp(run, premiums, deductions);
    // A correction may have undone the lapse that a recorded 부활 ended.
    if (state.status === 'LAPSED') forfeitIndexYears(run);
    while (state.month < today.month) {
      rollTo(run, { month: state.month + 1, day: 0 });
      catchUp(run, premiums, deductions);
    }
    rollTo(run, today);
    leaveOutOfNotional(run, premiums.length);
    if (state.status === 'LAPSED') setStatus(state, 'IN_FORCE', run.date);

    const loanExcess = Decimal.min(shortfall(run), won(state.loan));
    if (loanExcess.gt(0)) reduceLoan(run, loanExcess);
    state.unmet = undefined;
    return cashIn(
      ...premiumItems(run, premiums.length),
      lateInterest(run, '연체이자', premiums),
      { label: DEDUCTIONS, amount: sum(deductions.map(({ amount }) => amount)), clause },
      lateInterest(run, '월대체보험료 연체이자', deductions),
      { label: '보험계약대출 상환(적립액 초과분)', amount: loanExcess, clause: loan.clause },
    );
  },
};
