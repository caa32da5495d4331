import type { Context } from '../../../platform';
import type { SavedQuote } from '../entities';
import { savedFigures } from '../figures';
import { insuredOf, policyholderOf } from '../service';
import type { QuotedParties } from './inputs';

/** What every document prints of a saved quote: the figures as they were saved, and whom they are for. */
export async function quotedParties(ctx: Context, saved: SavedQuote): Promise<QuotedParties> {
  return {
    quote: await savedFigures(ctx, saved),
    policyholder: policyholderOf(saved),
    insured: insuredOf(saved),
  };
}
