import { atLeastZero, dec, type Rate, toWon, type Won } from '../../../shared/money';
import type { Illustration, IllustrationRow, Quote } from '../model/quote';
import { INTEREST_TAX_RATE, TAX_EXEMPTION } from '../quoting/disclosures';
import { yearlyReturn } from './yearly-return';

/** What surrendering on one monthiversary comes to. */
export interface Outcome {
  row: IllustrationRow;
  /** Withheld from the gain, unless the terms and the time held meet the conditions of 비과세. */
  tax: Won;
  afterTax: Won;
  yearlyReturn: Rate;
  yearlyReturnAfterTax: Rate;
}

/** After `months`, or at the illustration's end if that comes first. Rider premiums are left out, as in the 환급률. */
export function surrenderOutcome(quote: Quote, illustration: Illustration, months: number): Outcome {
  const row = illustration.rowAt(Math.min(months, illustration.lastMonth));
  const isExempt = quote.taxExemptHint && row.months >= TAX_EXEMPTION.months;
  const gain = atLeastZero(dec(row.surrenderValue).minus(row.premiumsPaid));
  const tax = isExempt ? '0' : toWon(gain.times(INTEREST_TAX_RATE));
  const afterTax = toWon(dec(row.surrenderValue).minus(tax));
  const paid = {
    premium: dec(quote.basePremium).minus(quote.discount),
    count: quote.premiumCount,
    months: row.months,
  };
  return {
    row,
    tax,
    afterTax,
    yearlyReturn: yearlyReturn({ ...paid, proceeds: row.surrenderValue }),
    yearlyReturnAfterTax: yearlyReturn({ ...paid, proceeds: afterTax }),
  };
}
