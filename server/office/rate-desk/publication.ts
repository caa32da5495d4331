import { addMonths } from '../../../shared/dates';
import { dec } from '../../../shared/money';
import type { Violation } from '../../../shared/violations';
import {
  checkDeclaration,
  type Declaration,
  isAboveMax,
  isPlausibleRate,
  lacksFormula,
  type RateWorking,
} from '../../engine/rate-formulas';
import { checkText, cleanText, type Context, newId } from '../../platform';
import type { DeclaredRate } from '../../pricing/rates/entities';
import type { Series } from '../../pricing/rates/series';

/** One rate on its way to being stored, from the desk or from a file. */
export interface Publication extends Declaration {
  series: Series;
  working: RateWorking | null;
  /** The standing version of the same date, if this corrects one. */
  replaces?: DeclaredRate;
  correctionReason?: string;
}

const MONTHS_AHEAD = 12;

export function checkPublication(ctx: Context, publication: Publication): Violation[] {
  const { series, working, effectiveFrom, participatingRate } = publication;
  const exceptionReason = cleanText(publication.exceptionReason ?? '');
  const violations = [
    ...checkDeclaration(series.rules, { ...publication, exceptionReason }, working ?? {}),
    ...checkText(exceptionReason, {
      field: 'exceptionReason',
      label: '한도 초과 사유',
      maxLength: 500,
      optional: exceptionReason === '',
    }),
  ];
  if (participatingRate !== undefined && !isPlausibleRate(participatingRate)) {
    const message = '배당보험 공시이율은 0%부터 20%까지 입력할 수 있습니다.';
    violations.push({ code: 'INVALID_INPUT', message, field: 'participatingRate' });
  }
  // A rate already in effect is history, which may reach back further than the stored yields.
  if (lacksFormula(series.rules, working) && effectiveFrom > ctx.today) {
    violations.push({
      code: 'MARKET_DATA_MISSING',
      message:
        '산식의 값을 확인하려면 직전 6개월의 국고채(5년)와 특수채(5년, AAA) 금리가 필요합니다. 시장금리를 먼저 입력해 주세요.',
      clause: series.rules.formula.clauses.base,
    });
  }
  if (effectiveFrom > addMonths(ctx.today, MONTHS_AHEAD)) {
    const message = `${MONTHS_AHEAD}개월보다 먼 앞날의 이율은 공시할 수 없습니다(입력한 날 ${effectiveFrom}).`;
    violations.push({ code: 'INVALID_INPUT', message, field: 'effectiveFrom' });
  }
  return violations;
}

export function recordOf(ctx: Context, publication: Publication): DeclaredRate {
  const { series, effectiveFrom, rate, working, participatingRate, replaces } = publication;
  return {
    id: newId(),
    productCode: series.product.code,
    series: series.rules.series,
    effectiveFrom,
    version: (replaces?.version ?? 0) + 1,
    rate: dec(rate).toString(),
    working,
    participatingRate: participatingRate ?? null,
    exceptionReason: isAboveMax(rate, working ?? {}) ? cleanText(publication.exceptionReason ?? '') : null,
    correctionReason: replaces ? cleanText(publication.correctionReason ?? '') : null,
    publishedById: ctx.caller.id,
    publishedAt: ctx.now(),
  };
}
