import { graphql } from '@/lib/graphql';
import type { ConfirmationScreenQuery } from '@shared/generated/graphql';

graphql(`
  fragment FormWording on ConfirmationWording {
    title
    preamble
    productNotice
    payPeriodDefinition
    ratioNote
    handwritingNote
    acknowledgements {
      before
      phrase
      after
    }
    agentStatement
    policyholderStatement
  }
`);

graphql(`
  fragment FormComparison on SurrenderComparison {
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
`);

export const CONFIRMATION_SCREEN = graphql(`
  query ConfirmationScreen($id: ID!) {
    savedQuote(id: $id) {
      id
      number
      insuranceAge
      sumInsured
      terms {
        sex
        contractDate
      }
      plan {
        name
      }
      policyholder {
        name
      }
      insured {
        name
      }
      quote {
        premiumCount
        comparison {
          ...FormComparison
        }
        illustrations {
          chartRows {
            months
            premiumsPaid
            surrenderValue
            refundRatio
          }
        }
        standardIllustration {
          chartRows {
            months
            surrenderValue
          }
        }
      }
      confirmationForm {
        needsGuardians
        documentUrl
        sha256
        template {
          version
          wording {
            ...FormWording
          }
        }
        referenceComparison {
          ...FormComparison
        }
        signing {
          method
          signedAt
          agentName
          policyholderName
          guardianNames
          soleGuardianReason
          recordedBy {
            name
          }
        }
      }
    }
  }
`);

export const SIGN_CONFIRMATION = graphql(`
  mutation SignConfirmation($input: SignConfirmationInput!) {
    signConfirmation(input: $input) {
      violations {
        message
        field
      }
    }
  }
`);

export const UPLOAD_SIGNED_CONFIRMATION = graphql(`
  mutation UploadSignedConfirmation($input: UploadSignedConfirmationInput!) {
    uploadSignedConfirmation(input: $input) {
      violations {
        message
        field
      }
    }
  }
`);

export type FormQuote = NonNullable<ConfirmationScreenQuery['savedQuote']>;
export type ConfirmationForm = NonNullable<FormQuote['confirmationForm']>;
export type Signing = NonNullable<ConfirmationForm['signing']>;
