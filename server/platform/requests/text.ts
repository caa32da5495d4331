import { josa } from 'es-hangul';
import type { Violation } from '../../../shared/violations';

import { refuse, refuseIfAny } from './errors';

const RESIDENT_NUMBER = /(?<!\d)\d{2}(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])\s*[-‐-―−.]?\s*[1-8]\d{6}(?!\d)/;
// Control characters, lone surrogates, and the marks that reverse the direction of the text around them.
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069]/u;
const INVISIBLE = /[\s\p{Default_Ignorable_Code_Point}]/gu;

interface TextRule {
  /** Path of the input field, such as "policyholder.name". */
  field: string;
  /** What the user calls it, such as "계약자 이름". */
  label: string;
  /** Default 100. */
  maxLength?: number;
  optional?: boolean;
  multiline?: boolean;
}

/** The form in which text is stored and searched: macOS sends Hangul decomposed. */
export function cleanText(text: string): string {
  return text.normalize('NFC').trim();
}

function hasResidentNumber(text: string): boolean {
  return RESIDENT_NUMBER.test(text.normalize('NFKC'));
}

function problemWith(
  text: string,
  { label, maxLength = 100, optional, multiline }: TextRule,
): string | undefined {
  if (!optional && text.replace(INVISIBLE, '') === '') return `${josa(label, '을/를')} 입력해 주세요.`;
  if (text.length > maxLength) return `${josa(label, '은/는')} ${maxLength}자 이내로 입력해 주세요.`;
  if (UNPRINTABLE.test(multiline ? text.replace(/[\r\n\t]/g, '') : text))
    return `${label}에는 제어 문자를 쓸 수 없습니다.`;
  if (hasResidentNumber(text))
    return `${label}에 주민등록번호를 적을 수 없습니다. 지우고 다시 입력해 주세요.`;
  return undefined;
}

/** Checks a name or free text as `cleanText` would store it. */
export function checkText(text: string | null | undefined, rule: TextRule): Violation[] {
  const message = problemWith(cleanText(text ?? ''), rule);
  return message === undefined ? [] : [{ code: 'INVALID_INPUT', message, field: rule.field }];
}

/** A reason as it is stored, or a Refusal. */
export function requireReason(reason: string | undefined, label = '사유'): string {
  if (cleanText(reason ?? '') === '')
    refuse('REASON_REQUIRED', `${josa(label, '을/를')} 입력해 주세요.`, 'reason');
  refuseIfAny(checkText(reason, { field: 'reason', label, maxLength: 500, multiline: true }));
  return cleanText(reason ?? '');
}
