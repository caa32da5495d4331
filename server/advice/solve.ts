import { type Context, Refusal } from '../common';
import { solve, type Target } from '../engine/advice';
import { pricingFor, toTerms, withBasisVersion } from '../quotes/pricing';
import type { QuoteResult, TermsInput } from '../quotes/types';

export async function solveTerms(ctx: Context, input: TermsInput, target: Target): Promise<QuoteResult> {
  const pricing = await pricingFor(ctx, input);
  const { violations, quote, stoppedBy } = solve(pricing.product, toTerms(ctx, input), pricing, target);
  if (!quote) throw new Refusal(violations);
  return { violations, quote: withBasisVersion(quote, pricing), stoppedBy };
}
