import type { Illustration, IllustrationRow, Quote } from '../model/quote';
import { assertIllustrated } from './illustration';

/** The order is a stored format: add to the end only. */
const COLUMNS = [
  'premiumsPaid',
  'withdrawn',
  'accountValue',
  'surrenderValue',
  'refundRatio',
  'deathBenefit',
  'loanBalance',
] as const;

interface FrozenIllustration extends Omit<Illustration, 'rowAt'> {
  /** One list of COLUMNS for every month from 0. */
  rows: string[][];
}

/** A quote as plain JSON that needs no engine, basis or rate to show any of its figures again. */
export interface FrozenQuote extends Omit<Quote, 'illustrations' | 'standardIllustration'> {
  illustrations: FrozenIllustration[];
  standardIllustration?: FrozenIllustration;
}

function freezeIllustration({ rowAt, ...rest }: Illustration): FrozenIllustration {
  const rows = Array.from({ length: rest.lastMonth + 1 }, (_, months) => rowAt(months));
  return { ...rest, rows: rows.map((row) => COLUMNS.map((column) => row[column])) };
}

function thawIllustration({ rows, ...rest }: FrozenIllustration): Illustration {
  return {
    ...rest,
    rowAt(months) {
      assertIllustrated(months, rest.lastMonth);
      const figures = Object.fromEntries(COLUMNS.map((column, at) => [column, rows[months]?.[at]]));
      return { months, partSurrendered: '0', ...figures } as IllustrationRow;
    },
  };
}

/** A copy with every part worked out, which can be spread or sent to another thread. */
export function plainQuote(quote: Quote): Quote {
  const { benefits, charges, notices, comparison, standardIllustration } = quote;
  return { ...quote, benefits, charges, notices, comparison, standardIllustration };
}

export function freezeQuote(quote: Quote): FrozenQuote {
  return {
    ...plainQuote(quote),
    illustrations: quote.illustrations.map(freezeIllustration),
    standardIllustration: quote.standardIllustration && freezeIllustration(quote.standardIllustration),
  };
}

export function thawQuote(frozen: FrozenQuote): Quote {
  return {
    ...frozen,
    illustrations: frozen.illustrations.map(thawIllustration),
    standardIllustration: frozen.standardIllustration && thawIllustration(frozen.standardIllustration),
  };
}
