import { addDays, type LocalDate } from '../../../shared/dates';
import { toWon, ZERO } from '../../../shared/money';
import { isRunning } from '../fold/advance';
import { nextPaymentDate } from '../fold/annuities';
import { arrearsNoticeOn } from '../fold/arrears';
import { lastDayOnTime, premiumsDue, premiumsOverdue, unpaidAmong } from '../fold/premiums';
import type { Run } from '../fold/state';
import type { Action } from '../model/ledger';
import { benefitsDue } from '../transactions/pay-benefits';
import { checkAction } from './entries';

/** What the company owes the contract today: a 납입최고, or a payment. */
export function dueActions(run: Run): Action[] {
  const named = { premiums: premiumsOverdue(run), shortfall: toWon(run.state.unmet?.amount ?? ZERO) };
  const candidates: Action[] = [
    { kind: 'noticeArrears', ...arrearsNoticeOn(run.policy, run.date), named },
    { kind: 'payBenefits', amount: toWon(benefitsDue(run)) },
  ];
  return candidates.filter((action) => !checkAction(run, action));
}

/** The first day on which, with no new entry, something may be due or the status may change. */
export function nextEventDate(run: Run): LocalDate | undefined {
  const { policy, state, date } = run;
  if (dueActions(run).length > 0) return date;
  const inForce = state.status === 'IN_FORCE';
  const awaitsPremium = inForce && !state.grace && unpaidAmong(run, premiumsDue(run)) > 0;
  const dates = [
    isRunning(state) ? policy.calendar.monthiversary(state.month + 1) : undefined,
    awaitsPremium ? addDays(lastDayOnTime(policy, state.premiumsCredited), 1) : undefined,
    inForce && state.grace ? addDays(state.grace.ends, 1) : undefined,
    ...state.annuities.map(nextPaymentDate),
  ];
  return dates.filter((each) => each !== undefined).sort()[0];
}
