import { addDays, daysBetween, type LocalDate } from '../../../shared/dates';
import { formatPercent } from '../../../shared/format';
import { type Decimal, dec, won, ZERO } from '../../../shared/money';
import type { Violation } from '../../../shared/violations';
import type { Run } from '../fold/state';
import type { RiderBenefit } from '../model/basis';
import type { Action } from '../model/ledger';
import { describeRider, type PricedRider } from '../policy/riders';
import { cashOut, refused, type Transaction } from './transaction';

type Claim = Action<'claimRider'>;

const LONGEST_STAY = 3650;

/** The last day of the event that is claimed for. */
export function lastDayOfClaim(date: LocalDate, { days = 1 }: Claim): LocalDate {
  return addDays(date, Math.min(Math.max(days, 1), LONGEST_STAY) - 1);
}

/** A claim that begins the day after another ends is the same stay. These are its days claimed so far. */
function daysOfStayBefore({ state, date }: Run, { code }: PricedRider): number {
  let first = date;
  for (const claim of state.riderClaims.toReversed()) {
    if (claim.rider === code && addDays(lastDayOfClaim(claim.date, claim), 1) === first) first = claim.date;
  }
  return daysBetween(first, date);
}

function paidDaysOf(stay: number, { unpaidDays = 0, mostDays = stay }: RiderBenefit): number {
  return Math.min(Math.max(0, stay - unpaidDays), mostDays);
}

function benefitOf(run: Run, rider: PricedRider, claim: Claim): Decimal {
  const { paysOn, benefit, sumInsured } = rider;
  if (!paysOn || !benefit) return ZERO;
  const { days = 0, disabilityRate = 0 } = claim;
  const before = daysOfStayBefore(run, rider);
  const paidDays = paidDaysOf(before + days, benefit) - paidDaysOf(before, benefit);
  const units = { disability: disabilityRate, hospitalStay: paidDays, diagnosis: 1 }[paysOn];
  return won(sumInsured.times(benefit.share).times(units));
}

/** Why a rider covers no event on this day, in Korean. */
function whyClosed(run: Run, rider: PricedRider): string | undefined {
  const { state, date } = run;
  const { code, name, paysOn, benefit } = rider;
  const opens = addDays(state.statusSince, benefit?.waitingDays ?? 0);
  if (date < opens) return `${name}의 보장은 ${opens}에 시작합니다.`;
  const earlier = state.riderClaims.find(
    (claim) => claim.rider === code && (paysOn === 'diagnosis' || date <= lastDayOfClaim(claim.date, claim)),
  );
  if (earlier) return `${name}의 보험금은 ${earlier.date}의 사유로 이미 지급했습니다.`;
  const isUsedUp = benefit && paidDaysOf(daysOfStayBefore(run, rider), benefit) === benefit.mostDays;
  return paysOn === 'hospitalStay' && isUsedUp
    ? `전날까지 이어진 입원으로 1회 입원당 한도인 ${benefit.mostDays}일분을 모두 지급했습니다.`
    : undefined;
}

function checkDetails(run: Run, rider: PricedRider, { days, disabilityRate }: Claim): Violation | undefined {
  const { paysOn, benefit } = rider;
  const invalid = (field: string, message: string): Violation => ({ code: 'INVALID_INPUT', field, message });
  if (paysOn !== 'hospitalStay' && days !== undefined)
    return invalid('days', '입원일수는 입원특약에만 입력합니다.');
  if (paysOn !== 'disability' && disabilityRate !== undefined)
    return invalid('disabilityRate', '장해지급률은 상해특약에만 입력합니다.');
  const leastDays = Math.max(0, (benefit?.unpaidDays ?? 0) - daysOfStayBefore(run, rider)) + 1;
  if (paysOn === 'hospitalStay' && (days === undefined || days < leastDays || days > LONGEST_STAY))
    return invalid('days', `입원일수는 ${leastDays}일부터 ${LONGEST_STAY}일까지 입력하세요.`);
  const [rate, least] = [dec(disabilityRate ?? 0), benefit?.leastDisability ?? '0'];
  if (paysOn === 'disability' && (rate.isZero() || rate.lt(least) || rate.gt(1)))
    return invalid('disabilityRate', `장해지급률은 ${formatPercent(least)}부터 100%까지 입력하세요.`);
  return undefined;
}

function riderFor({ policy }: Run, claim: Claim): PricedRider | undefined {
  return policy.riders.find(({ code }) => code === claim.rider);
}

/** A rider's benefit while the insured lives. It moves no account, and the level premium goes on. */
export const claimRider: Transaction<'claimRider'> = {
  label: '특약보험금 지급',
  dating: 'event',
  standsApart: true,
  isOffered: ({ riders }) => riders.some(({ paysOn }) => paysOn),

  allowance(run, action) {
    const clause = run.policy.features.riders?.clause;
    const held = run.policy.riders.filter(({ paysOn }) => paysOn);
    const named = held.filter(({ code }) => !action || code === action.rider);
    const open = named.filter((rider) => !whyClosed(run, rider));
    if (open.length > 0) {
      const options = open.map(({ code, name }) => ({ code, name }));
      return { options, clause, reason: open.map(describeRider).join(' / ') };
    }
    const choices = held.map(({ code, name }) => `${name}(${code})`).join(', ');
    const reasons = named.map((rider) => whyClosed(run, rider)).join(' ');
    return refused('RIDER', reasons || `이 계약에서 청구할 수 있는 특약은 ${choices}입니다.`, clause);
  },

  check(run, claim, { refusal }) {
    const rider = riderFor(run, claim);
    return refusal ?? (rider && checkDetails(run, rider, claim));
  },

  apply(run, claim) {
    const { policy, state, date } = run;
    const rider = riderFor(run, claim);
    if (!rider) return undefined;
    const amount = benefitOf(run, rider, claim);
    state.riderClaims = [...state.riderClaims, { ...claim, date }];
    const label = `${rider.name} 보험금${rider.isBenefitAssumed ? '(가정한 지급 기준)' : ''}`;
    return cashOut({ label, amount, clause: policy.features.riders?.clause });
  },
};
