import type { Rate } from '../../../shared/money';

/** An index-linked product declares a second rate, which applies only within the index period. */
export type RateSeries = 'DECLARED' | 'INDEX_PERIOD';

/** 외부지표금리 × α + 운용자산이익률 × (1 − α), with the four yields weighted by the company's holdings. */
export interface WeightedFormula {
  kind: 'weighted';
  /** Whether assets are averaged over all 13 month-ends or only the first and last. */
  assets: 'everyMonthEnd' | 'firstAndLast';
  clauses: { base: string; yields: string; beta: string; external: string; assets: string; alpha: string };
}

/** The mean of an 내부지표 and an 외부지표. */
export interface MeanFormula {
  kind: 'mean';
  /** How many months of investment results the 내부지표 covers. */
  months: 6 | 12;
  /** 국고채, 회사채 and 정기예금 in equal parts, or 국고채 and 회사채 as the company holds them. */
  external: 'equalThirds' | 'bondHoldings';
  /** Whether a month's yields run from the 16th before it to its 15th, and not over the calendar month. */
  midMonthYields?: boolean;
  clauses: { base: string; internal: string; external: string };
}

/** Gives the 공시이율 itself, from a special account's yield: the company has no adjustment to make. */
export interface SpecialAccountFormula {
  kind: 'specialAccount';
  externalWeight: Rate;
  clauses: { base: string; internal: string; external: string };
}

export type RateFormula = WeightedFormula | MeanFormula | SpecialAccountFormula;

interface RateBoundsRule {
  /** Shares of the 공시기준이율, or of the special account's yield. */
  min: Rate;
  max?: Rate;
  /** Whether a passing fall in asset yield, given as a reason, lets the rate go above `max`. */
  mayExceedWithReason?: boolean;
  clause: string;
}

/** How one series of a product's 공시이율 is worked out and declared. */
export interface DeclaredRateRules {
  series: RateSeries;
  /** Korean, such as "공시이율". */
  name: string;
  /** The day of the month on which a rate takes effect. */
  effective: { day: number; clause: string };
  formula: RateFormula;
  /** Absent: the filing leaves the adjustment to the company. */
  bounds?: RateBoundsRule;
  /** The clause that keeps the rate above that of like participating products. */
  aboveParticipatingClause: string;
}

/** The company may lower the top-up limit only after the 3-year 국고채 has stayed at the minimum guarantee or below. */
export interface TopUpCutRule {
  /** How many monthly yields make up each reading: 3 where the filing tests a moving average. */
  averagedMonths: number;
  clause: string;
}

/** What the company declares for a product that credits a 공시이율. */
export interface RateRules {
  series: readonly DeclaredRateRules[];
  topUpCut?: TopUpCutRule;
}
