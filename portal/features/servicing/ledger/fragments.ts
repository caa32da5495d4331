import { graphql } from '@/lib/graphql';

graphql(`
  fragment AllowanceBounds on Allowance {
    kind
    label
    refusal {
      message
      clause
    }
    clause
    reason
    min
    max
    step
    maxMonths
    until
    options {
      code
      name
      paysOn
      benefit
      isBenefitAssumed
    }
  }
`);

graphql(`
  fragment ReceiptCash on Receipt {
    received
    paidOut
    items {
      label
      amount
      clause
    }
  }
`);

graphql(`
  fragment HeadlineValues on Valuation {
    status
    premiumPayable
    sumInsured
    premiumsPaid
    accountValue
    surrenderValue
    deathBenefit
    loanBalance
    prepaidBalance
    partSurrendered
    unmetDeductions
    regularTopUpDay
    reductionRequest {
      amount
      requestedOn
      answerBy
    }
    annuities {
      form
      startDate
      yearlyAmount
      nextPaymentDate
    }
  }
`);

graphql(`
  fragment ActionDetails on Action {
    kind
    amount
    months
    reason
    frequency
    accumulate
    graceEnds
    policyReceivedOn
    accidental
    cause
    declined
    foundOn
    form
    years
    reserveRatio
    rider
    share
    consent
    linked
    participationOption
    day
    days
    disabilityRate
    explanation
  }
`);

export const ContractAllowances = graphql(`
  query ContractAllowances($id: ID!, $asOf: LocalDate) {
    contract(id: $id) {
      allowances(asOf: $asOf) {
        ...AllowanceBounds
      }
    }
  }
`);
