import type { Rate, Won } from '../../../shared/money';
import type { Violation } from '../../../shared/violations';
import type { Terms } from '../../engine/model/terms';

export type RowStatus = 'PENDING' | 'QUOTED' | 'REFUSED';

/** The few figures of a quote that fit on one line. */
export interface RowFigures {
  insuranceAge: number;
  sumInsured: Won;
  basePremium: Won;
  discount: Won;
  premiumPayable: Won;
  /** When the values below are read: at maturity or annuity start, or for whole life when paid up. */
  months: number;
  premiumsPaid: Won;
  guaranteedValue: Won;
  surrenderValue: Won;
  refundRatio: Rate;
  yearlyAnnuity?: Won;
  declaredRate?: Rate;
  isSampleRate: boolean;
  basisVersion: number;
}

/** One customer of a list. */
export interface ListRow {
  /** The file's row. */
  row: number;
  status: RowStatus;
  name: string | null;
  /** Null where a cell could not be read. */
  terms: Terms | null;
  violations: Violation[];
  figures: RowFigures | null;
}
