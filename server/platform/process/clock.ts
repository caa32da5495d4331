import { dateInSeoul, type LocalDate } from '../../../shared/dates';

/** A moment in UTC, as `Date.toISOString` writes it. Such strings compare in time order. */
export type Instant = string;

/** Fixing the business date leaves real time running, so sessions and keys still expire. */
export class Clock {
  constructor(public fixedDate?: LocalDate) {}

  now(): Instant {
    return new Date().toISOString();
  }

  today(): LocalDate {
    return this.fixedDate ?? dateInSeoul(new Date(this.now()));
  }
}

export function addMilliseconds(instant: Instant, milliseconds: number): Instant {
  return new Date(Date.parse(instant) + milliseconds).toISOString();
}

export function startOfDayInSeoul(date: LocalDate): Instant {
  return new Date(`${date}T00:00:00+09:00`).toISOString();
}
