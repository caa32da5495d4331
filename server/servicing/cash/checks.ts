import type { LocalDate } from '../../../shared/dates';
import { formatWon } from '../../../shared/format';
import { dec, type Numeric } from '../../../shared/money';
import { type Context, refuse } from '../../platform';

/** `name` says what `most` is, such as "남은 가수금". */
export function requireAmountWithin(amount: Numeric, most: Numeric, name: string, field = 'amount'): void {
  if (dec(most).isZero()) refuse('NOTHING_DUE', `${name}이 없습니다. 이미 처리되었는지 확인해 주세요.`);
  if (dec(amount).lte(0)) refuse('INVALID_INPUT', '금액은 1원 이상으로 입력해 주세요.', field);
  if (dec(amount).gt(most))
    refuse('INVALID_INPUT', `${formatWon(amount)}은 ${name} ${formatWon(most)}보다 많습니다.`, field);
}

export function requirePastDay(
  { today }: Context,
  date: LocalDate,
  field: string,
  earliest: LocalDate,
): void {
  if (date < earliest || date > today)
    refuse('TRANSACTION_DATE', `${earliest}부터 오늘(${today}) 사이의 날짜를 입력해 주세요.`, field);
}
