import { dec, type Rate } from '../../../shared/money';
import type { Violation } from '../../../shared/violations';
import { findPlan, RIDER_SUM_INSURED } from '../../engine';
import type { AnnuityRules, Offer, Plan, Product } from '../../engine/model/product';
import type { AnnuityForm } from '../../engine/model/terms';
import { findProduct, PRODUCTS } from '../../products';
import type { PlanKind } from './graphql/enum-types';
import type { AnnuityOptionsType, OfferType, PlanType, ProductType } from './graphql/types';

function kindOf(plan: Plan): PlanKind {
  if (plan.kind === 'wholeLife') return 'WHOLE_LIFE';
  if (plan.annuity) return 'ANNUITY';
  return plan.index ? 'INDEX_SAVINGS' : 'SAVINGS';
}

function describeOffer({ maxAge, minAmount, maxAmount, index, ...periods }: Offer): OfferType {
  return {
    ...periods,
    maxAgeMale: maxAge.MALE,
    maxAgeFemale: maxAge.FEMALE,
    minAmount: String(minAmount),
    maxAmount: maxAmount?.toString(),
    indexYears: index?.years,
  };
}

function stepsUpTo({ max, step }: { max: Rate; step: Rate }): Rate[] {
  const length = dec(max).divToInt(step).toNumber() + 1;
  return Array.from({ length }, (_, count) => dec(step).times(count).toString());
}

function describeAnnuity({ startAge, forms, reserveRatio }: AnnuityRules): AnnuityOptionsType {
  return {
    minStartAge: startAge.value.min,
    maxStartAge: startAge.value.max,
    forms: Object.entries(forms.value).map(([form, years]) => ({ form: form as AnnuityForm, years })),
    reserveRatios: stepsUpTo(reserveRatio.value),
  };
}

export function describePlan(product: Product, plan: Plan): PlanType {
  const account = plan.kind === 'account' ? plan : undefined;
  return {
    code: plan.code,
    productCode: product.code,
    name: plan.name,
    forSale: plan.notForSale === undefined,
    kind: kindOf(plan),
    singlePremium: plan.offers.every((offer) => offer.paymentYears === undefined),
    soldInUnits: account?.soldInUnits ?? false,
    needsConfirmation: plan.kind === 'wholeLife' && plan.reducedSurrender !== undefined,
    offers: plan.offers.map(describeOffer),
    annuity: account?.annuity && describeAnnuity(account.annuity),
    riders: (account?.riders?.value ?? []).map((rider) => ({
      ...rider,
      minSumInsured: String(RIDER_SUM_INSURED.min),
      maxSumInsured: String(RIDER_SUM_INSURED.max),
    })),
    clauses: {
      ...plan.clauses,
      notForSale: plan.notForSale,
      annuityStartAge: account?.annuity?.startAge.clause,
      riders: account?.riders?.clause,
    },
  };
}

export function describeProduct(product: Product): ProductType {
  return {
    code: product.code,
    name: product.name,
    summary: product.summary,
    minActualAge: product.minActualAge,
    channels: product.channels?.value,
    channelsClause: product.channels?.clause,
    underwritingClause: product.underwritingClause,
    plans: product.plans.map((plan) => describePlan(product, plan)),
  };
}

export function unknownProduct(): Violation {
  const known = PRODUCTS.map(({ code }) => code).join(', ');
  return {
    code: 'UNKNOWN_PLAN',
    message: `없는 상품입니다. 상품 코드는 ${known} 가운데 하나여야 합니다.`,
    field: 'product',
  };
}

/** For codes that were checked when they were stored. */
export function requirePlan(productCode: string, planCode: string): { product: Product; plan: Plan } {
  const product = findProduct(productCode);
  const plan = product && findPlan(product, planCode);
  if (!product || !plan) throw new Error(`The catalog no longer has ${productCode}/${planCode}.`);
  return { product, plan };
}
