import type { DeclaredHolidays } from '../../../shared/business-days';
import type { LocalDate } from '../../../shared/dates';
import type { Rate } from '../../../shared/money';
import type { Basis } from './basis';

export interface RateStep {
  from: LocalDate;
  rate: Rate;
}

/** The company's lowered top-up limit for a calendar year. */
export interface TopUpCut {
  year: number;
  /** Of all agreed base premiums. */
  multiple: Rate;
  /** The highest of the 국고채 readings that allowed it. A contract with a lower minimum guarantee is not bound. */
  treasuryYield: Rate;
}

/** The published rates of one product today. Where one is absent, the basis's sample rate stands in. */
export interface CurrentRates {
  declared?: Rate;
  /** The separate 공시이율 series that applies within an index period. */
  indexPeriodDeclared?: Rate;
}

/** The company's decisions and the market's results for one product, as a contract experiences them. */
export interface Market {
  /** Ascending by date. Before the first step, the basis's sample rate applies. */
  declared: readonly RateStep[];
  indexPeriodDeclared: readonly RateStep[];
  /**
   * 주가지수연동이율 of the evaluation year that begins on `start`, at the chosen participation rate (0 is the
   * first announced). Throws MarketDataMissing where a close or the announcement is lacking.
   */
  indexRate(start: LocalDate, participationOption: number): Rate;
  /** The 참여율 announced for the evaluation year that begins on `start`; undefined until they are. */
  participations(start: LocalDate): readonly Rate[] | undefined;
  /** Whether the company withdrew the index choice for the evaluation year that begins on `start`. */
  isIndexSuspended(start: LocalDate): boolean;
  topUpCuts: readonly TopUpCut[];
  holidays: DeclaredHolidays;
  /** The basis for new business on a date, which prices some annuities. Undefined means the contract's own. */
  basisOn(date: LocalDate): Basis | undefined;
}

/** Its message is Korean and names what is lacking. */
export class MarketDataMissing extends Error {}

export function constantMarket(rates: CurrentRates, indexRate: Rate = '0'): Market {
  const always = (rate?: Rate): RateStep[] => (rate === undefined ? [] : [{ from: '0000-01-01', rate }]);
  return {
    declared: always(rates.declared),
    indexPeriodDeclared: always(rates.indexPeriodDeclared),
    indexRate: () => indexRate,
    isIndexSuspended: () => false,
    participations: () => undefined,
    topUpCuts: [],
    holidays: new Set(),
    basisOn: () => undefined,
  };
}
