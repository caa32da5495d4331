import { graphql } from '@/lib/graphql';

graphql(`
  fragment AppliedQuote on SavedQuote {
    id
    number
    documentUrl
    plan {
      soldInUnits
    }
    terms {
      birthDate
      sex
      termYears
      paymentYears
      sumInsured
      units
      annuity {
        startAge
        form
        years
        reserveRatio
      }
    }
    quote {
      productName
      planName
      insuranceAge
      sumInsured
      discount
      premiumPayable
      premiumCount
      riders {
        name
        sumInsured
      }
    }
    confirmationForm {
      signed
      documentUrl
      sha256
      signing {
        guardianNames
      }
    }
  }
`);

graphql(`
  fragment RuleCheck on ApplicationCheck {
    kind
    title
    finding
    violations {
      code
      message
      clause
    }
  }
`);

graphql(`
  fragment ContractParties on Parties {
    policyholder {
      name
      birthDate
    }
    insured {
      name
      birthDate
    }
    beneficiary {
      name
      relationship
    }
    insuredConsented
    guardianNames
    soleGuardianReason
  }
`);
