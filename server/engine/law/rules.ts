/** General law that no filing states. docs/cash.md names the sources; an insurer must check each figure. */

/** 생명보험 표준약관 5, 8, 14, 32 and 37. */
export const CLAIM_LAW = {
  businessDaysToPay: 3,
  businessDaysWithInquiry: 10,
  barredAfterYears: 3,
  suicideYears: 2,
  /** Added to the loan rate for an overdue claim, from each day after its due day on. */
  lateSurcharges: [
    { fromDay: 31, rate: '0.04' },
    { fromDay: 61, rate: '0.06' },
    { fromDay: 91, rate: '0.08' },
  ],
  /** Of the 공시이율, on money that nobody has claimed. */
  unclaimedShare: { firstYear: '0.5', later: '0.4' },
  nonDisclosure: { monthsFromFinding: 1, yearsFromContract: 3, yearsWithoutEvent: 2 },
} as const;

/** 소득세법 시행령 25. */
export const TAX_LAW = {
  incomeTaxRate: '0.14',
  /** Of the income tax. */
  localTaxShare: '0.1',
  cutToWon: 10,
  monthsHeld: 120,
  totalPremiums: 100_000_000,
  monthly: { leastPremiums: 60, mostPrepaid: 6, yearlyPremiums: 18_000_000 },
  /** Contracts up to this day have a higher total, and no yearly cap. */
  older: { until: '2017-03-31', totalPremiums: 200_000_000 },
  lifeAnnuityAge: 55,
} as const;
