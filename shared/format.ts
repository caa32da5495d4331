import type { LocalDate } from './dates';
import { dec, type Numeric } from './money';

/** 1234567 → "1,234,567". */
export function formatNumber(amount: Numeric): string {
  const [whole = '', fraction] = dec(amount).toFixed().split('.');
  const grouped = whole.replace(/\B(?=(\d{3})+$)/g, ',');
  return fraction === undefined ? grouped : `${grouped}.${fraction}`;
}

/** 1234567 → "1,234,567원". */
export function formatWon(amount: Numeric): string {
  return `${formatNumber(amount)}원`;
}

const KOREAN_UNITS = ['', '만', '억', '조', '경'];

/** As it is spoken, with nothing rounded away: 120000000 → "1억 2,000만원". */
export function formatWonInWords(amount: Numeric): string {
  const value = dec(amount);
  const groups = value
    .abs()
    .toFixed(0)
    .split(/(?=(?:\d{4})+$)/);
  if (groups.length > KOREAN_UNITS.length) return formatWon(value);
  const words = groups
    .map((digits, index) => ({ digits, unit: KOREAN_UNITS[groups.length - 1 - index] ?? '' }))
    .filter(({ digits }) => Number(digits) > 0)
    .map(({ digits, unit }) => formatNumber(digits) + unit);
  return `${value.lt(0) ? '-' : ''}${words.join(' ') || '0'}원`;
}

/** "0.0235" → "2.35%". Shows every digit the rate has, and pads to `minimumPlaces`. */
export function formatPercent(rate: Numeric, minimumPlaces = 0): string {
  const percent = dec(rate).times(100);
  return `${percent.toFixed(Math.max(minimumPlaces, percent.decimalPlaces()))}%`;
}

/** "2026-03-05" → "2026년 3월 5일". */
export function formatDate(date: LocalDate): string {
  const [year, month, day] = date.split('-').map(Number);
  return `${year}년 ${month}월 ${day}일`;
}

/** 3 → "3개월", 24 → "2년", 27 → "2년 3개월". */
export function formatElapsed(months: number): string {
  const years = Math.floor(months / 12);
  const rest = months % 12;
  if (years === 0) return `${rest}개월`;
  return rest === 0 ? `${years}년` : `${years}년 ${rest}개월`;
}
