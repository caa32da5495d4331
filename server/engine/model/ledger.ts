import type { LocalDate } from '../../../shared/dates';
import type { Rate, Won } from '../../../shared/money';
import type { ClaimDecline, DeathCause, WITHDRAWAL_REASON_NAMES } from '../../../shared/names';
import type { Violation } from '../../../shared/violations';
import type { AnnuityForm, IndexElection, PayoutChoice } from './terms';

/** The states of an issued contract. */
export type PolicyStatus =
  | 'IN_FORCE'
  | 'LAPSED'
  | 'CANCELLED'
  | 'SURRENDERED'
  | 'MATURED'
  | 'DEATH_CLAIMED'
  | 'IN_ANNUITY'
  | 'CONVERTED';

export type WithdrawalReason = keyof typeof WITHDRAWAL_REASON_NAMES;

type NoDetails = Record<never, never>;

/** The details of each kind of transaction. The keys are the fields of the API's ActionInput. */
export interface ActionDetails {
  payPremium: { months: number };
  topUp: { amount: Won };
  /** Starts or changes the 월정기 추가납입 from next month. */
  setRegularTopUp: { amount: Won };
  /** The day of the month on which it is paid once the pay period is over. */
  setRegularTopUpDay: { day: number };
  stopRegularTopUp: NoDetails;
  /** Receives this month's 월정기 추가납입. */
  payRegularTopUp: NoDetails;
  withdraw: { amount: Won; reason?: WithdrawalReason };
  /** 생활자금인출. With `accumulate`, payments stay unclaimed and earn interest. */
  startLivingFund: { frequency: 'MONTHLY' | 'YEARLY'; accumulate?: boolean };
  stopLivingFund: NoDetails;
  claimLivingFund: NoDetails;
  borrow: { amount: Won };
  repay: { amount: Won };
  /** 감액 to this base premium, or sum insured where the plan is priced from it. */
  reduce: { amount: Won };
  /** Asks for a 감액, which the company answers with `reduce` or `declineReduction`. */
  requestReduction: { amount: Won };
  declineReduction: { explanation: string };
  /**
   * 납입최고. `graceEnds` is the last day to pay, and `lastPremium` the number of the last premium that it asks for.
   * Notices of 0.1.0 lack that number, and asked for every premium whose day had passed.
   * `named` is how many premiums and how much of a shortfall its words ask for. No later correction raises those.
   */
  noticeArrears: { graceEnds: LocalDate; lastPremium?: number; named?: { premiums: number; shortfall: Won } };
  reinstate: NoDetails;
  waivePremiums: NoDetails;
  /** 청약철회. */
  withdrawApplication: { policyReceivedOn?: LocalDate };
  /** 품질보증해지. */
  cancelForDefect: NoDetails;
  surrender: NoDetails;
  /** 계약 전 알릴 의무 위반, which the company found out on `foundOn`. */
  endForNonDisclosure: { foundOn: LocalDate; explanation: string };
  /** `accidental` stands for the cause ACCIDENT. A claim that is `declined` still ends the contract. */
  claimDeath: {
    accidental?: boolean;
    cause?: DeathCause;
    declined?: ClaimDecline;
    explanation?: string;
    foundOn?: LocalDate;
  };
  /** Dated the accident, the admission or the diagnosis. */
  claimRider: { rider: string; days?: number; disabilityRate?: Rate };
  /** Pays out what has fallen due: maturity, annuity payments, 생활자금. */
  payBenefits: { amount: Won };
  changeAnnuity: PayoutChoice & { reserveRatio?: Rate };
  /** 노후행복자금 인출. */
  withdrawReserve: { amount: Won };
  /** The event that doubles a DOUBLE_CARE annuity. */
  reportCareEvent: NoDetails;
  /** `share` below 1 converts part of the contract, where the rider allows. */
  convert: PayoutChoice & { rider: string; share?: Rate };
  addFutureMedicalRider: NoDetails;
  consentToHealthcare: { consent: boolean };
  /** For the next evaluation year and those after: the index, or the 공시이율. */
  chooseIndex: IndexElection;
  extendIndexPeriod: NoDetails;
}

export type ActionKind = keyof ActionDetails;
export type Action<Kind extends ActionKind = ActionKind> = {
  [K in Kind]: { kind: K } & ActionDetails[K];
}[Kind];

/** A dated transaction, as plain JSON. */
export interface Entry {
  date: LocalDate;
  action: Action;
}

/** The cash that an entry moves. */
export interface Receipt {
  /** From the customer. */
  received: Won;
  /** To the customer or beneficiary. */
  paidOut: Won;
  /** How the amount is made up, in Korean; deductions are negative. The items add up to the cash moved. */
  items: {
    label: string;
    amount: Won;
    clause?: string;
    /** 연체이자 at a 부활 or a 선납 discount, which follows from the date and so may move when an earlier entry changes. */
    isInterest?: boolean;
  }[];
}

/** What one kind of transaction may do on a day, or why it may not. */
export interface Allowance {
  kind: ActionKind;
  label: string;
  /** Set when nothing is allowed. */
  refusal?: Violation;
  /** The clause that binds. */
  clause?: string;
  /** Korean: what the binding limit is. */
  reason?: string;
  min?: Won;
  max?: Won;
  step?: Won;
  /** For payPremium. */
  maxMonths?: number;
  /** The last day on which it is open, where a deadline applies. */
  until?: LocalDate;
  /** What may be chosen: riders, withdrawal reasons or 참여율. */
  options?: { code: string; name: string }[];
}

export interface AnnuityInPayment {
  form: AnnuityForm;
  startDate: LocalDate;
  yearlyAmount: Won;
  paymentsMade: number;
  nextPaymentDate?: LocalDate;
}

export interface ReductionRequest {
  amount: Won;
  requestedOn: LocalDate;
  answerBy: LocalDate;
}

export interface IndexStanding {
  linked: boolean;
  periodEnds: LocalDate;
  /** The last day to choose for the next evaluation year. */
  choiceDeadline?: LocalDate;
  /** Of an evaluation year that has ended before its payment day. Absent while a close for it is lacking. */
  earnedInterest?: Won;
}

/** A contract on one day, after that day's transactions. */
export interface Valuation {
  asOf: LocalDate;
  status: PolicyStatus;
  basePremium: Won;
  /** What one month's premium costs now, after discount and with riders. */
  premiumPayable: Won;
  sumInsured: Won;
  /** Prepaid premiums included. */
  premiumsPaid: Won;
  withdrawn: Won;
  /** The surrender value that 감액 and part conversions have released. */
  partSurrendered: Won;
  accountValue: Won;
  /** Before loans are netted. Like `deathBenefit`, it includes `index.earnedInterest`. */
  surrenderValue: Won;
  loanBalance: Won;
  deathBenefit: Won;
  /** Prepaid premiums with their interest; outside the account value, refunded when the contract ends. */
  prepaidBalance: Won;
  unclaimedLivingFund: Won;
  /** Fallen due and not yet paid out. */
  benefitsDue: Won;
  /** Base premiums paid, prepaid or waived. */
  paidMonths: number;
  /** Unpaid after the first business day on or after their due day. */
  overdueMonths: number;
  /** Due date of the oldest unpaid premium. */
  nextPremiumDate?: LocalDate;
  /** Once paid up: what must come in to meet the last monthiversary's 월대체보험료, or a running 납입최고. */
  unmetDeductions: Won;
  /** The last day to pay under a running 납입최고. */
  graceEnds?: LocalDate;
  /** The day on which the contract took its present status. */
  statusSince: LocalDate;
  /** Maturity or annuity start; absent for whole life. */
  endDate?: LocalDate;
  regularTopUp?: Won;
  /** The customer's own day for it, after the pay period. */
  regularTopUpDay?: number;
  /** A 감액 request that the company has yet to answer. */
  reductionRequest?: ReductionRequest;
  livingFundFrequency?: 'MONTHLY' | 'YEARLY';
  premiumsWaived: boolean;
  healthcareConsent: boolean;
  futureMedicalRider: boolean;
  annuities: AnnuityInPayment[];
  /** While an index period runs. */
  index?: IndexStanding;
  /** True if the basis's sample rate stood in for any day so far. */
  restsOnSampleRate: boolean;
}

export interface StatementLine {
  date: LocalDate;
  label: string;
  /** Signed effect on the account value. */
  amount: Won;
  balance: Won;
  /** The filed clause, or "산출방법" where the method alone sets the amount. */
  clause: string;
}

/** `opening` plus every line's amount is exactly `closing`, the account value on `to`. */
export interface Statement {
  from: LocalDate;
  to: LocalDate;
  opening: Won;
  lines: StatementLine[];
  closing: Won;
}
