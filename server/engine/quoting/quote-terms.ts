import { dec, type Rate } from '../../../shared/money';
import type { Violation } from '../../../shared/violations';
import type { Basis } from '../model/basis';
import { constantMarket, type CurrentRates } from '../model/market';
import type { Product } from '../model/product';
import type { Quote } from '../model/quote';
import type { Terms, UnderwritingLimits } from '../model/terms';
import { openPolicy } from '../policy/policy';
import { checkTerms } from '../terms/check-terms';
import { LiveQuote } from './live-quote';

export interface Pricing {
  basis: Basis;
  rates: CurrentRates;
  /** Adds the INDEX_ASSUMED scenario to an index-linked plan. Other plans ignore it. */
  indexRate?: Rate;
  limits?: UnderwritingLimits;
}

export interface QuoteResult {
  violations: Violation[];
  quote?: Quote;
}

/** A rate that someone assumes must be a yearly fraction from 0 to 1; "2.35" is a percentage by mistake. */
export function checkAssumedRate(rate: Rate | undefined, field: string): Violation[] {
  if (rate === undefined || (dec(rate).gte(0) && dec(rate).lte(1))) return [];
  const message = '가정 이율은 0% 이상 100% 이하의 소수로 입력하세요. 2.35%는 0.0235입니다.';
  return [{ code: 'INVALID_INPUT', field, message }];
}

export function quoteTerms(product: Product, terms: Terms, pricing: Pricing): QuoteResult {
  const violations = [
    ...checkTerms(product, terms, pricing.limits),
    ...checkAssumedRate(pricing.indexRate, 'indexRate'),
  ];
  if (violations.length > 0) return { violations };
  const policy = openPolicy(product, terms, pricing.basis, constantMarket({}));
  return { violations, quote: new LiveQuote(policy, pricing.rates, pricing.indexRate) };
}
