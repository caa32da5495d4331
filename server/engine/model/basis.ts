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

/** Yearly claims per won insured: `flat` plus `mortalityFactor` times the life table's q. */
interface RiderBasis {
  tags?: Tags;
  flat: Rate;
  mortalityFactor: Rate;
  loading: Rate;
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
