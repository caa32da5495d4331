import * as holidaysByYear from '@hyunbinseo/holidays-kr/all';
import { addDays, isWeekend, type LocalDate } from './dates';

const GAZETTED = new Set(Object.values(holidaysByYear).flatMap((year) => Object.keys(year)));
// These hold in years that the gazetted tables do not reach. Insurers also close on 근로자의 날, 05-01.
const FIXED = new Set(['01-01', '03-01', '05-01', '05-05', '06-06', '08-15', '10-03', '10-09', '12-25']);

/** 임시공휴일 that an admin has recorded, which no rule foresees. */
export type DeclaredHolidays = ReadonlySet<LocalDate>;

const NONE: DeclaredHolidays = new Set();

export function isBusinessDay(date: LocalDate, declared = NONE): boolean {
  return !isWeekend(date) && !declared.has(date) && !GAZETTED.has(date) && !FIXED.has(date.slice(5));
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
