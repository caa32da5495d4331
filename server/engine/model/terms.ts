import type { LocalDate } from '../../../shared/dates';
import type { Rate, Won } from '../../../shared/money';

export type Sex = 'MALE' | 'FEMALE';
export type AnnuityForm = 'LIFE' | 'CERTAIN' | 'INHERITANCE' | 'DOUBLE_CARE';

export interface PayoutChoice {
  form: AnnuityForm;
  /** Years guaranteed (LIFE) or paid (CERTAIN). Default 10. */
  years?: number;
}

export interface AnnuityTerms extends PayoutChoice {
  startAge: number;
  /** 노후행복자금 선택비율. Default 0. */
  reserveRatio?: Rate;
}

export interface RiderTerms {
  code: string;
  sumInsured: Won;
}

/** 연동이율: the index at one of the announced 참여율, counted from 0, or the 공시이율. */
export interface IndexElection {
  linked: boolean;
  participationOption?: number;
}

/** What the customer asks for, as plain JSON. An absent field is undefined, never null. */
export interface Terms {
  product: string;
  plan: string;
  birthDate: LocalDate;
  sex: Sex;
  contractDate: LocalDate;
  termYears?: number;
  paymentYears?: number;
  basePremium?: Won;
  sumInsured?: Won;
  units?: number;
  annuity?: AnnuityTerms;
  riders?: RiderTerms[];
  /** 주가지수평가기간 시작일, where the company set a day before monthiversary 1. */
  indexStartDate?: LocalDate;
  /** For the first evaluation year, as the application carried it. Default: the index at the first 참여율. */
  indexChoice?: IndexElection;
}

/** 계약인수 기준: what a company adds to the filed limits of one plan. */
export interface UnderwritingLimits {
  minAge?: number;
  maxAge?: number;
  /** Of the base premium, or of the sum insured where the plan is priced from it. */
  minAmount?: Won;
  maxAmount?: Won;
}
