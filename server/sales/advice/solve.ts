import { solveInSteps, type Target } from '../../engine/advice';
import { type Context, Refusal } from '../../platform';
import type { QuoteResult, TermsInput } from '../quotes/graphql/types';
import { pricingFor, toTerms, withBasisVersion } from '../quotes/pricing';

export async function solveTerms(ctx: Context, input: TermsInput, target: Target): Promise<QuoteResult> {
  const pricing = await pricingFor(ctx, input);
  const steps = solveInSteps(pricing.product, toTerms(ctx, input), pricing, target);
  const { violations, quote, stoppedBy } = await ctx.pace.finish(steps);
  if (!quote) throw new Refusal(violations);
  return { violations, quote: withBasisVersion(quote, pricing), stoppedBy };
}
