import { type Month, monthLabel, monthsBefore } from '../../../shared/months';

const YIELD_NAMES = {
  KTB_3Y: '국고채(3년)',
  KTB_5Y: '국고채(5년)',
  CORPORATE_3Y: '회사채(3년, AA-)',
  MSB_1Y: '통화안정증권(1년)',
  CD_91D: 'CD(91일)',
  DEPOSIT_1Y: '정기예금(1년)',
  SPECIAL_AAA_5Y: '특수채(5년, AAA)',
} as const;

export type FormulaYield = keyof typeof YIELD_NAMES;

/** One number that a formula needs. */
export interface FormulaInput {
  /** Such as "investmentIncome", "assets.2026-02" or "KTB_5Y.2026-01". */
  key: string;
  label: string;
  unit: 'WON' | 'YEARS' | 'RATE';
  /** MARKET yields, the company's MONTHLY results, or its YEARLY figures that fix the 사업년도's weights. */
  group: 'MARKET' | 'MONTHLY' | 'YEARLY';
  /** A yield that the stored calendar-month averages cannot stand in for. */
  isMidMonth?: boolean;
}

export function yieldName(series: FormulaYield): string {
  return YIELD_NAMES[series];
}

export function yieldKey(series: string, month: Month): string {
  return `${series}.${month}`;
}

export function marketYield(series: FormulaYield, month: Month): FormulaInput {
  const label = `${yieldName(series)} ${monthLabel(month)}`;
  return { key: yieldKey(series, month), label, unit: 'RATE', group: 'MARKET' };
}

/** Bonds are averaged from the 16th of the month before to the 15th, and deposits are read on the 15th. */
export function midMonthYield(series: FormulaYield, month: Month): FormulaInput {
  const input = marketYield(series, month);
  const [from, to] = [monthsBefore(month, 1), month].map((each) => Number(each.slice(5)));
  const period = series === 'DEPOSIT_1Y' ? ' 15일' : `(${from}/16~${to}/15 평균)`;
  return { ...input, label: input.label + period, isMidMonth: true };
}

export function monthEndAssets(month: Month): FormulaInput {
  return monthlyAmount(`assets.${month}`, `${monthLabel(month)} 말 운용자산`);
}

export function monthlyAmount(key: string, label: string): FormulaInput {
  return { key, label, unit: 'WON', group: 'MONTHLY' };
}

export function yearlyFigure(key: string, label: string, unit: FormulaInput['unit'] = 'WON'): FormulaInput {
  return { key, label, unit, group: 'YEARLY' };
}
