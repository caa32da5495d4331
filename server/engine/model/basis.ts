import type { Rate } from '../../../shared/money';
import type { Sex } from './terms';

/** Where each value came from: published, fitted, comparable or assumed. */
type Tags = Record<string, string>;

export interface Charge {
  kind: 'acquisition' | 'maintenance';
  /** Absent: both phases. */
  phase?: 'paying' | 'paidUp';
  /** Policy months, inclusive. */
  from?: number;
  to?: number;
  /** Share of the base premium. */
  rate: Rate;
}

export interface AccountBasis {
  tags?: Tags;
  sampleDeclaredRate: Rate;
  charges: Charge[];
  /** Multiple of the base premium that is paid on death above the accounts. */
  deathCover: Rate;
  mortalityFactor: Rate;
  surrenderCharge: Rate;
  topUpCharge?: Rate;
}

interface PayoutBasis {
  tags?: Tags;
  charge: Rate;
  mortalityFactor: Rate;
  careIncidenceFactor: Rate;
}

export interface WholeLifeBasis {
  tags?: Tags;
  /** `to` is the last policy month of a band; the last band has none. */
  appliedRate: { to?: number; rate: Rate }[];
  mortalityFactor: Rate;
  lapse: { firstYear: Rate; lastYear: Rate };
  waiverIncidenceFactor: Record<Sex, Rate>;
  acquisition: Rate;
  premiumCharge: Rate;
  paidUpCharge: Rate;
  topUpCharge: Rate;
  /** Added to the contract year's 평균공시이율 to give the 연체이율. */
  lateSpread: Rate;
}

export type RiderEvent = 'disability' | 'hospitalStay' | 'diagnosis';

/** What a rider pays while the insured lives. */
export interface RiderBenefit {
  /** Of the sum insured: for a disability of 100%, for each day in hospital, or for a diagnosis. */
  share: Rate;
  /** Nothing is covered for this long after the contract date or a 부활. */
  waitingDays?: number;
  /** The first days of a stay, which are not paid. */
  unpaidDays?: number;
  /** The most days of one stay that are paid. */
  mostDays?: number;
  /** The least 장해지급률 that is paid. */
  leastDisability?: Rate;
}

/** Assumed. They stand in any basis that gives a rider no `benefit`, the first version among them. */
export const ASSUMED_RIDER_BENEFITS: Record<RiderEvent, RiderBenefit> = {
  disability: { share: '1', leastDisability: '0.03' },
  hospitalStay: { share: '0.001', unpaidDays: 3, mostDays: 120 },
  diagnosis: { share: '1', waitingDays: 90 },
};

/** Yearly claims per won insured: `flat` plus `mortalityFactor` times the life table's q. */
interface RiderBasis {
  tags?: Tags;
  flat: Rate;
  mortalityFactor: Rate;
  loading: Rate;
  benefit?: RiderBenefit;
}

/** What the filings do not give. Treat a basis as immutable: the engine caches by its identity. */
export interface Basis {
  about?: string;
  averageDeclaredRate: { tag?: string; byContractYear: Record<string, Rate> };
  /** By "product/plan". */
  accounts: Record<string, AccountBasis>;
  annuityPayout: PayoutBasis;
  wholeLife: WholeLifeBasis;
  loan: { tags?: Tags; spread: Rate; limit: Rate };
  /** By rider code. */
  riders: Record<string, RiderBasis>;
  /** Yearly q by sex for ages 0 to 99. */
  lifeTable: { source?: string } & Record<Sex, Rate[]>;
}
