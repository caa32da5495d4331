import type { Won } from '../../../../shared/money';
import { plainQuote } from '../../../engine';
import type { Illustration, IllustrationRow, Quote } from '../../../engine/model/quote';

export interface PrintableIllustration extends Omit<Illustration, 'rowAt' | 'defaultMonths'> {
  rows: IllustrationRow[];
  /** By elapsed month from 0, for charts. */
  monthly: { premiumsPaid: Won[]; surrenderValue: Won[] };
}

/** A quote as plain JSON, which can cross to the rendering thread. */
export interface PrintableQuote extends Omit<Quote, 'illustrations' | 'standardIllustration'> {
  illustrations: PrintableIllustration[];
  standardIllustration?: PrintableIllustration;
}

export type Printable<Input extends { quote: Quote }> = Omit<Input, 'quote'> & { quote: PrintableQuote };

export function printable<Input extends { quote: Quote }>(input: Input): Printable<Input> {
  const { illustrations, standardIllustration } = input.quote;
  const quote = {
    ...plainQuote(input.quote),
    illustrations: illustrations.map(printableIllustration),
    standardIllustration: standardIllustration && printableIllustration(standardIllustration),
  };
  return { ...input, quote };
}

function printableIllustration(illustration: Illustration): PrintableIllustration {
  const { scenario, label, declaredRate, indexRate, lastMonth, annuity } = illustration;
  const everyMonth = Array.from({ length: lastMonth + 1 }, (_, month) => illustration.rowAt(month));
  return {
    scenario,
    label,
    declaredRate,
    indexRate,
    lastMonth,
    annuity,
    rows: illustration.defaultMonths.map((month) => illustration.rowAt(month)),
    monthly: {
      premiumsPaid: everyMonth.map((row) => row.premiumsPaid),
      surrenderValue: everyMonth.map((row) => row.surrenderValue),
    },
  };
}
