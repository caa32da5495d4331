import type { Rate } from '../../../shared/money';
import { type Pricing, quoteTerms } from '../../engine';
import type { Product } from '../../engine/model/product';
import type { Quote } from '../../engine/model/quote';
import type { Terms } from '../../engine/model/terms';
import { type Context, Refusal, withoutNulls } from '../../platform';
import { currentBasis } from '../../pricing/basis/service';
import { underwritingLimits } from '../../pricing/catalog/limits';
import { unknownProduct } from '../../pricing/catalog/service';
import { currentRates } from '../../pricing/rates/service';
import { findProduct } from '../../products';
import type { QuoteType, TermsInput } from './graphql/types';

/** All that a plan is priced with today. */
export interface PlanPricing extends Pricing {
  product: Product;
  basisVersion: number;
}

export function toTerms(ctx: Context, input: TermsInput): Terms {
  return { ...withoutNulls(input), contractDate: input.contractDate ?? ctx.today };
}

/** Refuses an unknown product. An unknown plan is the engine's to report. */
export async function pricingFor(ctx: Context, terms: Pick<Terms, 'product' | 'plan'>): Promise<PlanPricing> {
  const product = findProduct(terms.product);
  if (!product) throw new Refusal([unknownProduct()]);
  const [{ basis, version }, rates, limits] = await Promise.all([
    currentBasis(ctx),
    currentRates(ctx, product.code),
    underwritingLimits(ctx, product.code, terms.plan),
  ]);
  // Whoever asks for this is about to run the engine.
  await ctx.pace.turn();
  return { product, basis, basisVersion: version, rates, limits };
}

/** In place, since a copy would compute the parts that the engine leaves until they are read. */
export function withBasisVersion(quote: Quote, { basisVersion }: { basisVersion: number }): QuoteType {
  return Object.assign(quote, { basisVersion });
}

/** Refuses terms that break a rule, with every violation. */
export function priceTerms(pricing: PlanPricing, terms: Terms, indexRate?: Rate): QuoteType {
  const { violations, quote } = quoteTerms(pricing.product, terms, { ...pricing, indexRate });
  if (!quote) throw new Refusal(violations);
  return withBasisVersion(quote, pricing);
}

export async function quoteToday(ctx: Context, input: TermsInput, indexRate?: Rate): Promise<QuoteType> {
  return priceTerms(await pricingFor(ctx, input), toTerms(ctx, input), indexRate);
}
