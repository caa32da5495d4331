import { businessDaysBefore } from '../../../shared/business-days';
import { addDays, addMonths, dayOf, lastDayOfMonth, type LocalDate } from '../../../shared/dates';
import { atLeastZero, type Decimal, won, ZERO } from '../../../shared/money';
import type { Policy } from '../policy/policy';
import { credit, note } from './accounts';
import type { IndexChoice, IndexLink, Run, State } from './state';
import { surrenderValue } from './values';

export function inIndexPeriod(state: State): boolean {
  return state.month < state.indexEndMonth;
}

/** The first evaluation year is 0. */
export function evaluationStart({ terms, calendar }: Policy, year: number): LocalDate {
  return addMonths(terms.indexStartDate ?? calendar.monthiversary(1), 12 * year);
}

/** The evaluation year whose interest the current policy month earns; −1 in the first month. */
export function interestYear({ month }: Pick<State, 'month'>): number {
  return Math.floor((month - 1) / 12);
}

/** The first evaluation year that starts after `date`, if the index period has one. */
export function nextEvaluationYear({ policy, state, date }: Run): number | undefined {
  const years = (state.indexEndMonth - 1) / 12;
  for (let year = 0; year < years; year += 1) if (evaluationStart(policy, year) > date) return year;
  return undefined;
}

/** Without word from the policyholder the last choice goes on, and the first is the index. */
export function choiceFor({ choices }: IndexLink, year: number): IndexChoice {
  return choices.findLast(({ fromYear }) => fromYear <= year) ?? { linked: true, participationOption: 0 };
}

/** The last day on which the choice for an evaluation year can be made. The contract date is never too late. */
export function choiceDeadline(policy: Policy, year: number): LocalDate {
  const { features, market, terms } = policy;
  const lead = features.index?.choiceLeadDays.value ?? 0;
  const deadline = businessDaysBefore(evaluationStart(policy, year), lead, market.holidays);
  return deadline < terms.contractDate ? terms.contractDate : deadline;
}

export function chooseFromYear(state: State, fromYear: number, choice: IndexChoice): void {
  const link = state.indexLink;
  if (link) state.indexLink = { ...link, choices: [...link.choices, { ...choice, fromYear }] };
}

/** At a 부활, while the state is still at its lapse: years begun since then earn the 공시이율, as do later ones until chosen. */
export function forfeitIndexYears({ policy, state, date }: Run): void {
  const link = state.indexLink;
  if (!link) return;
  const atLapse = Math.max(0, interestYear(state));
  const today = interestYear(policy.calendar.positionOf(date));
  // The year of the lapse is saved by a 부활 before its payment day.
  const first = today > atLapse ? atLapse : atLapse + 1;
  const last = evaluationStart(policy, today + 1) < date ? today + 1 : today;
  if (last < first) return;
  for (let year = first; year <= last; year += 1) {
    if (choiceFor(link, year).linked) state.lostIndexYears = [...state.lostIndexYears, year];
  }
  if (first === atLapse) {
    state.indexLink = { ...link, linked: false };
    state.indexYears = state.indexYears.map((year, at) =>
      at === atLapse ? { ...year, linked: false } : year,
    );
  }
  chooseFromYear(state, first, { linked: false, participationOption: 0 });
}

/** The last day on which a premium counts in a year's notional: the year's own, or that of its calendar month. */
export function notionalCutOff(policy: Policy, year: number): LocalDate {
  const lastDay = addDays(evaluationStart(policy, year + 1), -1);
  const startsInContractMonth = evaluationStart(policy, 0) <= lastDayOfMonth(policy.terms.contractDate);
  return startsInContractMonth ? lastDayOfMonth(lastDay) : lastDay;
}

/** For premiums received today, between an evaluation year's cut-off and its payment day. */
export function leaveOutOfNotional({ policy, state, date }: Run, premiums: number): void {
  const link = state.indexLink;
  if (link && state.month > 0 && date > notionalCutOff(policy, interestYear(state)))
    state.indexLink = { ...link, uncounted: link.uncounted + premiums };
}

/** The monthiversary in the calendar month that holds the index period's last day. */
export function lastIndexMonthiversary({ policy, state }: Run): number {
  return dayOf(policy.terms.contractDate) === 1 ? state.indexEndMonth - 1 : state.indexEndMonth;
}

/** What the index gives beyond the 확정이율 interest already credited. */
function excessInterest({ policy, state }: Run, year: number): Decimal {
  if (!state.indexLink?.linked) return ZERO;
  const { basePremium } = state.cover;
  const notional =
    policy.premiumCount === 1
      ? basePremium
      : basePremium.times(Math.max(0, state.premiumsCredited - state.indexLink.uncounted - 1));
  if (notional.isZero()) return ZERO;
  const rate = policy.market.indexRate(evaluationStart(policy, year), state.indexLink.participationOption);
  return won(atLeastZero(won(notional.times(rate)).minus(state.indexMinimum)));
}

/** A contract that ends after an evaluation year but before its payment day still gets that year's interest. */
export function earnedIndexInterest(run: Run): Decimal {
  const { policy, state } = run;
  const year = interestYear(state);
  if (!state.indexLink || year < 0) return ZERO;
  // A lapsed state still stands on the day of its lapse.
  return policy.calendar.dateAt(state) >= evaluationStart(policy, year + 1)
    ? excessInterest(run, year)
    : ZERO;
}

/** On a monthiversary: pays the year just ended, then starts the next or ends the index period. */
export function turnIndexYear(run: Run): void {
  const { policy, state } = run;
  if (state.month > state.indexEndMonth) return;
  if (state.month === lastIndexMonthiversary(run) - 3) recordExtendable(run);
  const link = state.indexLink;
  if (!link || state.month % 12 !== 1) return;

  const year = interestYear(state);
  const interest = excessInterest(run, year - 1);
  credit(state, 'index', interest);
  state.indexInterest = state.indexInterest.plus(interest);
  note(run, '주가지수연동이자', interest, policy.features.index?.clauses.interest);
  state.indexMinimum = ZERO;

  if (inIndexPeriod(state)) {
    const { linked, participationOption } = choiceFor(link, year);
    const available = !policy.market.isIndexSuspended(evaluationStart(policy, year));
    state.indexLink = { ...link, linked: linked && available, participationOption, uncounted: 0 };
    state.indexYears = [...state.indexYears, { linked: linked && available, participationOption }];
  } else {
    state.indexLink = undefined;
    state.base = state.base.plus(state.index);
    state.index = ZERO;
  }
}

function recordExtendable({ policy, state }: Run): void {
  const extension = policy.offer.index?.extension;
  if (!extension || !state.indexLink) return;
  const needed = state.premiumsPaid.times(extension.minRefundRatio ?? 0);
  state.indexLink = { ...state.indexLink, extendable: surrenderValue(policy, state).gte(needed) };
}
