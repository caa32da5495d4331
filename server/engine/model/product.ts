import type { Rate } from '../../../shared/money';
import type { SalesChannel } from '../../../shared/names';
import type { RateRules } from '../rate-formulas/rules';
import type { RiderEvent } from './basis';
import type { Filed } from './filed';
import type { PayoutBasisChoice, ServicingRules } from './servicing-rules';
import type { AnnuityForm, Sex } from './terms';

/** One row of a filing's table of periods and ages. Rows with the same periods split the ages between them. */
export interface Offer {
  /** Absent for whole life and annuities. */
  termYears?: number;
  /** Absent for a single premium. */
  paymentYears?: number;
  /** A 보험나이; absent on the youngest row, which opens at the product's least actual age. */
  minAge?: number;
  maxAge: Record<Sex, number>;
  /** Least base premium (per 구좌), or least sum insured where the plan is priced from it. */
  minAmount: number;
  maxAmount?: number;
  /** The annuity starts at least this many years after issue. */
  minDeferralYears?: number;
  /** 주가지수연동기간, and the years it may be extended to if the 환급률 has reached `minRefundRatio`. */
  index?: { years: number; extension?: { years: number; minRefundRatio?: Rate } };
}

export interface Bonus {
  name: string;
  /** When it is added: once the pay period is complete and paid, at maturity, or on a monthiversary. */
  due: 'paidUp' | 'maturity' | { month: number };
  /** Share of all agreed base premiums: one for every pay period, or by payment years. */
  ratio: Rate | Readonly<Record<number, Rate>>;
  account: 'base' | 'topUp' | 'bonus';
  /** Whether the share accrued so far is added to a death benefit. */
  accruesOnDeath: boolean;
  /** The clause that withholds it when the account cannot meet the month's deduction. */
  withheldIfUnfunded?: string;
}

/** Rates by policy month; `toMonth` is the band's last month and the last band has none. */
export type RateBands = readonly { toMonth?: number; rate: Rate }[];

export interface IndexRules {
  /** 확정이율 that the base account earns in indexed months. */
  fixedRate: Filed<Rate>;
  /** The minimum guarantee within the index period. */
  minimumGuarantee: Filed<RateBands>;
  /** Business days before an evaluation year by which the choice or the extension must be asked for. */
  choiceLeadDays: Filed<number>;
  clauses: {
    period: string;
    extension: string;
    start: string;
    suspension: string;
    participation: string;
    interest: string;
    notice: string;
    rateNotice: string;
    zeroCase: string;
  };
}

export interface AnnuityRules {
  startAge: Filed<{ min: number; max: number }>;
  /** The forms on offer, with the years that each may be guaranteed or paid for. */
  forms: Filed<Readonly<Partial<Record<AnnuityForm, readonly number[]>>>>;
  reserveRatio: Filed<{ max: Rate; step: Rate }>;
  reserveWithdrawals: Filed<{ perPolicyYear: number; withinPremiumsForMonths: number }>;
  basis: Filed<PayoutBasisChoice>;
}

export interface RiderRules {
  code: string;
  name: string;
  description: string;
  /** Which deaths it pays on, if any. */
  paysOnDeath?: 'any' | 'accidental';
  /** What it pays on while the insured lives, if anything. The basis says how much. */
  paysOn?: RiderEvent;
}

interface PlanCommon {
  code: string;
  name: string;
  /** The clause that keeps a comparison-only plan off sale. */
  notForSale?: string;
  offers: readonly Offer[];
  /** Where the offers' periods, ages and amounts, and the sum insured, are filed. */
  clauses: { periods: string; ages: string; amount: string; sumInsured: string };
  bonuses: readonly Filed<Bonus>[];
  servicing: ServicingRules;
}

/** Premiums less charges accumulate at the 공시이율. */
export interface AccountPlan extends PlanCommon {
  kind: 'account';
  /** The clause that credits the 공시이율. */
  interestClause: string;
  minimumGuarantee: Filed<RateBands>;
  /** The guarantee is on what the account earns, not on the 공시이율 that loans and 연체이자 use. */
  guaranteesAccountOnly?: boolean;
  /** Whether the premium range is per 구좌. */
  soldInUnits?: boolean;
  /** Marginal bands: each rate applies to the part of the base premium above its threshold. */
  discount?: Filed<readonly { above: number; rate: Rate }[]>;
  /** 중도해지이율 by completed policy year: the greater of a share of the 공시이율 and a floor. */
  earlySurrenderRates?: Filed<readonly { shareOfDeclared: Rate; floor: Rate }[]>;
  /** The clause that raises the accounts at maturity to 이미 납입한 보험료. */
  maturityGuarantee?: string;
  index?: IndexRules;
  annuity?: AnnuityRules;
  riders?: Filed<readonly RiderRules[]>;
}

/** Priced from the sum insured at the basis's applied rate. */
export interface WholeLifePlan extends PlanCommon {
  kind: 'wholeLife';
  interestClause: string;
  /** The clause that pays the surrender value on death where it is the greater. */
  deathBenefitClause: string;
  waivesPremiums: boolean;
  /** Pays `share` of the surrender value during the pay period. Such a plan needs the signed 확인서. */
  reducedSurrender?: Filed<{ share: Rate; standardPlan: string }>;
}

export type Plan = AccountPlan | WholeLifePlan;

export interface Product {
  code: string;
  name: string;
  /** One Korean sentence for the product picker. */
  summary: string;
  /** 만 나이. */
  minActualAge: number;
  /** Absent: every channel. */
  channels?: Filed<readonly SalesChannel[]>;
  /** Commission through a channel, at most this share of the acquisition charges. */
  commissionCap?: Filed<{ channel: SalesChannel; shareOfAcquisition: Rate }>;
  /** The clause that promises a yearly notice of the 공시이율. */
  rateNoticeClause?: string;
  /** Absent where the product credits no 공시이율. */
  rateRules?: RateRules;
  /** The clause that has the cost of top-ups compared with that of base premiums at sale. */
  topUpComparisonClause?: string;
  /** The clause that lets the company add its own limits. */
  underwritingClause?: string;
  plans: readonly Plan[];
}
