import { deflateSync, inflateSync } from 'node:zlib';
import { In } from 'typeorm';
import { freezeQuote, type FrozenQuote, thawQuote } from '../../engine';
import type { Quote } from '../../engine/model/quote';
import { type Context, defineLoader } from '../../platform';
import { type SavedQuote, SavedQuoteFigures } from './entities';
import type { QuoteType } from './graphql/types';
import { withBasisVersion } from './pricing';

export function packFigures(quote: Quote): Buffer {
  return deflateSync(JSON.stringify(freezeQuote(quote)));
}

const findFigures = defineLoader(async (ctx, ids: string[]) => {
  const rows = await ctx.db.findBy(SavedQuoteFigures, { savedQuoteId: In(ids) });
  return new Map(rows.map(({ savedQuoteId, content }) => [savedQuoteId, content]));
});

/** The quote exactly as it was saved. Nothing is computed again. */
export async function savedFigures(
  ctx: Context,
  saved: Pick<SavedQuote, 'id' | 'basisVersion'>,
): Promise<QuoteType> {
  const content = await findFigures(ctx, saved.id);
  if (!content) throw new Error(`Saved quote ${saved.id} has no figures.`);
  await ctx.pace.turn();
  const frozen = JSON.parse(inflateSync(content).toString()) as FrozenQuote;
  return withBasisVersion(thawQuote(frozen), saved);
}
