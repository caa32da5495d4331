import { addDays, type LocalDate } from '../../../shared/dates';
import { atLeastZero, Decimal, won } from '../../../shared/money';
import type { Position } from '../policy/calendar';
import { credit, debit, note, noteChange, noteRemainder } from './accounts';
import { lastPaymentDate, makeAnnuitiesDue, startAnnuity } from './annuities';
import { endArrearsIfMet, lapse, testDeduction } from './arrears';
import { addDueBonuses } from './bonuses';
import { turnIndexYear } from './index-link';
import { accrueInterest } from './interest';
import { collectDuePremium } from './premiums';
import { nextInstalmentDay, turnRegularTopUp } from './regular-top-ups';
import { NO_COUNTS, type Run, setStatus, type State } from './state';
import { allAccounts } from './values';
import { payLivingFund } from './withdrawals';

export function isRunning({ status }: State): boolean {
  return status === 'IN_FORCE' || status === 'IN_ANNUITY';
}

/** Carries the contract to `date`, through steps 1 to 4 of that day, ready for the day's transactions. */
export function advanceTo(run: Run, date: LocalDate): void {
  advanceToPremium(run, date);
  if (isRunning(run.state)) openMonth(run);
}

/** As `advanceTo`, but on a monthiversary it stops short of the charges, since the premium comes first. */
export function advanceToPremium(run: Run, date: LocalDate): void {
  const { policy, state } = run;
  const { calendar } = policy;
  const target = calendar.positionOf(date);

  if (state.grace && state.grace.ends < date) passGrace(run, state.grace.ends);
  if (state.status === 'IN_FORCE' && target.month >= policy.endMonth)
    rollTo(run, { month: policy.endMonth, day: 0 });
  const lastPayment = state.status === 'IN_ANNUITY' ? lastPaymentDate(state) : undefined;
  if (lastPayment !== undefined && lastPayment <= date) {
    rollTo(run, calendar.positionOf(lastPayment));
    setStatus(state, 'MATURED', lastPayment);
  }
  if (isRunning(state)) rollTo(run, target);
  if (state.status === 'IN_FORCE' && !state.monthOpened) collectDuePremium(run);
  run.date = date;
  makeAnnuitiesDue(run);
}

/** Carries the contract to the moment on a monthiversary at which its row is read. */
export function advanceToRow(run: Run, month: number): void {
  const { policy, state } = run;
  if (state.grace && state.grace.ends < policy.calendar.monthiversary(month))
    passGrace(run, state.grace.ends);
  if (isRunning(state)) rollTo(run, { month, day: 0 });
}

function passGrace(run: Run, graceEnds: LocalDate): void {
  rollTo(run, run.policy.calendar.positionOf(addDays(graceEnds, 1)));
  endArrearsIfMet(run);
  if (run.state.grace && run.state.status === 'IN_FORCE') lapse(run);
  run.state.grace = undefined;
}

/** Lets time pass. It stops early at maturity. */
export function rollTo(run: Run, target: Position): void {
  const { policy, state } = run;
  while (state.month < target.month) {
    passDays(run);
    closeMonth(run);
    if (state.status === 'MATURED') return;
  }
  if (state.month === target.month && state.day < target.day) {
    passDays(run, target.day);
    noteChange(run, '이자', policy.plan.interestClause);
  }
}

/** To a day of the current policy month or to its end, stopping for a 월정기 추가납입 on the customer's own day. */
function passDays(run: Run, toDay?: number): void {
  openMonth(run);
  for (
    let day = nextInstalmentDay(run);
    day !== undefined && day <= (toDay ?? day);
    day = nextInstalmentDay(run)
  ) {
    accrueInterest(run, day);
    noteChange(run, '이자', run.policy.plan.interestClause);
    turnRegularTopUp(run);
  }
  accrueInterest(run, toDay);
}

/** Once the base account is spent, deductions go on into the bonus account. */
function drawOnBonuses(state: State): void {
  if (state.bonus.isZero() || !state.base.isNegative()) return;
  const moved = Decimal.min(state.base.neg(), state.bonus);
  state.base = state.base.plus(moved);
  state.bonus = state.bonus.minus(moved);
  state.baseShortfall = atLeastZero(state.baseShortfall.minus(moved));
}

/** Steps 3 and 4 of a monthiversary: the premium due, then the new month's charges. */
export function openMonth(run: Run): void {
  const { policy, state } = run;
  if (state.monthOpened) return;
  state.monthOpened = true;
  if (state.month >= policy.endMonth) return;

  collectDuePremium(run);
  const { deduction, riskPremium } = state.cover.chargesIn(state.month + 1);
  debit(state, 'base', deduction);
  drawOnBonuses(state);
  if (state.livingFund) state.livingFundEarned = state.livingFundEarned.minus(deduction);
  if (run.journal) {
    note(run, '위험보험료', riskPremium.neg());
    note(run, '계약체결·관리비용', riskPremium.minus(deduction));
  }
  testDeduction(run);
  if (nextInstalmentDay(run) === 0) turnRegularTopUp(run);
  noteRemainder(run);
}

/** Step 2 of a monthiversary: bonuses, index interest, the row, then maturity or annuity start. */
function closeMonth(run: Run): void {
  const { policy, state } = run;
  state.month += 1;
  state.day = 0;
  state.monthOpened = false;
  state.withdrawalsThisMonth = 0;
  state.outgoingCover = undefined;
  if (state.month % 12 === 0) state.thisYear = NO_COUNTS;
  if (state.month === 12 * state.earlyBalances.length) state.earlyBalances = [];
  noteChange(run, '이자', policy.plan.interestClause);

  payLivingFund(run);
  addDueBonuses(run);
  turnIndexYear(run);
  const ends = state.month === policy.endMonth;
  if (ends) applyMaturityGuarantee(run);
  noteRemainder(run);
  run.onMonthEnd?.(state);

  if (ends && state.annuityTerms) startAnnuity(run);
  else if (ends) setStatus(state, 'MATURED', policy.calendar.dateAt(state));
}

function applyMaturityGuarantee(run: Run): void {
  const { policy, state } = run;
  const shortfall = won(state.guaranteedPremiums).minus(allAccounts(state));
  if (!policy.features.maturityGuarantee || shortfall.lte(0)) return;
  credit(state, 'base', shortfall);
  noteChange(run, '만기 최저보증', policy.features.maturityGuarantee);
}
