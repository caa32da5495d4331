import { formatElapsed, formatWonInWords } from '@shared/format';
import type { AnnuityForm } from '@shared/generated/graphql';
import type { Won } from '@shared/money';
import { ANNUITY_FORM_NAMES } from '@shared/names';

export const AMOUNT_LABELS = {
  monthlyPremium: '월 기본보험료',
  singlePremium: '일시납 기본보험료',
  sumInsured: '보험가입금액',
};

/** Every product and rider is 무배당, so a list of them reads better without the word. */
export function shortName(name: string): string {
  return name.replace(/^무배당 /, '');
}

export function describePayment(paymentYears: number | null | undefined): string {
  return paymentYears ? `${paymentYears}년납` : '일시납';
}

/** "10년 만기 5년납", or "7년납" where there is no term. */
export function describePeriods(terms: { termYears?: number | null; paymentYears?: number | null }): string {
  const payment = describePayment(terms.paymentYears);
  return terms.termYears ? `${terms.termYears}년 만기 ${payment}` : payment;
}

export function describePayout({ form, years }: { form: AnnuityForm; years?: number | null }): string {
  const name = ANNUITY_FORM_NAMES[form];
  return years ? `${name} ${years}년 ${form === 'CERTAIN' ? '지급' : '보증'}` : name;
}

export function describeRange(min: Won, max: Won | null | undefined): string {
  return max ? `${formatWonInWords(min)} ~ ${formatWonInWords(max)}` : `${formatWonInWords(min)} 이상`;
}

export function premiumLabel(premiumCount: number): string {
  return premiumCount === 1 ? '일시납 보험료' : '월 보험료';
}

/** For the time axis of a chart. */
export function formatMonth(months: number): string {
  return months === 0 ? '가입' : formatElapsed(months);
}
