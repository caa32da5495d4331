import type { LocalDate } from '../../../shared/dates';
import type { Rate } from '../../../shared/money';
import type { AccountPlan, Product, RateBands } from '../../engine/model/product';
import type { DeclaredRateRules, RateSeries } from '../../engine/rate-formulas';
import { type Context, refuse } from '../../platform';
import { findProduct, PRODUCTS } from '../../products';
import { currentBasis } from '../basis/service';
import { rateBook, stepsIn } from './book';

/** One 공시이율 that the company declares month by month. */
export interface Series {
  product: Product;
  rules: DeclaredRateRules;
}

export interface RateInForce {
  rate: Rate;
  /** Absent while the basis's sample rate stands in. */
  effectiveFrom?: LocalDate;
}

export const ALL_SERIES: readonly Series[] = PRODUCTS.flatMap(
  (product) => product.rateRules?.series.map((rules) => ({ product, rules })) ?? [],
);

export function findSeries(productCode: string, series: RateSeries): Series | undefined {
  return ALL_SERIES.find(({ product, rules }) => product.code === productCode && rules.series === series);
}

export function requireSeries(productCode: string, series: RateSeries): Series {
  const found = findSeries(productCode, series);
  if (found) return found;
  const product = findProduct(productCode);
  if (!product) refuse('UNKNOWN_PLAN', '없는 상품입니다.', 'product');
  if (!product.rateRules) refuse('NOT_OFFERED', `${product.name}에는 공시이율이 없습니다.`, 'product');
  refuse('NOT_OFFERED', `${product.name}에는 주가지수연동기간이 없습니다.`, 'series');
}

export function seriesLabel({ product, rules }: Series): string {
  return `${product.name} ${rules.name}`;
}

function firstAccountPlan(product: Product): AccountPlan | undefined {
  return product.plans.find((plan) => plan.kind === 'account');
}

export function minimumGuaranteeOf({ product, rules }: Series): RateBands {
  const plan = firstAccountPlan(product);
  return (rules.series === 'INDEX_PERIOD' ? plan?.index : plan)?.minimumGuarantee.value ?? [];
}

export async function rateInForce(
  ctx: Context,
  { product, rules }: Series,
  date: LocalDate,
): Promise<RateInForce> {
  const step = stepsIn(await rateBook(ctx, product.code), rules.series).findLast(({ from }) => from <= date);
  if (step) return { rate: step.rate, effectiveFrom: step.from };
  const key = `${product.code}/${firstAccountPlan(product)?.code}`;
  const account = (await currentBasis(ctx)).basis.accounts[key];
  if (!account) throw new Error(`The basis has no account ${key}.`);
  return { rate: account.sampleDeclaredRate };
}
