import { addMonths, type LocalDate } from '../../../shared/dates';
import type { Violation } from '../../../shared/violations';
import type { Run } from '../fold/state';
import type { Policy } from '../policy/policy';
import { CLAIM_LAW } from './rules';

const { monthsFromFinding, yearsFromContract, yearsWithoutEvent } = CLAIM_LAW.nonDisclosure;

function tooLate(message: string): Violation {
  return { code: 'DEADLINE', message: `${message} 계약 전 알릴 의무 위반으로 해지할 수 없습니다.` };
}

/** Cover starts anew at a 부활. A death that ends the run is an event on its own day. */
export function checkYearsOfCover({ state, date }: Run): Violation | undefined {
  const settled = addMonths(state.statusSince, 12 * yearsWithoutEvent);
  const hadEvent = state.waivedAfter !== undefined || state.riderClaims.some((claim) => claim.date < settled);
  return date < settled || hadEvent
    ? undefined
    : tooLate(`보장개시일부터 지급사유 없이 ${yearsWithoutEvent}년이 지났습니다.`);
}

/** These two limits bind the day on which the company acts, whatever date its entry bears. */
export function checkTimeToEnd(
  { terms }: Policy,
  foundOn: LocalDate | undefined,
  today: LocalDate,
): Violation | undefined {
  if (foundOn === undefined || foundOn < terms.contractDate || foundOn > today)
    return {
      code: 'INVALID_INPUT',
      field: 'foundOn',
      message: '위반 사실을 안 날을 계약일부터 오늘 사이로 입력하세요.',
    };
  if (today > addMonths(foundOn, monthsFromFinding))
    return tooLate(`위반 사실을 안 날부터 ${monthsFromFinding}개월이 지났습니다.`);
  if (today > addMonths(terms.contractDate, 12 * yearsFromContract))
    return tooLate(`계약일부터 ${yearsFromContract}년이 지났습니다.`);
  return undefined;
}
