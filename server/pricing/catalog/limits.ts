import { formatWonInWords } from '../../../shared/format';
import { dec } from '../../../shared/money';
import type { Violation } from '../../../shared/violations';
import { findPlan } from '../../engine';
import type { Plan, Product } from '../../engine/model/product';
import type { UnderwritingLimits } from '../../engine/model/terms';
import { type Context, refuse, refuseIfAny } from '../../platform';
import { audit } from '../../platform/audit/service';
import { findProduct } from '../../products';
import { cachedByRevision, changePricing } from '../basis/revision';
import { PlanLimits } from './entities';
import type { PlanType, SetUnderwritingLimitsInput } from './graphql/types';
import { describePlan } from './service';

const limitsByPlan = cachedByRevision(async (ctx) => {
  const rows = await ctx.db.find(PlanLimits);
  return new Map(rows.map((row) => [`${row.productCode}/${row.planCode}`, row.limits]));
});

export async function underwritingLimits(
  ctx: Context,
  productCode: string,
  planCode: string,
): Promise<UnderwritingLimits | undefined> {
  return (await limitsByPlan(ctx)).get(`${productCode}/${planCode}`);
}

function outOfBounds(field: keyof UnderwritingLimits, message: string): Violation {
  return { code: 'RATE_BOUNDS', message, field: `limits.${field}` };
}

function checkAges(product: Product, plan: Plan, limits: UnderwritingLimits): Violation[] {
  const oldest = Math.max(...plan.offers.flatMap(({ maxAge }) => Object.values(maxAge)));
  const message = `가입나이는 사업방법서의 범위인 ${product.minActualAge}~${oldest}세 안에서 정해 주세요.`;
  const violations: Violation[] = (['minAge', 'maxAge'] as const)
    .filter((field) => {
      const age = limits[field];
      return age !== undefined && (age < product.minActualAge || age > oldest);
    })
    .map((field) => ({ ...outOfBounds(field, message), clause: plan.clauses.ages }));
  if (limits.minAge !== undefined && limits.maxAge !== undefined && limits.minAge > limits.maxAge)
    violations.push(outOfBounds('maxAge', '최고 나이는 최저 나이 이상이어야 합니다.'));
  return violations;
}

function checkAmounts(plan: Plan, limits: UnderwritingLimits): Violation[] {
  const least = Math.min(...plan.offers.map(({ minAmount }) => minAmount));
  const perUnit = plan.kind === 'account' && plan.soldInUnits;
  const most = perUnit ? Infinity : Math.max(...plan.offers.map(({ maxAmount }) => maxAmount ?? Infinity));
  const range = `${formatWonInWords(least)} 이상${most === Infinity ? '' : ` ${formatWonInWords(most)} 이하`}`;
  const violations: Violation[] = (['minAmount', 'maxAmount'] as const)
    .filter((field) => {
      const amount = limits[field];
      return amount !== undefined && (dec(amount).lt(least) || dec(amount).gt(most));
    })
    .map((field) => ({
      ...outOfBounds(field, `금액은 사업방법서의 범위(${range}) 안에서 정해 주세요.`),
      clause: plan.clauses.amount,
    }));
  if (limits.minAmount && limits.maxAmount && dec(limits.minAmount).gt(limits.maxAmount))
    violations.push(outOfBounds('maxAmount', '최고 금액은 최저 금액 이상이어야 합니다.'));
  return violations;
}

export async function setUnderwritingLimits(
  ctx: Context,
  input: SetUnderwritingLimitsInput,
): Promise<PlanType> {
  const product = findProduct(input.product);
  const plan = product && findPlan(product, input.plan);
  if (!product || !plan) refuse('UNKNOWN_PLAN', '없는 상품이거나 없는 보험종류입니다.', 'plan');
  if (plan.notForSale)
    refuse('NOT_FOR_SALE', '판매하지 않는 비교용 종목에는 인수 기준을 둘 수 없습니다.', 'plan');
  const limits = { ...input.limits };
  refuseIfAny([...checkAges(product, plan, limits), ...checkAmounts(plan, limits)]);

  const key = { productCode: product.code, planCode: plan.code };
  const isOff = Object.keys(limits).length === 0;
  await changePricing(ctx, async (tx) => {
    const before = (await tx.db.findOneBy(PlanLimits, key))?.limits;
    if (isOff) await tx.db.delete(PlanLimits, key);
    else await tx.db.upsert(PlanLimits, { ...key, limits }, ['productCode', 'planCode']);
    await audit(tx, {
      action: 'plan.setLimits',
      subjectId: `${product.code}/${plan.code}`,
      summary: `${product.name} ${plan.name} 계약인수 기준 ${isOff ? '해제' : '변경'}`,
      detail: { before, after: limits },
    });
  });
  return describePlan(product, plan);
}
