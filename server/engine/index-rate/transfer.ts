import { addDays, dayOf, lastDayOfMonth, type LocalDate } from '../../../shared/dates';

/**
 * The last day to move money between the general and the special account: the month's end for a cause on the
 * 1st to the 15th, and the 15th of the next month for a later one.
 */
export function transferDeadline(causeDate: LocalDate): LocalDate {
  return addDays(lastDayOfMonth(causeDate), dayOf(causeDate) <= 15 ? 0 : 15);
}
