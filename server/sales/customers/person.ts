import { actualAge } from '../../../shared/age';
import type { LocalDate } from '../../../shared/dates';
import { parsePhone } from '../../../shared/phone';
import type { Violation } from '../../../shared/violations';
import { checkText, cleanText } from '../../platform';

const OLDEST_AGE = 120;

export interface Person {
  name: string;
  birthDate: LocalDate;
}

export function isSamePerson(one: Person, other: Person): boolean {
  return cleanText(one.name) === cleanText(other.name) && one.birthDate === other.birthDate;
}

/** `label` is the person's role in Korean, such as "계약자"; `path` the input field that holds the person, if any. */
export function checkPerson(person: Person, label: string, on: LocalDate, path?: string): Violation[] {
  const prefix = path ? `${path}.` : '';
  const violations = checkText(person.name, { field: `${prefix}name`, label: `${label} 이름` });
  if (person.birthDate > on || actualAge(person.birthDate, on) > OLDEST_AGE) {
    violations.push({
      code: 'INVALID_INPUT',
      message: `${label} 생년월일을 확인해 주세요. ${on} 기준 만 0~${OLDEST_AGE}세여야 합니다.`,
      field: `${prefix}birthDate`,
    });
  }
  return violations;
}

export function checkPhone(phone: string | undefined): Violation[] {
  if (!phone?.trim() || parsePhone(phone)) return [];
  return [{ code: 'INVALID_INPUT', message: '연락처는 010-1234-5678처럼 입력해 주세요.', field: 'phone' }];
}
