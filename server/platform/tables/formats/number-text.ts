import { addDays } from '../../../../shared/dates';
import { dec } from '../../../../shared/money';

const LAST_DAY_NUMBER = 2_500_000;

/** How the numbers of one display format are written as text. The format may hold meaning: a date, %, a leading zero. */
export function numberText(format: string, date1904: boolean): (value: number) => string {
  const codes = (format.split(';')[0] ?? '').replace(/"[^"]*"|\\.|\[[^\]]*\]|[_*].|general|G\/표준/gi, '');
  if (/[yd]|mmm/i.test(codes)) {
    const dayZero = date1904 ? '1904-01-01' : '1899-12-30';
    // 19860310 typed into a date cell is no day number.
    return (value) =>
      value >= 0 && value < LAST_DAY_NUMBER
        ? addDays(dayZero, Math.floor(value + 1e-8)) + timeOf(value, codes)
        : plain(value);
  }
  if (codes.includes('%')) return (value) => `${plain(value * 100)}%`;
  const digits = /^0[0 -]+$/.test(codes) ? codes.replace(/[ -]/g, '').length : 0;
  return (value) =>
    Number.isInteger(value) && value >= 0 ? plain(value).padStart(digits, '0') : plain(value);
}

/** Only where the cell shows it. A bank's time tells two equal deposits apart. */
function timeOf(value: number, codes: string): string {
  const seconds = Math.round((value % 1) * 86_400) % 86_400;
  return seconds > 0 && /h/i.test(codes) ? ` ${new Date(seconds * 1000).toISOString().slice(11, 19)}` : '';
}

/** Excel keeps 15 digits, so 0.30000000000000004 is 0.3. */
function plain(value: number): string {
  if (!Number.isFinite(value)) return '#NUM!';
  return Number.isSafeInteger(value) ? String(value) : dec(value.toPrecision(15)).toFixed();
}
