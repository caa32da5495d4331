import { yearOf } from '../../../shared/dates';
import { formatPercent } from '../../../shared/format';
import { dec, type Rate } from '../../../shared/money';
import { monthLabel } from '../../../shared/months';
import type { Violation } from '../../../shared/violations';
import type { TopUpCut } from '../../engine/model/market';
import type { Product } from '../../engine/model/product';
import { type TopUpCutCondition, topUpCutCondition, topUpCutMonths } from '../../engine/rate-formulas';
import { type Context, newId, refuse, refuseIfAny } from '../../platform';
import { audit } from '../../platform/audit/service';
import { changePricing } from '../../pricing/basis/revision';
import { loadYields } from '../../pricing/market/yields';
import { cutsOf } from '../../pricing/rates/book';
import { TopUpLimit } from '../../pricing/rates/entities';
import { findProduct, PRODUCTS } from '../../products';

export interface TopUpLimitRequest {
  product: string;
  year: number;
  multiple: Rate;
}

/** Where one product's yearly limit stands today. */
export interface TopUpLimitStatus extends TopUpCutCondition {
  productCode: string;
  productName: string;
  years: { year: number; multiple: Rate; cuts: Omit<TopUpCut, 'year'>[] }[];
}

async function statusOf(ctx: Context, product: Product): Promise<TopUpLimitStatus | undefined> {
  const rule = product.rateRules?.topUpCut;
  if (!rule) return undefined;
  const month = ctx.today.slice(0, 7);
  const yields = await loadYields(ctx, topUpCutMonths(rule, month)[0] ?? month, month);
  const treasury = yields
    .filter(({ series }) => series === 'KTB_3Y')
    .map((each) => [each.month, each.rate] as const);
  const condition = topUpCutCondition(product, rule, month, new Map(treasury));
  const years = await yearlyLimits(ctx, product.code, condition.filedMultiple);
  return { ...condition, productCode: product.code, productName: product.name, years };
}

/** Read past the rate book's cache, so that a decision shows within its own transaction. */
async function yearlyLimits(
  ctx: Context,
  productCode: string,
  filed: Rate,
): Promise<TopUpLimitStatus['years']> {
  const all = cutsOf(await ctx.db.find(TopUpLimit, { where: { productCode }, order: { version: 'ASC' } }));
  const years = new Set([...all.map(({ year }) => year), yearOf(ctx.today), yearOf(ctx.today) + 1]);
  return [...years]
    .sort((a, b) => b - a)
    .map((year) => {
      const cuts = all.filter((cut) => cut.year === year && dec(cut.multiple).lt(filed));
      return { year, multiple: cuts.at(-1)?.multiple ?? filed, cuts };
    });
}

export async function topUpLimits(ctx: Context): Promise<TopUpLimitStatus[]> {
  return (await Promise.all(PRODUCTS.map((product) => statusOf(ctx, product)))).flatMap(
    (status) => status ?? [],
  );
}

export function setTopUpLimit(ctx: Context, request: TopUpLimitRequest): Promise<TopUpLimitStatus> {
  const { year, product: productCode } = request;
  const multiple = dec(request.multiple).toString();
  return changePricing(ctx, async (tx) => {
    const product = findProduct(productCode);
    const status = product && (await statusOf(tx, product));
    if (!status) refuse('NOT_OFFERED', '회사가 해마다 추가납입 한도를 정하는 상품이 아닙니다.', 'product');
    const { years, productName, clause, filedMultiple, guarantee, readings, missingMonths, isMet } = status;
    const previous = years.find((each) => each.year === year)?.multiple;
    if (previous === undefined || year < yearOf(tx.today))
      refuse('INVALID_INPUT', '올해와 내년의 한도만 정할 수 있습니다.', 'year');
    if (dec(multiple).eq(previous)) return status;
    refuseIfAny(checkRange(status, multiple));
    if (dec(multiple).lt(previous)) refuseIfAny(checkCut(tx, status, year));

    const version = (await tx.db.countBy(TopUpLimit, { productCode, year })) + 1;
    const condition = { clause, filedMultiple, guarantee, readings, missingMonths, isMet };
    const id = newId();
    await tx.db.insert(TopUpLimit, {
      id,
      productCode,
      year,
      version,
      multiple,
      condition,
      setById: tx.caller.id,
      setAt: tx.now(),
    });
    await audit(tx, {
      action: 'topUpLimit.set',
      subjectId: id,
      summary: `${productName} ${year}년 추가납입 한도 ${formatPercent(previous)} → ${formatPercent(multiple)}`,
      detail: condition,
    });
    return { ...status, years: await yearlyLimits(tx, productCode, filedMultiple) };
  });
}

function checkRange({ filedMultiple, clause }: TopUpCutCondition, multiple: Rate): Violation[] {
  if (dec(multiple).gte(0) && dec(multiple).lte(filedMultiple)) return [];
  const message = `추가납입 한도는 기본보험료 총액의 0%부터 ${formatPercent(filedMultiple)}까지 정할 수 있습니다.`;
  return [{ code: 'RATE_BOUNDS', message, clause, field: 'multiple' }];
}

function checkCut(
  ctx: Context,
  { clause, guarantee, missingMonths, isMet }: TopUpCutCondition,
  year: number,
): Violation[] {
  // A limit covers its whole year, so a cut in mid-year would make top-ups already taken break it.
  if (year === yearOf(ctx.today)) {
    return [
      {
        code: 'DEADLINE',
        message: '이미 시작한 해의 한도는 낮출 수 없습니다. 내년 한도를 정해 주세요.',
        field: 'year',
      },
    ];
  }
  if (missingMonths.length > 0) {
    const message = `${missingMonths.map(monthLabel).join(', ')}의 국고채(3년) 금리가 없어 축소 조건을 확인할 수 없습니다.`;
    return [{ code: 'MARKET_DATA_MISSING', message, clause }];
  }
  if (isMet) return [];
  const message = `국고채(3년) 금리가 최저보증이율 ${formatPercent(guarantee, 2)} 이하에 3개월 이상 머문 때에만 한도를 낮출 수 있습니다.`;
  return [{ code: 'RATE_BOUNDS', message, clause, field: 'multiple' }];
}
