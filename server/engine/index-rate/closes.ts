import { addDays, type LocalDate } from '../../../shared/dates';
import { MarketDataMissing } from '../model/market';
import { CALENDAR_CERTAIN_FROM, isClosedByCalendar } from './calendar';

export interface CloseHistory {
  closes: ReadonlyMap<LocalDate, string>;
  /** Days without a session that the calendar cannot know, as an admin recorded them. */
  closedDays: ReadonlySet<LocalDate>;
}

export interface Close {
  date: LocalDate;
  close: string;
}

/** Before the calendar is certain, this many days between two closes may pass for closures that it lacks. */
const UNEXPLAINED_DAYS_ALLOWED = 2;

/**
 * The close of `date`, or of the last session before it where the market was closed (5.다.(1)(가)).
 * It steps back only over days known to be closed, so a hole in the data never yields an older close.
 */
export function closeFor(history: CloseHistory, date: LocalDate): Close {
  for (let day = date; ; day = addDays(day, -1)) {
    const close = history.closes.get(day);
    if (close !== undefined) return { date: day, close };
    if (isMissingSession(history, day)) {
      throw new MarketDataMissing(
        `${day}의 KOSPI200 종가가 없습니다. 종가를 가져오거나, 휴장일이었다면 휴장일로 등록해야 합니다.`,
      );
    }
  }
}

/** Whether the day should have a close and has none. */
export function isMissingSession(history: CloseHistory, date: LocalDate): boolean {
  if (!isUnexplained(history, date)) return false;
  if (date >= CALENDAR_CERTAIN_FROM) return true;
  const others = unexplainedUntilClose(history, date, -1) + unexplainedUntilClose(history, date, 1);
  return 1 + others > UNEXPLAINED_DAYS_ALLOWED;
}

function isUnexplained({ closes, closedDays }: CloseHistory, date: LocalDate): boolean {
  return !closes.has(date) && !closedDays.has(date) && !isClosedByCalendar(date);
}

function unexplainedUntilClose(history: CloseHistory, from: LocalDate, step: 1 | -1): number {
  let count = 0;
  let day = addDays(from, step);
  while (!history.closes.has(day) && count < UNEXPLAINED_DAYS_ALLOWED) {
    if (isUnexplained(history, day)) count += 1;
    day = addDays(day, step);
  }
  return count;
}
