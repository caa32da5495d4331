import { formatNumber } from '@shared/format';
import { dec, type Rate } from '@shared/money';

/** "1234.5" → "1,234.50", as the exchange prints it. */
export function formatClose(close: string): string {
  const [whole, fraction = ''] = formatNumber(close).split('.');
  return `${whole}.${fraction.padEnd(2, '0')}`;
}

/** A signed percentage rounded to four places. For show only: the rate is worked from every digit. */
export function formatChange(change: Rate): string {
  const percent = dec(change).times(100).toDecimalPlaces(4);
  return `${percent.gt(0) ? '+' : ''}${percent.toFixed(4)}%`;
}
