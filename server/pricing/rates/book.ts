import { createHash } from 'node:crypto';
import type { SelectQueryBuilder } from 'typeorm';
import type { LocalDate } from '../../../shared/dates';
import type { Rate } from '../../../shared/money';
import type { Market, RateStep } from '../../engine/model/market';
import type { RateSeries } from '../../engine/rate-formulas';
import type { Context } from '../../platform';
import { cachedByRevision } from '../basis/revision';
import { DeclaredRate, TopUpLimit } from './entities';

/** What the company has declared for one product, corrections applied. */
export interface RateBook extends Pick<Market, 'declared' | 'indexPeriodDeclared' | 'topUpMultiples'> {
  /** A digest of the rest, so that one product's new rate leaves the others' saved values good. */
  digest: string;
}

const EMPTY_BOOK: RateBook = { declared: [], indexPeriodDeclared: [], topUpMultiples: {}, digest: 'none' };

/** The rates that no later version corrects, under the alias `rate`. */
export function standingRates(ctx: Context): SelectQueryBuilder<DeclaredRate> {
  return ctx.db.createQueryBuilder(DeclaredRate, 'rate').where(
    `NOT EXISTS (SELECT 1 FROM declared_rates later
       WHERE later."productCode" = "rate"."productCode" AND later.series = "rate".series
         AND later."effectiveFrom" = "rate"."effectiveFrom" AND later.version > "rate".version)`,
  );
}

const allBooks = cachedByRevision(async (ctx) => {
  const rates = await standingRates(ctx)
    .select(['rate.id', 'rate.productCode', 'rate.series', 'rate.effectiveFrom', 'rate.rate'])
    .orderBy('rate.effectiveFrom')
    .getMany();
  const limits = await ctx.db.find(TopUpLimit, { order: { version: 'ASC' } });
  const books = new Map<string, RateBook>();
  for (const code of new Set([...rates, ...limits].map(({ productCode }) => productCode))) {
    const stepsOf = (wanted: RateSeries): RateStep[] =>
      rates
        .filter(({ productCode, series }) => productCode === code && series === wanted)
        .map(({ effectiveFrom, rate }) => ({ from: effectiveFrom, rate }));
    const book = {
      declared: stepsOf('DECLARED'),
      indexPeriodDeclared: stepsOf('INDEX_PERIOD'),
      topUpMultiples: Object.fromEntries(
        limits
          .filter(({ productCode }) => productCode === code)
          .map(({ year, multiple }) => [year, multiple]),
      ),
    };
    books.set(code, {
      ...book,
      digest: createHash('sha256').update(JSON.stringify(book)).digest('hex').slice(0, 24),
    });
  }
  return books;
});

export async function rateBook(ctx: Context, productCode: string): Promise<RateBook> {
  return (await allBooks(ctx)).get(productCode) ?? EMPTY_BOOK;
}

export function stepsIn(book: RateBook, series: RateSeries): readonly RateStep[] {
  return series === 'DECLARED' ? book.declared : book.indexPeriodDeclared;
}

/** A rate runs on until the next one begins. */
export function rateOn(steps: readonly RateStep[], date: LocalDate): Rate | undefined {
  return steps.findLast(({ from }) => from <= date)?.rate;
}
