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
    annuities {
      form
      startDate
      yearlyAmount
      nextPaymentDate
    }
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
