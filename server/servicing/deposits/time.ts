import type { CellType } from '../../platform/tables';

const CLOCK = /(오전|오후)?\s*(\d{1,2})\s*[:시]\s*(\d{2})(?:\s*[:분]\s*(\d{2}))?\D*?([ap]m)?$/i;

function digitsOf(...parts: number[]): string {
  return parts.map((part) => String(part).padStart(2, '0')).join('');
}

/** The time of day in a date's cell, as HHMM or HHMMSS. Midnight is what a date without a time is saved as. */
export function timeIn(text: string): string | undefined {
  const [, half, hour, minute, second, latinHalf] = CLOCK.exec(text) ?? [];
  const period = half ?? latinHalf?.toLowerCase();
  const hours = period ? (Number(hour) % 12) + (period === '오후' || period === 'pm' ? 12 : 0) : Number(hour);
  const time = hour ? digitsOf(hours, Number(minute)) + (second ?? '') : /^\d{8}(\d{6})$/.exec(text)?.[1];
  return Number(time) > 0 ? time : undefined;
}

/** A time only tells deposits apart, so one that cannot be read counts as none. */
export const timeCell: CellType<string | undefined> = () => (text) => {
  if (/^\d{5,6}$/.test(text)) return text.padStart(6, '0');
  if (!/^0\.\d+$/.test(text)) return timeIn(text);
  const seconds = Math.round(Number(text) * 86_400);
  return digitsOf(Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60);
};
