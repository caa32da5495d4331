import { atLeastZero, dec, type Rate, sum, toWon, type Won, ZERO } from '../../../shared/money';
import { TAX_LAW } from '../law/rules';
import { withholdingOn } from '../law/tax';
import type { Illustration, IllustrationRow, Quote } from '../model/quote';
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
  const isExempt = quote.taxExemptHint && row.months >= TAX_LAW.monthsHeld;
  const gain = atLeastZero(dec(row.surrenderValue).minus(row.premiumsPaid));
  const { incomeTax, localTax } = withholdingOn(isExempt ? ZERO : gain);
  const tax = toWon(sum([incomeTax, localTax]));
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
