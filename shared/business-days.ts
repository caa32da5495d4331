import { addDays, isWeekend, type LocalDate, yearOf } from './dates';
import { publicHolidays } from './holidays';

/** 임시공휴일 that an admin has recorded, which no rule foresees. */
export type DeclaredHolidays = ReadonlySet<LocalDate>;

const NONE: DeclaredHolidays = new Set();

export function isBusinessDay(date: LocalDate, declared = NONE): boolean {
  return !isWeekend(date) && !declared.has(date) && !publicHolidays(yearOf(date)).has(date);
}

export function businessDayOnOrAfter(date: LocalDate, declared = NONE): LocalDate {
  let day = date;
  while (!isBusinessDay(day, declared)) day = addDays(day, 1);
  return day;
}

/** "N영업일 전": the Nth business day before `date`, not counting `date` itself. */
export function businessDaysBefore(date: LocalDate, count: number, declared = NONE): LocalDate {
  let day = date;
  for (let left = count; left > 0;) {
    day = addDays(day, -1);
    if (isBusinessDay(day, declared)) left -= 1;
  }
  return day;
}
