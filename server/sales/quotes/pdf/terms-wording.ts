import { formatElapsed, formatPercent, formatWon } from '../../../../shared/format';
import { ANNUITY_FORM_NAMES } from '../../../../shared/names';
import type { RateBand } from '../../../engine/model/quote';
import type { PayoutChoice } from '../../../engine/model/terms';
import type { PrintableQuote } from './printable-quote';

export function payoutName({ form, years }: PayoutChoice): string {
  const name = ANNUITY_FORM_NAMES[form];
  if (years === undefined) return name;
  return `${name} (${years}년 ${form === 'CERTAIN' ? '지급' : '보증'})`;
}

export function isSinglePremium(quote: PrintableQuote): boolean {
  return quote.premiumCount === 1;
}

export function premiumLabel(quote: PrintableQuote): string {
  return isSinglePremium(quote) ? '일시납 보험료' : '월 납입보험료';
}

export function termName({ terms }: PrintableQuote): string {
  if (terms.annuity) return `${terms.annuity.startAge}세 연금개시`;
  return terms.termYears === undefined ? '종신' : `${terms.termYears}년 만기`;
}

export function payPeriodName(quote: PrintableQuote): string {
  return isSinglePremium(quote) ? '일시납' : `${formatElapsed(quote.premiumCount)}납`;
}

/** "5년 이하 1.25%, 10년 이하 1.0%, 10년 초과 0.5%". */
export function rateBandsText(bands: RateBand[]): string {
  const spanOf = ({ fromMonth, toMonth }: RateBand): string => {
    if (toMonth !== undefined) return `${formatElapsed(toMonth)} 이하`;
    return fromMonth > 1 ? `${formatElapsed(fromMonth - 1)} 초과` : '전 기간';
  };
  return bands.map((band) => `${spanOf(band)} 연 ${formatPercent(band.rate, 2)}`).join(', ');
}

export function wonRange(least: string, most: string): string {
  return least === most ? formatWon(least) : `${formatWon(least)} ~ ${formatWon(most)}`;
}
