import { formatNumber, formatPercent } from '../../../shared/format';
import { dec, Decimal, type Rate } from '../../../shared/money';
import type { FormulaInput } from './inputs';

export interface WorkingStep {
  /** Korean, such as "외부지표금리의 가중치(α)". */
  label: string;
  /** The formula with its numbers put in, rounded for reading. */
  expression: string;
  /** Unrounded unless the filing rounds it. */
  value: string;
  unit: 'RATE' | 'WON';
  clause: string;
}

/** Figures that are each well formed but give no result together. The message is Korean. */
export class UnworkableFigures extends Error {
  constructor(
    message: string,
    readonly input: FormulaInput,
  ) {
    super(message);
  }
}

/** Hands a formula its inputs and takes down each step. */
export class Worksheet {
  readonly steps: WorkingStep[] = [];
  /** α and β1 to β4, which must stay the same throughout a 사업년도. */
  readonly yearlyWeights: Rate[] = [];

  constructor(private readonly values: ReadonlyMap<string, string>) {}

  read(input: FormulaInput): Decimal {
    const value = this.values.get(input.key);
    if (value === undefined) throw new Error(`The formula reads ${input.key}, which it does not list.`);
    return dec(value);
  }

  rate(label: string, expression: string, value: Decimal, clause: string): Decimal {
    this.steps.push({ label, expression, value: value.toString(), unit: 'RATE', clause });
    return value;
  }

  amount(label: string, expression: string, value: Decimal, clause: string): Decimal {
    this.steps.push({ label, expression, value: value.toString(), unit: 'WON', clause });
    return value;
  }
}

/** A formula for one month: what it needs, and how it is worked. */
export interface MonthFormula {
  inputs: FormulaInput[];
  work(sheet: Worksheet): FormulaResult;
  /** Where the formula gives the 공시이율 itself: the rest of it, from the market's yields and a given reference. */
  workFrom?(sheet: Worksheet, reference: Decimal): FormulaResult;
}

export interface FormulaResult {
  /** What the filed bounds are shares of: the 공시기준이율, or the special account's yield. */
  reference: Decimal;
  /** Set where the formula gives the 공시이율 itself, before its bounds and rounding. */
  determined?: Decimal;
}

/** 반올림 to a step: 0.4225 to 0.005 is 0.425. */
export function roundToStep(value: Decimal, step: Rate): Decimal {
  return value.toNearest(step, Decimal.ROUND_HALF_UP);
}

export function showRate(rate: Decimal): string {
  return formatPercent(rate.toDecimalPlaces(8, Decimal.ROUND_HALF_UP));
}

export function showAmount(amount: Decimal): string {
  return formatNumber(amount.toDecimalPlaces(2, Decimal.ROUND_HALF_UP));
}
