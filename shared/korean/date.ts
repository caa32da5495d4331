import { isLocalDate, type LocalDate } from '../dates';
import { accept, normalizeTyped, type Parsed, refuse } from './parsed';

const COMPACT = /^(\d{4}|\d{2})(\d{2})(\d{2})$/;
const SEPARATED = /^(\d{4}|\d{2})(?: ?[-./년] ?| )(\d{1,2})(?: ?[-./월] ?| )(\d{1,2}) ?[.일]?$/;

export const NO_SUCH_DATE = '달력에 없는 날짜입니다. 월과 일을 확인해 주세요.';

/** The year as typed, in two digits or four, and the rest as MM-DD. */
export function splitDate(typed: string): { year: string; monthDay: string } | undefined {
  const [, year, month, day] = COMPACT.exec(typed) ?? SEPARATED.exec(typed) ?? [];
  if (!year || !month || !day) return undefined;
  return { year, monthDay: `${month.padStart(2, '0')}-${day.padStart(2, '0')}` };
}

/** Reads 20260315, 2026-03-15, 2026.3.15 and 2026년 3월 15일. The year needs all four digits. */
export function parseDate(text: string): Parsed<LocalDate> {
  const parts = splitDate(normalizeTyped(text));
  if (parts?.year.length !== 4) return refuse('날짜를 20260315 또는 2026.3.15처럼 입력해 주세요.');
  if (parts.year < '1900') return refuse('1900년 이후의 날짜를 입력해 주세요.');
  const date = `${parts.year}-${parts.monthDay}`;
  return isLocalDate(date) ? accept(date) : refuse(NO_SUCH_DATE);
}
