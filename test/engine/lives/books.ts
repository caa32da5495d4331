/** The method's arithmetic once more, in plain numbers and day by day, sharing nothing with the engine's. */
import { addMonths, daysBetween } from '../../../shared/dates';

export const total = (amounts) => amounts.reduce((sum, amount) => sum + Number(amount), 0);
export const range = (from, to) => Array.from({ length: Math.max(0, to - from) }, (_, at) => from + at);
export const accounts = ({ base, topUp, bonus, index }) => total([base, topUp, bonus, index]);

/** All that the company holds for the customer outside an annuity, less what they owe it. */
export function holdings(state) {
  const { prepaid, unclaimedLivingFund, benefitsDue, loan, loanNetted } = state;
  const beside = total([...prepaid.map(({ balance }) => balance), unclaimedLivingFund, benefitsDue]);
  return accounts(state) + beside - loan - loanNetted;
}

function ratesOn({ policy, state }, month, date) {
  const { plan, basis, market, terms } = policy;
  const inBand = (bands) => Number(bands.find(({ toMonth, to }) => month < (toMonth ?? to ?? Infinity)).rate);
  const spread = Number(basis.loan.spread);
  if (plan.kind === 'wholeLife') {
    const applied = inBand(basis.wholeLife.appliedRate);
    return { base: applied, other: applied, loan: applied + spread };
  }
  const indexed = month < state.indexEndMonth;
  const year = Math.floor((month - 1) / 12);
  const fixedOn = indexed ? addMonths(terms.contractDate, year > 0 ? 12 * year + 1 : 0) : date;
  const steps = indexed ? market.indexPeriodDeclared : market.declared;
  const declared = Number(steps.findLast(({ from }) => from <= fixedOn).rate);
  const other = Math.max(declared, inBand((indexed ? plan.index : plan).minimumGuarantee.value));
  return {
    base: indexed && state.indexYears[year]?.linked ? Number(plan.index.fixedRate.value) : other,
    other,
    loan: (plan.guaranteesAccountOnly ? declared : other) + spread,
  };
}

/** What 1 in the base account, in any other, or on loan grows to between two days. */
export function growth(run, account, from, to) {
  if (from >= to) return 1;
  const { calendar } = run.policy;
  let factor = 1;
  for (let day = from, { month } = calendar.positionOf(from); day < to;) {
    const monthEnd = calendar.monthiversary(month + 1);
    const firstOfNext = addMonths(`${day.slice(0, 8)}01`, 1);
    const [until] = [to, monthEnd, firstOfNext].sort();
    const years = daysBetween(day, until) / daysBetween(calendar.monthiversary(month), monthEnd) / 12;
    factor *= (1 + ratesOn(run, month, day)[account]) ** years;
    if (until === monthEnd) month += 1;
    day = until;
  }
  return factor;
}

/** A lapsed or ended contract stands still on this day. */
export function clockOf({ policy, state }) {
  return policy.calendar.dateAt(state);
}

/** Before loans are netted. */
export function surrenderValueOf({ policy: { plan, premiumCount }, state }) {
  const runOff = Math.min(premiumCount, 84);
  const charge = Math.floor((state.cover.fullSurrenderCharge * Math.max(0, runOff - state.month)) / runOff);
  if (plan.kind !== 'wholeLife')
    return Math.max(0, (state.earlyBalances[Math.floor(state.month / 12)] ?? accounts(state)) - charge);
  const isPaidUp = Math.min(state.month, state.premiumsCredited) >= premiumCount;
  const main = state.base < 0 ? Number(state.base) : Math.max(0, state.base - charge) / (isPaidUp ? 1 : 2);
  return Math.max(0, main + total([state.topUp, state.bonus]));
}

export function monthsTo({ policy: { calendar } }, date) {
  const { month, day } = calendar.positionOf(date);
  return month + day / calendar.lengthAfter(month);
}
