import type { Rate } from '../../../shared/money';
import type { Filed } from './filed';

interface PrepaymentRules {
  /** How many premiums may be paid ahead, not counting the current month's. */
  monthsAhead: number;
  /**
   * credited: earns the credited rate, which goes to the account on the due day.
   * onRefund: earns it only if the contract ends first. discounted: is received at its present value.
   */
  interest: 'credited' | 'onRefund' | 'discounted' | 'none';
  /** The least number prepaid at once that earns the discount. */
  discountFromMonths?: number;
}

export interface TopUpRules {
  window: Filed<{
    /** A monthiversary, or the end of the index period. */
    opens: number | 'afterIndexPeriod';
    /** Closes on the anniversary this many years before maturity or annuity start. */
    closesYearsBeforeEnd?: number;
    closesAtAnniversary?: number;
  }>;
  /** Multiple of all agreed base premiums. */
  total?: Filed<Rate>;
  /** Multiple of the base premiums due so far; `countsPrepaid` adds those paid ahead. */
  toDate?: Filed<{ multiple: Rate; countsPrepaid?: boolean }>;
  /** Multiple of twelve base premiums, in each policy year. */
  perPolicyYear?: Filed<Rate>;
  /** The clause that adds withdrawals to each limit. */
  withdrawalsRestore?: string;
  /** The clause that lets the company lower `total` for a year. */
  companyLimitClause?: string;
  /** The clause on 월정기 추가납입; without one it is a standing order of ordinary top-ups. */
  regularClause?: string;
  /** The clause that, once paid up, refills the base account before the 추가납입특약. */
  refillsBaseFirst?: string;
  /** The clause that takes a top-up for an unmet 월대체보험료, whatever the limit. */
  meetsDeductions?: string;
}

/** Each is one ceiling on a withdrawal; the least of a plan's ceilings binds. */
export type WithdrawalCeiling =
  | { kind: 'shareOfSurrenderValue'; share: Rate; onlyForOtherReason?: boolean }
  | { kind: 'premiumsPaid'; withinMonths?: number }
  | { kind: 'futureCharges' }
  | { kind: 'surrenderValueLeft'; atLeast: number }
  | { kind: 'indexInterest' }
  | { kind: 'extraAccountsAndShareOfBase'; share: Rate }
  | { kind: 'baseAccountLeft'; share: Rate };

export interface WithdrawalRules {
  opensAtMonth: Filed<number>;
  perPolicyYear: Filed<number>;
  /** Only reason OTHER is counted and limited by `perPolicyYear`. */
  countsOnlyOtherReason?: boolean;
  perPolicyMonth?: Filed<number>;
  amount?: Filed<{ min: number; step: number }>;
  fee?: Filed<{ rate: Rate; cap?: number; freePerYear: number }>;
  ceilings: readonly Filed<WithdrawalCeiling>[];
}

export type ConversionCondition =
  | { kind: 'paidUp' }
  | { kind: 'inForceMonths'; months: number }
  | { kind: 'valueCoversPremiums' }
  | { kind: 'noLoan' }
  | { kind: 'minFund'; amount: number }
  | { kind: 'age'; min: number; max: number }
  | { kind: 'notAfterRider'; rider: string };

/** That of the contract or of the day. An `OrBetter` choice takes the other where a life annuity is higher on it. */
export type PayoutBasisChoice = 'contract' | 'contractOrBetter' | 'current' | 'currentOrBetter';

export interface ConversionRules {
  /** The rider's code and Korean name. */
  code: string;
  name: string;
  /** The surrender value before annuity start, or the 노후행복자금 after it. */
  source: 'surrenderValue' | 'reserve';
  allowsPart?: boolean;
  /** Whose basis prices the annuity. */
  basis: PayoutBasisChoice;
  conditions: readonly Filed<ConversionCondition>[];
}

/** A transaction whose rules are absent is not offered. */
export interface ServicingRules {
  prepayment?: Filed<PrepaymentRules>;
  /** 연체이율: the 공시이율, or the contract year's 평균공시이율 plus the basis's spread. */
  lateInterest?: Filed<'declared' | 'averagePlusSpread'>;
  graceDays: Filed<number>;
  reinstatementYears?: Filed<number>;
  topUp?: TopUpRules;
  withdrawal: WithdrawalRules;
  /** Takes the place of `withdrawal` until the index period ends. */
  indexPeriodWithdrawal?: WithdrawalRules;
  /** The clause on 생활자금인출. */
  livingFund?: string;
  /** `spread` is set where the filing fixes it; otherwise the basis does. */
  loan: Filed<{ spread?: Rate }>;
  /** Each text is the clause that says so. `answerDays` is how long the company has to answer a request. */
  reduction?: Filed<{
    barredInIndexPeriod?: string;
    keepsCoverToMonthEnd?: string;
    answerDays?: Filed<number>;
  }>;
  conversions: readonly Filed<ConversionRules>[];
  /** The clauses on 미래의료기술선택특약 and 헬스케어골드서비스. */
  futureMedicalRider?: string;
  healthcareService?: string;
}
