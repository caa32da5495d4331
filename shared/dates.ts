import { LocalDate as CalendarDate } from '@js-joda/core';

/** A calendar date in Korea, YYYY-MM-DD. Such strings compare in date order. */
export type LocalDate = string;

const ISO_DATE = /^\d{4}-\d{2}-\d{2}$/;
const SEOUL_OFFSET_MS = 9 * 60 * 60 * 1000;

// Slicing is many times quicker than the library's general parser, and the fold handles dates by the thousand.
function calendar(date: LocalDate): CalendarDate {
  return CalendarDate.of(yearOf(date), Number(date.slice(5, 7)), dayOf(date));
}

export function yearOf(date: LocalDate): number {
  return Number(date.slice(0, 4));
}

export function dayOf(date: LocalDate): number {
  return Number(date.slice(8, 10));
}

export function isLocalDate(text: string): boolean {
  if (!ISO_DATE.test(text)) return false;
  try {
    calendar(text);
    return true;
  } catch {
    return false;
  }
}

/** The date in Seoul at an instant, whatever the machine's time zone. Korea keeps no summer time. */
export function dateInSeoul(instant: Date): LocalDate {
  return new Date(instant.getTime() + SEOUL_OFFSET_MS).toISOString().slice(0, 10);
}

export function addDays(date: LocalDate, days: number): LocalDate {
  return calendar(date).plusDays(days).toString();
}

/** The 31st becomes the 28th in February, so always count from the original date. */
export function addMonths(date: LocalDate, months: number): LocalDate {
  return calendar(date).plusMonths(months).toString();
}

export function lastDayOfMonth(date: LocalDate): LocalDate {
  const day = calendar(date);
  return day.withDayOfMonth(day.lengthOfMonth()).toString();
}

export function daysBetween(from: LocalDate, to: LocalDate): number {
  return calendar(to).toEpochDay() - calendar(from).toEpochDay();
}

/** How many monthiversaries of `from` have come by `to`: from 01-31, one has come on 02-28. */
export function wholeMonthsBetween(from: LocalDate, to: LocalDate): number {
  const months = (yearOf(to) - yearOf(from)) * 12 + Number(to.slice(5, 7)) - Number(from.slice(5, 7));
  return addMonths(from, months) > to ? months - 1 : months;
}

/** Monday is 1 and Sunday 7. */
export function dayOfWeek(date: LocalDate): number {
  return calendar(date).dayOfWeek().value();
}

export function isWeekend(date: LocalDate): boolean {
  return dayOfWeek(date) >= 6;
}
