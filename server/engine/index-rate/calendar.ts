import { addDays, isWeekend, type LocalDate, yearOf } from '../../../shared/dates';
import { publicHolidays } from '../../../shared/holidays';

const LAST_SATURDAY_SESSION = '1998-12-05';
/** From here on the market has closed only on public holidays and the year's last weekday. */
export const CALENDAR_CERTAIN_FROM = '2001-01-01';

/** Whether the calendar alone says that the stock market held no session. */
export function isClosedByCalendar(date: LocalDate): boolean {
  const isSaturday = isWeekend(date) && isWeekend(addDays(date, 1));
  if (isWeekend(date) && !(isSaturday && date <= LAST_SATURDAY_SESSION)) return true;
  return publicHolidays(yearOf(date)).has(date) || isYearEndClosure(date);
}

/** The year's last weekday; until 2000, a recess of several days around the new year. */
function isYearEndClosure(date: LocalDate): boolean {
  const day = date.slice(5);
  if (date < CALENDAR_CERTAIN_FROM) return day >= '12-27' || day <= '01-03';
  return day === '12-31' || (day >= '12-29' && isWeekend(addDays(date, 1)));
}
