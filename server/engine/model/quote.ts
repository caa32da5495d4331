import type { Rate, Won } from '../../../shared/money';
import type { AnnuityForm, Terms } from './terms';

export type ScenarioKind = 'GUARANTEED' | 'AVERAGE' | 'CURRENT' | 'INDEX_ASSUMED' | 'FIXED' | 'CUSTOM';

export interface IllustrationRow {
  months: number;
  premiumsPaid: Won;
  /** Withdrawals to date, without fees. */
  withdrawn: Won;
  /** The surrender value that 감액 and part conversions have released. `refundRatio` counts it. */
  partSurrendered: Won;
  accountValue: Won;
  /** Before loans are netted. */
  surrenderValue: Won;
  refundRatio: Rate;
  deathBenefit: Won;
  loanBalance: Won;
}

export interface AnnuityIllustration {
  form: AnnuityForm;
  /** Years guaranteed or paid; absent for INHERITANCE. */
  years?: number;
  /** The accounts on the start day, net of loans. */
  fund: Won;
  /** 노후행복자금. */
  reserve: Won;
  yearlyAmount: Won;
}

export interface Illustration {
  scenario: ScenarioKind;
  /** Korean, such as "최저보증이율 가정". */
  label: string;
  /** The constant 공시이율 assumed, before the minimum guarantee. Absent for GUARANTEED and FIXED. */
  declaredRate?: Rate;
  indexRate?: Rate;
  lastMonth: number;
  /** 3, 6 and 9 months, years 1 to 10, every fifth year after, and the end. */
  defaultMonths: number[];
  /** For months 0 to `lastMonth`; a RangeError otherwise. */
  rowAt(months: number): IllustrationRow;
  annuity?: AnnuityIllustration;
}

export interface SurrenderComparison {
  reducedPremium: Won;
  standardPremium: Won;
  rows: { years: number; reduced: IllustrationRow; standard: IllustrationRow }[];
}

/** What is taken each month from policy month `fromMonth` to `toMonth`. */
export interface ChargePeriod {
  fromMonth: number;
  toMonth: number;
  /** 계약체결비용. */
  acquisition: Won;
  /** 계약관리비용. */
  maintenance: Won;
  /** 위험보험료 moves with age, so a period shows its least and its most. */
  riskPremiumMin: Won;
  riskPremiumMax: Won;
}

export interface QuoteCharges {
  periods: ChargePeriod[];
  /** 해약공제 at each anniversary until it runs out; empty where there is none. */
  surrenderCharges: { months: number; amount: Won }[];
  /** Share of a top-up; absent where the plan takes none. */
  topUpCharge?: Rate;
}

export interface RateBand {
  fromMonth: number;
  /** Absent for the last band. */
  toMonth?: number;
  rate: Rate;
}

export interface QuoteRates {
  /** Absent for whole life. */
  declared?: Rate;
  indexPeriodDeclared?: Rate;
  /** True while the basis's sample stands in for an unpublished rate. */
  isSample: boolean;
  /** 평균공시이율 of the contract year. */
  average?: Rate;
  minimumGuarantee: RateBand[];
  /** 적용이율; whole life only. */
  applied: RateBand[];
}

export interface Benefit {
  /** Korean, such as "납입완료보너스". */
  name: string;
  /** Korean: when it is paid and how it is worked out. */
  description: string;
  /** Where it is known at issue. */
  amount?: Won;
  clause?: string;
}

export interface RiderQuote {
  code: string;
  name: string;
  sumInsured: Won;
  premium: Won;
}

export type DisclosureCode =
  | 'ILLUSTRATIVE'
  | 'NOT_GUARANTEED'
  | 'SAMPLE_RATE'
  | 'SCENARIOS_COINCIDE'
  | 'EARLY_LOSS'
  | 'EARLY_SURRENDER_RATE'
  | 'REDUCED_SURRENDER'
  | 'ZERO_INDEX'
  | 'TOP_UP_COMPARISON'
  | 'SALES_CHANNEL'
  | 'TAX'
  | 'DEPOSIT_PROTECTION';

export interface Disclosure {
  code: DisclosureCode;
  title: string;
  message: string;
  clause?: string;
}

export interface Quote {
  terms: Terms;
  productName: string;
  planName: string;
  insuranceAge: number;
  sumInsured: Won;
  basePremium: Won;
  discount: Won;
  riders: RiderQuote[];
  /** Base premium less discount, plus riders. */
  premiumPayable: Won;
  /** 1 for a single premium. */
  premiumCount: number;
  /** Whether the terms alone meet the conditions of 보험차익 비과세. Only a hint: limits are per person. */
  taxExemptHint: boolean;
  benefits: Benefit[];
  charges: QuoteCharges;
  rates: QuoteRates;
  /** Named as in the published schema and in saved quotes. */
  notices: Disclosure[];
  illustrations: Illustration[];
  /** The 50% form beside its 표준형; whole life only. */
  comparison?: SurrenderComparison;
  /** The 표준형's own illustration, for charts; set with `comparison`. */
  standardIllustration?: Illustration;
}
