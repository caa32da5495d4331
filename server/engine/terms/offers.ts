import { formatWonInWords } from '../../../shared/format';
import { type Decimal, dec, type Numeric, type Won } from '../../../shared/money';
import type { AnnuityRules, Offer, Plan, Product } from '../model/product';
import type { Terms } from '../model/terms';

export function findPlan(product: Product, code: string): Plan | undefined {
  return product.plans.find((plan) => plan.code === code);
}

export function offersForPeriods(plan: Plan, { termYears, paymentYears }: Terms): Offer[] {
  return plan.offers.filter((offer) => offer.termYears === termYears && offer.paymentYears === paymentYears);
}

/** Rows run from young to old, so the first that reaches the age is the one. */
export function offerForAge(offers: readonly Offer[], terms: Terms, age: number): Offer | undefined {
  return offers.find((offer) => age <= offer.maxAge[terms.sex]);
}

/** The field of the terms that a plan is priced from. */
export function amountField(plan: Plan): 'basePremium' | 'sumInsured' {
  return plan.kind === 'wholeLife' ? 'sumInsured' : 'basePremium';
}

export function amountName(plan: Plan): string {
  return plan.kind === 'wholeLife' ? '보험가입금액' : '기본보험료';
}

export function amountOf(plan: Plan, terms: Terms): Won | undefined {
  return terms[amountField(plan)];
}

export function filedAmountRange(offer: Offer, units = 1): { min: Decimal; max?: Decimal } {
  const max = offer.maxAmount === undefined ? undefined : dec(offer.maxAmount).times(units);
  return { min: dec(offer.minAmount).times(units), max };
}

export function startAgeRange(rules: AnnuityRules, offer: Offer, age: number): { min: number; max: number } {
  const { min, max } = rules.startAge.value;
  return { min: Math.max(min, age + (offer.minDeferralYears ?? 0)), max };
}

export function describeAmountRange(min?: Numeric, max?: Numeric): string {
  const from = min === undefined ? [] : [`${formatWonInWords(min)} 이상`];
  const to = max === undefined ? [] : [`${formatWonInWords(max)} 이하`];
  return [...from, ...to].join(' ');
}

export function describePeriods({
  termYears,
  paymentYears,
}: Pick<Offer, 'termYears' | 'paymentYears'>): string {
  const payment = paymentYears === undefined ? '일시납' : `${paymentYears}년납`;
  return termYears === undefined ? payment : `${termYears}년 만기 ${payment}`;
}
