import { addDays, type LocalDate } from '../../../shared/dates';
import { formatPercent } from '../../../shared/format';
import { type Decimal, dec, won, ZERO } from '../../../shared/money';
import type { Violation } from '../../../shared/violations';
import type { Run } from '../fold/state';
import type { Action } from '../model/ledger';
import { describeRider, type PricedRider } from '../policy/riders';
import { cashOut, refused, type Transaction } from './transaction';

type Claim = Action<'claimRider'>;

const LONGEST_STAY = 3650;

/** The last day of the event that is claimed for. */
export function lastDayOfClaim(date: LocalDate, { days = 1 }: Claim): LocalDate {
  return addDays(date, Math.min(Math.max(days, 1), LONGEST_STAY) - 1);
}

function benefitOf({ paysOn, benefit, sumInsured }: PricedRider, claim: Claim): Decimal {
  if (!paysOn || !benefit) return ZERO;
  const { days = 0, disabilityRate = 0 } = claim;
  const paidDays = Math.min(Math.max(0, days - (benefit.unpaidDays ?? 0)), benefit.mostDays ?? days);
  const units = { disability: disabilityRate, hospitalStay: paidDays, diagnosis: 1 }[paysOn];
  return won(sumInsured.times(benefit.share).times(units));
}

/** Why a rider covers no event on this day, in Korean. */
function whyClosed({ state, date }: Run, { code, name, paysOn, benefit }: PricedRider): string | undefined {
  const opens = addDays(state.statusSince, benefit?.waitingDays ?? 0);
  if (date < opens) return `${name}의 보장은 ${opens}에 시작합니다.`;
  const earlier = state.riderClaims.find(
    (claim) => claim.rider === code && (paysOn === 'diagnosis' || date <= lastDayOfClaim(claim.date, claim)),
  );
  return earlier && `${name}은 ${earlier.date}의 사유로 이미 지급했습니다.`;
}

function checkDetails(
  { paysOn, benefit }: PricedRider,
  { days, disabilityRate }: Claim,
): Violation | undefined {
  const invalid = (field: string, message: string): Violation => ({ code: 'INVALID_INPUT', field, message });
  if (paysOn !== 'hospitalStay' && days !== undefined)
    return invalid('days', '입원일수는 입원특약에만 입력합니다.');
  if (paysOn !== 'disability' && disabilityRate !== undefined)
    return invalid('disabilityRate', '장해지급률은 상해특약에만 입력합니다.');
  const leastDays = (benefit?.unpaidDays ?? 0) + 1;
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
    return refusal ?? (rider && checkDetails(rider, claim));
  },

  apply(run, claim) {
    const { policy, state, date } = run;
    const rider = riderFor(run, claim);
    if (!rider) return undefined;
    state.riderClaims = [...state.riderClaims, { ...claim, date }];
    const label = `${rider.name} 보험금${rider.isBenefitAssumed ? '(가정한 지급 기준)' : ''}`;
    return cashOut({ label, amount: benefitOf(rider, claim), clause: policy.features.riders?.clause });
  },
};
