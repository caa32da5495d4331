import { formatWonInWords } from '../../../shared/format';
import { dec, type Won } from '../../../shared/money';
import type { Violation } from '../../../shared/violations';
import type { Plan, Product } from '../model/product';
import type { Quote } from '../model/quote';
import type { Terms } from '../model/terms';
import { type Pricing, quoteTerms } from '../quoting/quote-terms';
import { LARGEST_AMOUNT } from '../terms/check-amount';
import { checkTerms } from '../terms/check-terms';
import { amountField, amountName, filedAmountRange, findPlan } from '../terms/offers';
import { amountRange, offerFor } from './eligibility';
import type { Bounds } from './search';

const AMOUNTS = {
  basePremium: { step: 1_000, code: 'BASE_PREMIUM' },
  sumInsured: { step: 1_000_000, code: 'SUM_INSURED' },
} as const;

/** Each holds every month of every scenario, and a search may try a hundred. */
const QUOTES_KEPT = 6;

/** The quotes of one set of terms at every allowed amount, which is counted in whole steps. */
export interface AmountSearch {
  plan: Plan;
  bounds: Bounds;
  quoteAt(steps: number): Quote;
  /** The rule behind one end of the bounds. `explain` gets its Korean name, such as "기본보험료 최고 한도 100만원". */
  limit(end: keyof Bounds, explain: (limit: string) => string): Violation;
}

/** Gives the violations instead where the terms break a rule whatever their amount. */
export function openAmountSearch(
  product: Product,
  terms: Terms,
  pricing: Pricing,
): AmountSearch | Violation[] {
  const plan = findPlan(product, terms.plan);
  if (!plan) return checkTerms(product, terms, pricing.limits);
  const field = amountField(plan);
  const { step, code } = AMOUNTS[field];
  if (terms[field] !== undefined)
    return [
      { code, field, message: `${amountName(plan)} 항목은 목표에 맞춰 계산됩니다. 이 항목은 비워 두세요.` },
    ];
  const offer = offerFor(plan, terms);
  if (!offer) return checkTerms(product, terms, pricing.limits).filter((broken) => broken.field !== field);

  const filed = filedAmountRange(offer, terms.units);
  const { min, max = dec(LARGEST_AMOUNT) } = amountRange(offer, terms.units, pricing.limits);
  const bounds = {
    min: min.div(step).ceil().toNumber(),
    max: Math.min(max.divToInt(step).toNumber(), LARGEST_AMOUNT / step),
  };
  const amountAt = (steps: number): Won => String(steps * step);
  const termsAt = (steps: number): Terms => ({ ...terms, [field]: amountAt(steps) });
  const violations = checkTerms(product, termsAt(bounds.min), pricing.limits);
  if (violations.length > 0) return violations;

  const quotes = new Map<number, Quote>();
  return {
    plan,
    bounds,
    quoteAt(steps) {
      const quote = quotes.get(steps) ?? quoteTerms(product, termsAt(steps), pricing).quote;
      if (!quote) throw new Error(`${amountAt(steps)} is within the bounds, yet was refused.`);
      quotes.set(steps, quote);
      const [oldest = steps] = quotes.keys();
      if (quotes.size > QUOTES_KEPT) quotes.delete(oldest);
      return quote;
    },
    limit(end, explain) {
      const isFiled = filed[end]?.eq({ min, max }[end]) ?? false;
      const isCompany = !isFiled && pricing.limits?.[`${end}Amount`] !== undefined;
      const name = `${isCompany ? '계약인수 기준의 ' : ''}${amountName(plan)} ${end === 'min' ? '최저' : '최고'} 한도`;
      const clause = isFiled ? plan.clauses.amount : isCompany ? product.underwritingClause : undefined;
      return { code, field, clause, message: explain(`${name} ${formatWonInWords(amountAt(bounds[end]))}`) };
    },
  };
}
