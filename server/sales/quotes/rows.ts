import { dec } from '../../../shared/money';
import { breakEvenMonth } from '../../engine';
import type { Illustration, IllustrationRow } from '../../engine/model/quote';
import { badInput } from '../../platform';

/** A rise in the 환급률 within one month that a chart should draw as a step. */
const STEP = '0.02';

export function rowsAt(illustration: Illustration, months = illustration.defaultMonths): IllustrationRow[] {
  const { lastMonth } = illustration;
  const outside = months.find((month) => month < 0 || month > lastMonth);
  if (outside !== undefined)
    throw badInput(`months는 0 이상 ${lastMonth} 이하여야 합니다. ${outside}개월은 예시 기간을 벗어납니다.`);
  return months.map((month) => illustration.rowAt(month));
}

export function chartRows(illustration: Illustration): IllustrationRow[] {
  const { lastMonth } = illustration;
  const ratioAt = (month: number): string => illustration.rowAt(month).refundRatio;
  const months = new Set([0, breakEvenMonth(illustration) ?? 0, lastMonth]);
  for (let month = 12; month <= lastMonth; month += 12) {
    months.add(month);
    if (
      dec(ratioAt(month))
        .minus(ratioAt(month - 1))
        .gte(STEP)
    )
      months.add(month - 1);
  }
  return rowsAt(
    illustration,
    [...months].sort((one, other) => one - other),
  );
}
