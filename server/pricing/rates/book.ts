import { createHash } from 'node:crypto';
import type { SelectQueryBuilder } from 'typeorm';
import type { LocalDate } from '../../../shared/dates';
import { dec, Decimal, type Rate } from '../../../shared/money';
import type { Market, RateStep, TopUpCut } from '../../engine/model/market';
import type { RateSeries } from '../../engine/rate-formulas';
import type { Context } from '../../platform';
import { cachedByRevision } from '../basis/revision';
import { DeclaredRate, TopUpLimit } from './entities';

/** What the company has declared for one product, corrections applied. */
export interface RateBook extends Pick<Market, 'declared' | 'indexPeriodDeclared' | 'topUpCuts'> {
  /** A digest of the rest, so that one product's new rate leaves the others' saved values good. */
  digest: string;
}

const EMPTY_BOOK: RateBook = { declared: [], indexPeriodDeclared: [], topUpCuts: [], digest: 'none' };

/** The rates that no later version corrects, under the alias `rate`. */
export function standingRates(ctx: Context): SelectQueryBuilder<DeclaredRate> {
  return ctx.db.createQueryBuilder(DeclaredRate, 'rate').where(
    `NOT EXISTS (SELECT 1 FROM declared_rates later
       WHERE later."productCode" = "rate"."productCode" AND later.series = "rate".series
         AND later."effectiveFrom" = "rate"."effectiveFrom" AND later.version > "rate".version)`,
  );
}

export function digestOf(data: object): string {
  return createHash('sha256').update(JSON.stringify(data)).digest('hex').slice(0, 24);
}

/** A decision that lowers a year's limit adds a cut on that day's yields. One that raises it eases the earlier cuts. */
export function cutsOf(oldestFirst: readonly TopUpLimit[]): TopUpCut[] {
  const cuts: TopUpCut[] = [];
  for (const { year, multiple, condition } of oldestFirst) {
    const eased = cuts.filter((cut) => cut.year === year && dec(cut.multiple).lt(multiple));
    for (const cut of eased) cut.multiple = multiple;
    if (eased.length > 0) continue;
    const treasuryYield = Decimal.max(...condition.readings.map(({ rate }) => rate ?? 0)).toString();
    cuts.push({ year, multiple, treasuryYield });
  }
  return cuts;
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
      topUpCuts: cutsOf(limits.filter(({ productCode }) => productCode === code)),
    };
    books.set(code, { ...book, digest: digestOf(book) });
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
