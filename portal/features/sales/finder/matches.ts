import { graphql } from '@/lib/graphql';
import type { FindPlansQuery } from '@shared/generated/graphql';

export const FindPlans = graphql(`
  query FindPlans($input: FindPlansInput!) {
    findPlans(input: $input) {
      violations {
        message
        clause
      }
      matches {
        product {
          code
          name
          openToCaller
          channelsClause
        }
        plan {
          code
          name
          kind
        }
        violations {
          message
          clause
        }
        stoppedBy {
          message
          clause
        }
        quote {
          terms {
            ...TermsFields
          }
          premiumPayable
          premiumCount
          sumInsured
          notices {
            code
            title
          }
          illustrations {
            scenario
            lastMonth
            indexRate
            annuity {
              yearlyAmount
            }
            rows {
              months
              surrenderValue
              refundRatio
            }
          }
        }
      }
    }
  }
`);

export type Match = NonNullable<FindPlansQuery['findPlans']['matches']>[number];
export type OpenMatch = Match & { quote: NonNullable<Match['quote']> };

export function keyOf({ product, plan }: Match): string {
  return `${product.code}/${plan.code}`;
}

export function isOpen(match: Match): match is OpenMatch {
  return Boolean(match.quote);
}
