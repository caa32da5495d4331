import { graphql } from '@/lib/graphql';
import type { PayoutDetailQuery } from '@shared/generated/graphql';

export const PayoutDetail = graphql(`
  query PayoutDetail($id: ID!) {
    payout(id: $id) {
      ...PayoutFigures
      id
      stage
      revision
      isFixed
      isAdjustment
      arisenOn
      claimedOn
      hasInquiry
      dueOn
      paidOn
      failure
      elsewhere {
        totalPremiums
        yearlyPremiums
      }
      payees {
        name
        share
        bank
        account
        amount
        isPaid
      }
      preparedBy {
        id
        name
      }
      approvedBy {
        name
      }
      transaction {
        date
        label
        action {
          ...ActionDetails
        }
        receipt {
          ...ReceiptCash
        }
      }
      contract {
        id
        number
        status
        parties {
          policyholder {
            name
          }
          insured {
            name
          }
          beneficiary {
            name
          }
        }
        claimPapers {
          id
          title
          addedOn
          url
        }
      }
    }
  }
`);

export type PayoutDetails = NonNullable<PayoutDetailQuery['payout']>;
