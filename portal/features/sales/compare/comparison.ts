import { shortName } from '@/features/sales/quotes/wording';
import { graphql } from '@/lib/graphql';
import type { CompareQuotesQuery } from '@shared/generated/graphql';

export const CompareQuotes = graphql(`
  query CompareQuotes($input: CompareQuotesInput!) {
    compareQuotes(input: $input) {
      violations {
        message
        clause
      }
      columns {
        savedQuote {
          id
          number
          insured {
            name
          }
        }
        quote {
          productName
          planName
          insuranceAge
          premiumPayable
          premiumCount
          terms {
            termYears
            paymentYears
            sex
            annuity {
              startAge
            }
          }
          rates {
            isSample
          }
          riders {
            code
          }
          notices {
            code
          }
        }
        illustration {
          label
          declaredRate
          indexRate
          lastMonth
          breakEvenMonth
          annuity {
            form
            years
            yearlyAmount
          }
          chartRows {
            months
            surrenderValue
            refundRatio
          }
        }
        outcome {
          row {
            months
            premiumsPaid
            surrenderValue
            refundRatio
            deathBenefit
          }
          tax
          afterTax
          yearlyReturn
          yearlyReturnAfterTax
        }
        guarantees {
          text
          clause
        }
        access {
          text
          clause
        }
      }
    }
  }
`);

export type Compared = NonNullable<CompareQuotesQuery['compareQuotes']['columns']>[number];

/** "A. 하나머니플랜보험": the letter tells two quotes of one product apart. */
export function titleOf({ quote }: Compared, position: number): string {
  return `${'ABCD'.charAt(position)}. ${shortName(quote.productName)}`;
}
