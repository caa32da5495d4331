import { isSameName } from '../../../shared/confirmation';
import type { Violation } from '../../../shared/violations';
import { checkText, cleanText } from '../../platform';

export const MAX_GUARDIANS = 2;

interface Guardianship {
  names: string[];
  soleGuardianReason?: string;
  /** The input field that lists them. */
  field: string;
}

/** Two 친권자 sign for a minor, unless the input says why only one can. No one signs for an adult. */
export function checkGuardians(
  { names, soleGuardianReason, field }: Guardianship,
  policyholderName: string,
  needsGuardians: boolean,
): Violation[] {
  const refusal = (code: Violation['code'], message: string): Violation[] => [{ code, message, field }];
  const [first, second] = names;

  if (!needsGuardians) {
    return first === undefined
      ? []
      : refusal('INVALID_INPUT', '만 19세 이상인 계약자에게는 친권자 서명을 받지 않습니다.');
  }
  if (names.length > MAX_GUARDIANS) return refusal('INVALID_INPUT', '친권자는 두 명까지 서명할 수 있습니다.');
  if (first === undefined || (second === undefined && !soleGuardianReason?.trim())) {
    return refusal(
      'GUARDIAN_REQUIRED',
      '계약자가 만 19세 미만이므로 친권자 두 분의 서명이 필요합니다. 한 분만 서명할 때에는 그 사유를 적어 주세요.',
    );
  }
  if (names.some((name) => isSameName(name, policyholderName))) {
    return refusal('GUARDIAN_REQUIRED', '계약자 본인은 친권자로 서명할 수 없습니다.');
  }
  if (second === undefined) {
    return checkText(soleGuardianReason, {
      field: 'soleGuardianReason',
      label: '친권자 한 분만 서명하는 사유',
    });
  }
  const isOnePerson = first.trim() !== '' && isSameName(first, second);
  return isOnePerson
    ? refusal('GUARDIAN_REQUIRED', '두 친권자의 이름이 같습니다. 두 분이 각각 서명해 주세요.')
    : [];
}

/** A reason belongs on the form only when one 친권자 signs alone. */
export function reasonOnRecord({ names, soleGuardianReason = '' }: Guardianship): string | null {
  return names.length === 1 ? cleanText(soleGuardianReason) : null;
}
