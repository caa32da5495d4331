import { basisAtOpening, basisTimeline } from '../basis/service';
import type { Context } from '../common';
import { type CurrentRates, type Market, MarketDataMissing } from '../engine/model/market';
import { rateBook, rateOn } from './book';

/** The rates in force today. One that is published for a later day does not count yet. */
export async function currentRates(ctx: Context, productCode: string): Promise<CurrentRates> {
  const book = await rateBook(ctx, productCode);
  return {
    declared: rateOn(book.declared, ctx.today),
    indexPeriodDeclared: rateOn(book.indexPeriodDeclared, ctx.today),
  };
}

/** All that a contract's value rests on besides its own terms and ledger. `stamp` changes when any of it does. */
export async function marketFor(
  ctx: Context,
  productCode: string,
): Promise<{ market: Market; stamp: string }> {
  const { digest, ...declarations } = await rateBook(ctx, productCode);
  const timeline = await basisTimeline(ctx);
  return {
    market: {
      ...declarations,
      indexRate() {
        throw new MarketDataMissing('KOSPI200 종가가 없습니다.');
      },
      isIndexSuspended: () => false,
      basisOn: (date) => basisAtOpening(timeline, date),
    },
    stamp: [digest, timeline.activations.length].join('.'),
  };
}
