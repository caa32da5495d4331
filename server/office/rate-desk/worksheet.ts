import { type LocalDate, yearOf } from '../../../shared/dates';
import { formatPercent } from '../../../shared/format';
import { dec, type Rate } from '../../../shared/money';
import { monthsBefore } from '../../../shared/months';
import type { Violation } from '../../../shared/violations';
import {
  baseRateName,
  type FormulaInput,
  formulaInputs,
  isPlausibleRate,
  lacksFormula,
  type RateWorking,
  workingFromBaseRate,
  workRate,
  yieldKey,
} from '../../engine/rate-formulas';
import { type Context, Refusal, refuse } from '../../platform';
import { loadYields } from '../../pricing/market/yields';
import type { DeclaredRate } from '../../pricing/rates/entities';
import { standingRatesOf } from '../../pricing/rates/history';
import type { Series } from '../../pricing/rates/series';

/** Either the formula's inputs, or a base rate that was worked out elsewhere. */
export interface WorkingRequest {
  effectiveFrom: LocalDate;
  figures?: { key: string; value: string }[];
  baseRate?: Rate;
}

const MONTHS_OF_YIELDS = 6;

async function storedYields(ctx: Context, month: string): Promise<Map<string, string>> {
  const yields = await loadYields(ctx, monthsBefore(month, MONTHS_OF_YIELDS), month);
  return new Map(yields.map((each) => [yieldKey(each.series, each.month), each.rate]));
}

/** Oldest first. Ids are in order of creation. */
function byPublication(rates: readonly DeclaredRate[]): DeclaredRate[] {
  return rates.toSorted((a, b) => (a.id < b.id ? -1 : 1));
}

/** The formula's inputs for a month, filled with the stored yields and what earlier workings still tell. */
export async function openWorksheet(
  ctx: Context,
  series: Series,
  effectiveFrom: LocalDate,
): Promise<(FormulaInput & { value?: string })[]> {
  const month = effectiveFrom.slice(0, 7);
  const yields = await storedYields(ctx, month);
  const known = new Map<string, RateWorking['inputs'][number]>();
  for (const earlier of byPublication(await standingRatesOf(ctx, series))) {
    for (const input of earlier.working?.inputs ?? []) {
      const namesItsMonth = input.key.includes('.');
      const isOfThisYear =
        input.group === 'YEARLY' && yearOf(earlier.effectiveFrom) === yearOf(effectiveFrom);
      if (namesItsMonth || isOfThisYear || earlier.effectiveFrom.startsWith(month))
        known.set(input.key, input);
    }
  }
  return formulaInputs(series.rules, month).map((input) => {
    const [stored, entered] = [yields.get(input.key), known.get(input.key)];
    if (!input.isMidMonth) return { ...input, value: stored ?? entered?.value };
    // Workings of 0.1.0 took the calendar month's average unless another was entered.
    const wasPrefilled =
      entered && !entered.isMidMonth && stored !== undefined && dec(stored).eq(entered.value);
    return { ...input, value: wasPrefilled ? undefined : entered?.value };
  });
}

export async function workingOnBaseRate(
  ctx: Context,
  { rules }: Series,
  effectiveFrom: LocalDate,
  baseRate: Rate,
): Promise<RateWorking> {
  const month = effectiveFrom.slice(0, 7);
  const yields =
    rules.formula.kind === 'specialAccount' ? await storedYields(ctx, month) : new Map<string, string>();
  return workingFromBaseRate(rules, month, baseRate, yields);
}

/** The working that a correction inherits. One that never reached the formula is tried again on today's yields. */
export async function keptWorking(
  ctx: Context,
  series: Series,
  replaces?: DeclaredRate,
): Promise<RateWorking | null> {
  if (!replaces?.working) return null;
  const { working, effectiveFrom } = replaces;
  return lacksFormula(series.rules, working)
    ? workingOnBaseRate(ctx, series, effectiveFrom, working.baseRate)
    : working;
}

/** A yield that is not among the figures is the one that the worksheet shows. */
export async function workOut(ctx: Context, series: Series, request: WorkingRequest): Promise<RateWorking> {
  const { rules } = series;
  const { effectiveFrom, figures = [], baseRate } = request;
  if (baseRate !== undefined) {
    if (figures.length > 0)
      refuse(
        'INVALID_INPUT',
        `산식의 입력값과 ${baseRateName(rules)} 가운데 하나만 보내 주세요.`,
        'baseRate',
      );
    if (!isPlausibleRate(baseRate))
      refuse('INVALID_INPUT', `${baseRateName(rules)}은 0%부터 20%까지 입력할 수 있습니다.`, 'baseRate');
    return workingOnBaseRate(ctx, series, effectiveFrom, baseRate);
  }
  const month = effectiveFrom.slice(0, 7);
  const sheet = await openWorksheet(ctx, series, effectiveFrom);
  const unused = new Set(sheet.map(({ key }) => key));
  const values = new Map(
    sheet.filter(({ group }) => group === 'MARKET').map(({ key, value }) => [key, value ?? '']),
  );
  for (const { key, value } of figures) {
    if (!unused.delete(key))
      refuse(
        'INVALID_INPUT',
        `'${key.slice(0, 40)}' 항목은 이 달의 산식에 없거나 두 번 들어 있습니다.`,
        'figures',
      );
    values.set(key, value);
  }
  const { violations, working } = workRate(rules, month, values);
  if (!working) throw new Refusal(violations);
  return working;
}

/** α and β hold for a whole 사업년도, taken as the calendar year. Only a correction may bring new ones. */
export function checkYearlyWeights(
  { rules: { formula } }: Series,
  standing: readonly DeclaredRate[],
  effectiveFrom: LocalDate,
  { yearlyWeights }: RateWorking,
): Violation[] {
  if (formula.kind !== 'weighted' || yearlyWeights.length === 0) return [];
  const earlier = byPublication(standing).findLast(
    (rate) => yearOf(rate.effectiveFrom) === yearOf(effectiveFrom) && rate.working?.yearlyWeights.length,
  );
  const fixed = earlier?.working?.yearlyWeights;
  if (!fixed || fixed.join() === yearlyWeights.join()) return [];
  const list = (weights: Rate[]): string => weights.map((weight) => formatPercent(weight)).join(', ');
  const message =
    `가중치(α, β1~β4)는 사업년도 내내 같아야 합니다. ${earlier.effectiveFrom} 적용분은 ${list(fixed)}이고 ` +
    `이번에는 ${list(yearlyWeights)}입니다. 앞선 값이 틀렸다면 그 이율부터 정정해 주세요.`;
  return [{ code: 'RATE_BOUNDS', message, clause: formula.clauses.alpha }];
}
