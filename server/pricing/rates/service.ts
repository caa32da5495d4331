import { CHECKPOINT_FORMAT } from '../../engine';
import type { CurrentRates, Market } from '../../engine/model/market';
import type { Context } from '../../platform';
import { basisAtOpening, basisTimeline } from '../basis/service';
import { loadIndexSource } from '../market/index-source';
import { digestOf, rateBook, rateOn } from './book';
import { findSeries } from './series';

/** The rates in force today. One that is published for a later day does not count yet. */
export async function currentRates(ctx: Context, productCode: string): Promise<CurrentRates> {
  const book = await rateBook(ctx, productCode);
  return {
    declared: rateOn(book.declared, ctx.today),
    indexPeriodDeclared: rateOn(book.indexPeriodDeclared, ctx.today),
  };
}

/** All that a contract's value rests on besides its own terms and ledger. `stamp` changes with any of it, or with the engine. */
export async function marketFor(
  ctx: Context,
  productCode: string,
): Promise<{ market: Market; stamp: string }> {
  const { digest, ...declarations } = await rateBook(ctx, productCode);
  const timeline = await basisTimeline(ctx);
  const { stamp: indexStamp, ...index } = await loadIndexSource(ctx);
  const isIndexLinked = findSeries(productCode, 'INDEX_PERIOD') !== undefined;
  return {
    market: {
      ...declarations,
      ...index,
      basisOn: (date) => basisAtOpening(timeline, date),
    },
    // Each day's close would otherwise void the saved values of products that never read it.
    stamp: [
      CHECKPOINT_FORMAT,
      digest,
      timeline.activations.length,
      isIndexLinked ? indexStamp : digestOf([...index.holidays]),
    ].join('.'),
  };
}
