import { businessDayOnOrAfter, type DeclaredHolidays } from '../../../shared/business-days';
import { addDays, addMonths, daysBetween, type LocalDate } from '../../../shared/dates';
import { dec, Decimal, sum, type Won, won, ZERO } from '../../../shared/money';
import { averageDeclaredRate, growthOver, loanRate, stretchAt } from '../fold/rates';
import type { Policy } from '../policy/policy';
import { CLAIM_LAW } from './rules';

/** What a payout earns while it waits. */
export interface InterestTerms {
  /** An insured event's benefit bears surcharges when late. */
  isClaim: boolean;
  principal: Won;
  arisenOn: LocalDate;
  /** From when it earns as money that nobody has claimed. */
  unclaimedSince: LocalDate | null;
  /** The part of it that is 선납보험료, where the filing credits that until it is paid. */
  prepaid: Won;
  claimedOn: LocalDate | null;
  dueOn: LocalDate | null;
}

export function dueDayOf(claimedOn: LocalDate, hasInquiry: boolean, holidays?: DeclaredHolidays): LocalDate {
  let day = claimedOn;
  for (
    let left = hasInquiry ? CLAIM_LAW.businessDaysWithInquiry : CLAIM_LAW.businessDaysToPay;
    left > 0;
    left -= 1
  )
    day = businessDayOnOrAfter(addDays(day, 1), holidays);
  return day;
}

function earlierOf(one: LocalDate, other: LocalDate | null): LocalDate {
  return other !== null && other < one ? other : one;
}

/** Simple by days within a year and compounded yearly, over the days from `from` up to the eve of `to`. */
function interestOver(
  policy: Policy,
  principal: Decimal,
  [from, to]: [LocalDate, LocalDate],
  rateOn: (day: LocalDate) => Decimal,
  changes: LocalDate[] = [],
): Decimal {
  const { market, calendar } = policy;
  let balance = principal;
  for (let year = 0; addMonths(from, 12 * year) < to; year += 1) {
    const [start, full] = [addMonths(from, 12 * year), addMonths(from, 12 * year + 12)];
    const end = earlierOf(full, to);
    const anniversary = calendar.monthiversary(12 * (Math.floor(calendar.positionOf(start).month / 12) + 1));
    const cuts = [...changes, anniversary, ...market.declared.map((step) => step.from)]
      .filter((day) => day > start && day < end)
      .sort();
    const rateDays = sum(
      [start, ...cuts].map((day, at) => rateOn(day).times(daysBetween(day, cuts[at] ?? end))),
    );
    balance = balance.plus(balance.times(rateDays).div(end === full ? daysBetween(start, end) : 365));
  }
  return won(balance.minus(principal));
}

function unclaimedInterest(
  policy: Policy,
  { principal, unclaimedSince: since, claimedOn }: InterestTerms,
  paidOn: LocalDate,
): Decimal {
  if (since === null) return ZERO;
  const { market, tariff, basis, terms } = policy;
  const { firstYear, later } = CLAIM_LAW.unclaimedShare;
  const until = earlierOf(earlierOf(paidOn, claimedOn), addMonths(since, 12 * CLAIM_LAW.barredAfterYears));
  return interestOver(policy, dec(principal), [since, until], (day) => {
    const rate =
      tariff.sampleRate === undefined
        ? averageDeclaredRate(basis, terms.contractDate)
        : (market.declared.findLast(({ from }) => from <= day)?.rate ?? tariff.sampleRate);
    return dec(rate).times(day < addMonths(since, 12) ? firstYear : later);
  });
}

function prepaidInterest(
  policy: Policy,
  { prepaid, arisenOn, dueOn }: InterestTerms,
  paidOn: LocalDate,
): Decimal {
  const until = earlierOf(paidOn, dueOn);
  if (prepaid === '0' || until <= arisenOn) return ZERO;
  const { calendar } = policy;
  const growth = growthOver(policy, {
    from: calendar.positionOf(arisenOn),
    to: calendar.positionOf(until),
    indexEndMonth: 0,
  });
  return won(growth.minus(1).times(prepaid));
}

function lateInterest(
  policy: Policy,
  { isClaim, dueOn }: InterestTerms,
  principal: Decimal,
  paidOn: LocalDate,
): Decimal {
  if (dueOn === null) return ZERO;
  const bands = isClaim
    ? CLAIM_LAW.lateSurcharges.map(({ fromDay, rate }) => ({ from: addDays(dueOn, fromDay), rate }))
    : [];
  const rateOn = (day: LocalDate): Decimal => {
    const { declared } = stretchAt(policy, policy.calendar.positionOf(day), 0);
    return loanRate(policy, declared).value.plus(bands.findLast(({ from }) => from <= day)?.rate ?? 0);
  };
  return interestOver(
    policy,
    principal,
    [addDays(dueOn, 1), addDays(paidOn, 1)],
    rateOn,
    bands.map(({ from }) => from),
  );
}

export function interestOnPayout(policy: Policy, terms: InterestTerms, paidOn: LocalDate): Decimal {
  const untilDue = unclaimedInterest(policy, terms, paidOn).plus(prepaidInterest(policy, terms, paidOn));
  return untilDue.plus(lateInterest(policy, terms, untilDue.plus(terms.principal), paidOn));
}
