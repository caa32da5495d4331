import type { Context } from '../common';
import type { SavedQuote } from '../quotes/entity';
import { savedFigures } from '../quotes/figures';
import { insuredOf, policyholderOf } from '../quotes/service';
import type { QuotedParties } from './inputs';

/** What every document prints of a saved quote: the figures as they were saved, and whom they are for. */
export async function quotedParties(ctx: Context, saved: SavedQuote): Promise<QuotedParties> {
  return {
    quote: await savedFigures(ctx, saved),
    policyholder: policyholderOf(saved),
    insured: insuredOf(saved),
  };
}
