import { addMonths } from './dates';

/** A calendar month, YYYY-MM. */
export type Month = string;

export function monthsBefore(month: Month, count: number): Month {
  return addMonths(`${month}-01`, -count).slice(0, 7);
}

/** `count` months in a row, oldest first, the last of them `lag` months before `month`. */
export function monthsEnding(month: Month, lag: number, count: number): Month[] {
  return Array.from({ length: count }, (_, index) => monthsBefore(month, lag + count - 1 - index));
}

/** "2026-03" → "2026년 3월". */
export function monthLabel(month: Month): string {
  return `${month.slice(0, 4)}년 ${Number(month.slice(5, 7))}월`;
}
