import { formatPercent } from '../../../shared/format';
import { dec, type Decimal, type Rate } from '../../../shared/money';
import type { Month } from '../../../shared/months';
import type { Violation } from '../../../shared/violations';
import type { FormulaInput } from './inputs';
import { meanFormula } from './mean';
import type { DeclaredRateRules, RateFormula } from './rules';
import { specialAccountFormula } from './special-account';
import { weightedFormula } from './weighted';
import {
  type FormulaResult,
  type MonthFormula,
  roundToStep,
  showRate,
  UnworkableFigures,
  type WorkingStep,
  Worksheet,
} from './worksheet';

/** Everything behind one month's rate, as plain JSON. */
export interface RateWorking {
  inputs: (FormulaInput & { value: string })[];
  steps: WorkingStep[];
  /** The 공시기준이율, or the special account's yield where the bounds are shares of that. */
  baseRate: Rate;
  /** The least and the most that may be declared; absent where the filing sets none. */
  minRate?: Rate;
  maxRate?: Rate;
  yearlyWeights: Rate[];
}

const FORMS = {
  WON: { pattern: /^\d{1,18}$/, wanted: '0 이상의 원 단위 정수' },
  YEARS: { pattern: /^\d{1,2}(\.\d{1,8})?$/, wanted: '100 미만의 연수' },
  RATE: { pattern: /^-?0(\.\d{1,28})?$/, wanted: '100% 미만의 이율(2.35%는 0.0235)' },
};
/** A special account's 공시이율 is a percentage with two decimals. */
export const DETERMINED_STEP = '0.0001';
// Sixths and twelfths never end, so a bound that is exactly 3% can come out as 2.99…9%. Drop that dust.
const SETTLED_PLACES = 20;

function formulaFor(formula: RateFormula, month: Month): MonthFormula {
  switch (formula.kind) {
    case 'weighted':
      return weightedFormula(formula, month);
    case 'mean':
      return meanFormula(formula, month);
    case 'specialAccount':
      return specialAccountFormula(formula, month);
  }
}

export function formulaInputs(rules: DeclaredRateRules, month: Month): FormulaInput[] {
  return formulaFor(rules.formula, month).inputs;
}

/** Works the filed formula for the rate that takes effect in `month`, from values by input key. */
export function workRate(
  rules: DeclaredRateRules,
  month: Month,
  values: ReadonlyMap<string, string>,
): { violations: Violation[]; working?: RateWorking } {
  const formula = formulaFor(rules.formula, month);
  const inputs = formula.inputs.map((input) => ({ ...input, value: values.get(input.key) ?? '' }));
  const violations = inputs.flatMap(checkInput);
  if (violations.length > 0) return { violations };
  const sheet = new Worksheet(values);
  try {
    return { violations, working: { inputs, ...conclude(rules, sheet, formula.work(sheet)) } };
  } catch (error) {
    if (!(error instanceof UnworkableFigures)) throw error;
    return { violations: [{ code: 'INVALID_INPUT', message: error.message, field: error.input.key }] };
  }
}

/** What follows from a base rate that was worked out elsewhere: its bounds, or with the yields the rate itself. */
export function workingFromBaseRate(
  rules: DeclaredRateRules,
  month: Month,
  baseRate: Rate,
  yields: ReadonlyMap<string, string>,
): RateWorking {
  const { inputs: all, workFrom } = formulaFor(rules.formula, month);
  const inputs = all
    .filter(({ group }) => group === 'MARKET')
    .map((input) => ({ ...input, value: yields.get(input.key) ?? '' }));
  const isWorkable = workFrom !== undefined && inputs.every(({ value }) => value !== '');
  const source = workFrom && !isWorkable ? '입력한 값. 시장금리가 없어 산식은 확인하지 못함' : '입력한 값';
  const sheet = new Worksheet(yields);
  const reference = sheet.rate(baseRateName(rules), source, dec(baseRate), rules.formula.clauses.base);
  return isWorkable
    ? { inputs, ...conclude(rules, sheet, workFrom(sheet, reference)) }
    : { inputs: [], ...conclude(rules, sheet, { reference }) };
}

/** Whether the filed formula gives the rate itself, and this working lacks the yields to say what it is. */
export function lacksFormula({ formula }: DeclaredRateRules, working: RateWorking | null): boolean {
  return formula.kind === 'specialAccount' && working?.inputs.length === 0;
}

export function baseRateName(rules: DeclaredRateRules): string {
  return rules.formula.kind === 'specialAccount' ? '특별계정 운용자산수익률' : '공시기준이율';
}

function checkInput({
  key,
  label,
  unit,
  group,
  isMidMonth,
  value,
}: RateWorking['inputs'][number]): Violation[] {
  if (value === '' && group === 'MARKET') {
    const remedy = isMidMonth ? '달력 월평균으로 대신할 수 없으니' : '시장금리를 가져오거나';
    const message = `${label} 금리가 없습니다. ${remedy} 직접 입력해 주세요.`;
    return [{ code: 'MARKET_DATA_MISSING', message, field: key }];
  }
  if (FORMS[unit].pattern.test(value)) return [];
  return [
    { code: 'INVALID_INPUT', message: `${label}: ${FORMS[unit].wanted} 값을 입력해 주세요.`, field: key },
  ];
}

function conclude(
  rules: DeclaredRateRules,
  sheet: Worksheet,
  { reference, determined }: FormulaResult,
): Omit<RateWorking, 'inputs'> {
  const { bounds, formula } = rules;
  const settle = (rate: Decimal): Decimal => rate.toDecimalPlaces(SETTLED_PLACES);
  const bound = (label: string, share: Rate | undefined): Decimal | undefined =>
    bounds && share !== undefined
      ? sheet.rate(
          label,
          `${showRate(reference)} × ${formatPercent(share)}`,
          settle(reference.times(share)),
          bounds.clause,
        )
      : undefined;
  let min = bound('최저한도', bounds?.min);
  let max = bound('최고한도', bounds?.max);
  if (determined) {
    const held = determined.clamp(min ?? determined, max ?? Infinity);
    const expression = `한도를 적용한 ${showRate(held)}, 소수점 셋째 자리에서 반올림`;
    min = max = sheet.rate('공시이율', expression, roundToStep(held, DETERMINED_STEP), formula.clauses.base);
  } else if (formula.kind === 'specialAccount') {
    [min, max] = [min, max].map((rate) => rate && roundToStep(rate, DETERMINED_STEP));
  }
  return {
    steps: sheet.steps,
    baseRate: settle(reference).toString(),
    minRate: min?.toString(),
    maxRate: max?.toString(),
    yearlyWeights: sheet.yearlyWeights,
  };
}
