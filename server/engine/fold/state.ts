import type { LocalDate } from '../../../shared/dates';
import { type Decimal, type Won, ZERO } from '../../../shared/money';
import type { ActionDetails, Action, PolicyStatus, ReductionRequest } from '../model/ledger';
import type { AnnuityTerms, PayoutChoice } from '../model/terms';
import type { Position } from '../policy/calendar';
import type { Policy } from '../policy/policy';
import type { Cover } from '../policy/tariff';
import type { Journal } from './journal';

export interface AnnuityStream extends PayoutChoice {
  /** Payment k falls `firstMonth + 12k` months after `countedFrom`. */
  countedFrom: LocalDate;
  firstMonth: number;
  /** Absent: for life. */
  paymentCount?: number;
  fund: Won;
  reserve: Won;
  /** What the latest payment was worked out from, before that payment. */
  principal: Decimal;
  /** The latest payment, before it is cut to the won. */
  yearlyAmount: Decimal;
  /** The share of each payment, from the first, that the fund expects to bear. Empty for an inheritance annuity. */
  expected: readonly Decimal[];
  paymentsMade: number;
  doubled: boolean;
  /** The conversion rider that it was bought under. */
  rider?: string;
}

export interface IndexChoice {
  linked: boolean;
  participationOption: number;
}

export interface IndexLink extends IndexChoice {
  /** Each holds from its evaluation year (the first is 0) until the next. */
  choices: readonly (IndexChoice & { fromYear: number })[];
  extendable: boolean;
  /** Premiums that came too late for this evaluation year's notional. */
  uncounted: number;
}

/** Counts that start again each policy year. */
export interface YearCounts {
  topUps: Decimal;
  withdrawals: number;
  /** Those of `withdrawals` that count against the yearly limit. */
  countedWithdrawals: number;
}

export const NO_COUNTS: YearCounts = { topUps: ZERO, withdrawals: 0, countedWithdrawals: 0 };

/** A contract at one position. Nested values are replaced, never changed, so a shallow copy is a snapshot. */
export interface State extends Position {
  /** Whether the premium and charges of the month that follows monthiversary `month` are posted. */
  monthOpened: boolean;
  status: PolicyStatus;
  statusSince: LocalDate;
  /** The accounts were paid out or converted. */
  closed: boolean;
  cover: Cover;
  /** What stays insured until the next monthiversary, after a 감액. */
  outgoingCover: Pick<Cover, 'sumInsured' | 'deathCover'> | undefined;

  /** After the annuity start, the 노후행복자금. */
  base: Decimal;
  /** For whole life, the 추가납입특약's account. */
  topUp: Decimal;
  bonus: Decimal;
  index: Decimal;
  /** All postings accumulated at each tier's 중도해지이율, while any tier applies. */
  earlyBalances: readonly Decimal[];
  /** 예정계약자적립액 less the base account. */
  baseShortfall: Decimal;
  /** Base-account withdrawals that no top-up has refilled; they lower a whole-life death benefit. */
  baseWithdrawn: Decimal;

  premiumsCredited: number;
  /** One for each premium paid ahead, oldest first. */
  prepaid: readonly { balance: Decimal; premium: Decimal }[];
  /** After a 납입면제: how many premiums had fallen due before it, and so are the customer's to pay. */
  waivedAfter: number | undefined;
  /** Credited base premiums after discount, plus top-ups. */
  premiumsPaid: Decimal;
  topUpsPaid: Decimal;
  /** The part of 이미 납입한 보험료 that a 감액 surrendered. */
  premiumsReduced: Decimal;
  /** 이미 납입한 보험료 as the maturity guarantee counts it. */
  guaranteedPremiums: Decimal;
  /** Cash in (positive) and out of the first months, which a cancellation undoes. */
  earlyCash: readonly (Position & { amount: Decimal })[];

  withdrawn: Decimal;
  /** The withdrawals that may be paid in again as top-ups. */
  restorable: Decimal;
  /** The surrender value that 감액 and part conversions have released. */
  partSurrendered: Decimal;
  reductionRequest: ReductionRequest | undefined;
  thisYear: YearCounts;
  withdrawalsThisMonth: number;
  loan: Decimal;
  /** The loan that was set off against the surrender value at a lapse. */
  loanNetted: Decimal;
  /** All loans that were cleared for good out of the contract's value, and not by cash. */
  loanSetOff: Decimal;
  /** Positions in `policy.bonuses` that were added or withheld. */
  bonusesSettled: readonly number[];

  /** The monthiversary that ends the index period; 0 where there is none. */
  indexEndMonth: number;
  indexLink: IndexLink | undefined;
  /** What applied in each evaluation year that has begun. */
  indexYears: readonly IndexChoice[];
  /** The evaluation years whose index interest a lapse forfeited. */
  lostIndexYears: readonly number[];
  /** 최저보증금액: this evaluation year's interest at the 확정이율. */
  indexMinimum: Decimal;
  /** All index interest above the 최저보증금액 so far, without the interest that it has earned since. */
  indexInterest: Decimal;

  regularTopUp: Decimal | undefined;
  /** Its last amount, which a recorded payment keeps even if a correction has since stopped the order. */
  lastRegularTopUp: Decimal;
  /** The instalment now open, numbered as the monthiversary in its calendar month. */
  regularTopUpMonth: number;
  /** The customer's own days, each from an instalment on. */
  regularTopUpDays: readonly { fromMonth: number; day: number }[];
  /** Requests that are not yet in effect; one without an amount stops it. */
  regularTopUpChanges: readonly { fromMonth: number; amount?: Decimal }[];
  regularTopUpPaidIn: number | undefined;
  livingFund: ActionDetails['startLivingFund'] | undefined;
  /** Interest less deductions since the last 생활자금 payment. */
  livingFundEarned: Decimal;
  unclaimedLivingFund: Decimal;

  /** What the last monthiversary's 월대체보험료 still lacks, and the first of the monthiversaries that were not met. */
  unmet: { amount: Decimal; sinceMonth: number } | undefined;
  /** A running 납입최고. It is met once this many premiums are credited and `amount` more has come in. */
  grace: { ends: LocalDate; premiums: number; amount: Decimal } | undefined;
  riderClaims: readonly (Action<'claimRider'> & { date: LocalDate })[];
  annuityTerms: AnnuityTerms | undefined;
  annuities: readonly AnnuityStream[];
  benefitsDue: Decimal;
  healthcareConsent: boolean;
  futureMedicalRider: boolean;
  restsOnSampleRate: boolean;
}

/** A state being carried forward. */
export interface Run {
  policy: Policy;
  state: State;
  /** The day reached. It goes on when an ended or lapsed state stands still. */
  date: LocalDate;
  /** Premiums and 월정기 추가납입 arrive by themselves on their days, as in a quote. */
  planned: boolean;
  journal?: Journal;
  /** Called on each monthiversary at the moment when an illustration's row is read. */
  onMonthEnd?: (state: State) => void;
}

export function startRun(policy: Policy, options: Pick<Run, 'planned' | 'journal' | 'onMonthEnd'>): Run {
  return { policy, state: initialState(policy), date: policy.terms.contractDate, ...options };
}

export function setStatus(state: State, status: PolicyStatus, since: LocalDate): void {
  state.status = status;
  state.statusSince = since;
}

// Every field is set here so that all states share one shape, which keeps copying them quick.
function initialState({ terms, offer, features, issuedCover }: Policy): State {
  return {
    month: 0,
    day: 0,
    monthOpened: false,
    status: 'IN_FORCE',
    statusSince: terms.contractDate,
    closed: false,
    cover: issuedCover,
    outgoingCover: undefined,
    base: ZERO,
    topUp: ZERO,
    bonus: ZERO,
    index: ZERO,
    earlyBalances: features.earlySurrenderRates?.value.map(() => ZERO) ?? [],
    baseShortfall: ZERO,
    baseWithdrawn: ZERO,
    premiumsCredited: 0,
    prepaid: [],
    waivedAfter: undefined,
    premiumsPaid: ZERO,
    topUpsPaid: ZERO,
    premiumsReduced: ZERO,
    guaranteedPremiums: ZERO,
    earlyCash: [],
    withdrawn: ZERO,
    restorable: ZERO,
    partSurrendered: ZERO,
    reductionRequest: undefined,
    thisYear: NO_COUNTS,
    withdrawalsThisMonth: 0,
    loan: ZERO,
    loanNetted: ZERO,
    loanSetOff: ZERO,
    bonusesSettled: [],
    indexEndMonth: offer.index ? offer.index.years * 12 + 1 : 0,
    indexLink: offer.index && {
      linked: false,
      participationOption: 0,
      choices: terms.indexChoice ? [{ participationOption: 0, ...terms.indexChoice, fromYear: 0 }] : [],
      extendable: false,
      uncounted: 0,
    },
    indexYears: [],
    lostIndexYears: [],
    indexMinimum: ZERO,
    indexInterest: ZERO,
    regularTopUp: undefined,
    lastRegularTopUp: ZERO,
    regularTopUpMonth: 0,
    regularTopUpDays: [],
    regularTopUpChanges: [],
    regularTopUpPaidIn: undefined,
    livingFund: undefined,
    livingFundEarned: ZERO,
    unclaimedLivingFund: ZERO,
    unmet: undefined,
    grace: undefined,
    riderClaims: [],
    annuityTerms: terms.annuity,
    annuities: [],
    benefitsDue: ZERO,
    healthcareConsent: false,
    futureMedicalRider: false,
    restsOnSampleRate: false,
  };
}
