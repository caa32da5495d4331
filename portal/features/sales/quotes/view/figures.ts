import { graphql } from '@/lib/graphql';
import type { IllustrationFiguresFragment, QuoteFiguresFragment } from '@shared/generated/graphql';

graphql(`
  fragment IllustrationFigures on Illustration {
    scenario
    label
    declaredRate
    indexRate
    lastMonth
    breakEvenMonth
    annuity {
      form
      years
      fund
      reserve
      yearlyAmount
    }
    rows {
      months
      premiumsPaid
      accountValue
      surrenderValue
      refundRatio
      deathBenefit
    }
    chartRows {
      months
      premiumsPaid
      surrenderValue
    }
  }
`);

graphql(`
  fragment QuoteFigures on Quote {
    productName
    planName
    insuranceAge
    sumInsured
    basePremium
    discount
    premiumPayable
    premiumCount
    basisVersion
    terms {
      ...TermsFields
    }
    riders {
      code
      name
      sumInsured
      premium
    }
    benefits {
      name
      description
      amount
      clause
    }
    charges {
      periods {
        fromMonth
        toMonth
        acquisition
        maintenance
        riskPremiumMin
        riskPremiumMax
      }
      surrenderCharges {
        months
        amount
      }
      topUpCharge
    }
    rates {
      declared
      indexPeriodDeclared
      isSample
      average
      minimumGuarantee {
        fromMonth
        toMonth
        rate
      }
      applied {
        fromMonth
        toMonth
        rate
      }
    }
    notices {
      code
      title
      message
      clause
    }
    illustrations {
      ...IllustrationFigures
    }
    standardIllustration {
      chartRows {
        months
        surrenderValue
      }
    }
    comparison {
      reducedPremium
      standardPremium
      rows {
        years
        reduced {
          premiumsPaid
          surrenderValue
          refundRatio
        }
        standard {
          premiumsPaid
          surrenderValue
          refundRatio
        }
      }
    }
  }
`);

export type QuoteFigures = QuoteFiguresFragment;
export type IllustrationFigures = IllustrationFiguresFragment;

/** The scenario that headline figures quote: today's rate, never an assumed index return. */
export function leadIllustration({ illustrations }: QuoteFigures): IllustrationFigures | undefined {
  return illustrations.find(({ scenario }) => scenario === 'CURRENT' || scenario === 'FIXED');
}

/** A chosen premium is the customer's own figure; one priced from a sum insured rests on our basis. */
export function isPricedOnBasis(terms: { sumInsured?: string | null; riders?: unknown[] | null }): boolean {
  return Boolean(terms.sumInsured || terms.riders?.length);
}
