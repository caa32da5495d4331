import { bonusAmount, type ScheduledBonus } from '../policy/tariff';
import { credit, note } from './accounts';
import { addInterestSince } from './interest';
import type { Run } from './state';
import { allPremiumsPaid, valueForDeductions } from './values';

/** Adds each bonus whose day has come. One that needs every premium waits for the last. */
export function addDueBonuses(run: Run, asOfOwnDay = false): void {
  const { policy, state } = run;
  policy.bonuses.forEach((bonus, at) => {
    if (state.month < bonus.month || state.bonusesSettled.includes(at)) return;
    if (bonus.due === 'paidUp' && !allPremiumsPaid(policy, state)) return;
    state.bonusesSettled = [...state.bonusesSettled, at];
    if (isWithheld(run, bonus)) return;
    const amount = bonusAmount(bonus, state.cover, policy.premiumCount);
    credit(state, bonus.account, amount);
    note(run, bonus.name, amount, bonus.clause);
    if (asOfOwnDay) addInterestSince(run, { month: bonus.month, day: 0 }, bonus.account, amount);
  });
}

function isWithheld({ policy, state }: Run, bonus: ScheduledBonus): boolean {
  if (!bonus.withheldIfUnfunded) return false;
  const nextDeduction = state.cover.chargesIn(state.month + 1).deduction;
  return state.status === 'LAPSED' || valueForDeductions(policy, state).lt(nextDeduction);
}
