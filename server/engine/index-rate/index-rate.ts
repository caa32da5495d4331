import { addDays, addMonths, dayOf, type LocalDate } from '../../../shared/dates';
import { atLeastZero, cut, dec, Decimal, type Rate, sum } from '../../../shared/money';
import type { Violation } from '../../../shared/violations';
import { type Close, closeFor, type CloseHistory } from './closes';

export const INDEX_RATE_CLAUSE = '5.다.(1)';

export interface IndexTerms {
  /** 최고수익률 of one month. */
  cap: Rate;
  /** 최저수익률 of one month. */
  floor: Rate;
  /** 참여율. */
  participation: Rate;
}

export interface IndexStep {
  month: number;
  /** 지수기준일 before any move for a closed market. */
  scheduledDate: LocalDate;
  /** 기준지수. */
  opening: Close;
  /** 만기지수. */
  closing: Close;
  change: Rate;
  /** 월간 주가지수 증감분: the change held between the floor and the cap. */
  credited: Rate;
  limitedBy?: 'CAP' | 'FLOOR';
}

export interface IndexYear {
  steps: IndexStep[];
  /** Of the twelve credited changes, before it is raised to zero. */
  total: Rate;
  rate: Rate;
}

/** Four decimals of a percent. */
const RATE_PLACES = 6;
/** Twelve rounded quotients may add up to a hair under a round figure, which the cut would then lower. */
const TRUSTED_PLACES = 20;
const HIGHEST_PARTICIPATION = 10;

/** 주가지수연동이율 of the evaluation year that begins on `start`. Throws MarketDataMissing. */
export function evaluateIndexYear(history: CloseHistory, start: LocalDate, terms: IndexTerms): IndexYear {
  const steps: IndexStep[] = [];
  let opening = closeFor(history, referenceDate(start, 0));
  for (let month = 1; month <= 12; month += 1) {
    const scheduledDate = referenceDate(start, month);
    const closing = closeFor(history, scheduledDate);
    const change = dec(closing.close).minus(opening.close).div(opening.close);
    steps.push({
      month,
      scheduledDate,
      opening,
      closing,
      change: change.toString(),
      credited: change.clamp(terms.floor, terms.cap).toString(),
      limitedBy: change.gt(terms.cap) ? 'CAP' : change.lt(terms.floor) ? 'FLOOR' : undefined,
    });
    opening = closing;
  }
  const total = sum(steps.map(({ credited }) => credited));
  const rate = atLeastZero(total).times(terms.participation);
  return {
    steps,
    total: total.toString(),
    rate: cut(rate.toDecimalPlaces(TRUSTED_PLACES, Decimal.ROUND_HALF_UP), RATE_PLACES),
  };
}

/** 지수기준일: the day before the monthiversary, or the month's last day itself where it lacks the start's day. */
export function referenceDate(start: LocalDate, month: number): LocalDate {
  const monthiversary = addMonths(start, month);
  return dayOf(monthiversary) === dayOf(start) ? addDays(monthiversary, -1) : monthiversary;
}

/** The filing sets no bounds. These catch what cannot be meant, such as 3 for 3% or a floor above the cap. */
export function checkIndexTerms({ cap, floor, participation }: IndexTerms): Violation[] {
  const violations: Violation[] = [];
  const refuse = (field: keyof IndexTerms, message: string): void => {
    violations.push({ code: 'RATE_BOUNDS', field, message });
  };
  if (dec(cap).lt(0) || dec(cap).gt(1)) refuse('cap', '최고수익률은 0% 이상 100% 이하여야 합니다.');
  if (dec(floor).lt(-1)) refuse('floor', '최저수익률은 -100% 이상이어야 합니다.');
  if (dec(floor).gt(cap)) refuse('floor', '최저수익률은 최고수익률보다 높을 수 없습니다.');
  if (dec(participation).lte(0) || dec(participation).gt(HIGHEST_PARTICIPATION)) {
    refuse('participation', '참여율은 0%보다 크고 1,000% 이하여야 합니다.');
  }
  return violations;
}
