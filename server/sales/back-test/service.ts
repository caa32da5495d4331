import { addDays, addMonths, type LocalDate, wholeMonthsBetween } from '../../../shared/dates';
import { dec, type Rate } from '../../../shared/money';
import { checkTerms, openPolicy, type Policy } from '../../engine';
import { evaluationStart } from '../../engine/fold/index-link';
import {
  checkIndexTerms,
  type CloseHistory,
  evaluateIndexYear,
  type IndexTerms,
} from '../../engine/index-rate';
import { constantMarket, MarketDataMissing } from '../../engine/model/market';
import type { IllustrationRow } from '../../engine/model/quote';
import type { Terms } from '../../engine/model/terms';
import { Projection } from '../../engine/quoting/illustration';
import { type Context, refuse, refuseIfAny } from '../../platform';
import { spanOf } from '../../pricing/market/coverage';
import { loadIndexData } from '../../pricing/market/index-data';
import { pricingFor } from '../quotes/pricing';

export interface BackTestRun {
  start: LocalDate;
  yearlyRates: Rate[];
  maturity: IllustrationRow;
}

export interface BackTest {
  indexYears: number;
  zero: IllustrationRow;
  worst: BackTestRun;
  median: BackTestRun;
  best: BackTestRun;
  runs: BackTestRun[];
  skippedMonths: number;
}

/** The same contract, at today's 공시이율 and charges, with only its evaluation years moved to each past month. */
export async function backTest(ctx: Context, terms: Terms, indexTerms: IndexTerms): Promise<BackTest> {
  const { product, basis, rates, limits } = await pricingFor(ctx, terms);
  refuseIfAny([...checkTerms(product, terms, limits), ...checkIndexTerms(indexTerms)]);
  const policy = openPolicy(product, terms, basis, constantMarket(rates));
  const indexYears = policy.offer.index?.years;
  if (indexYears === undefined) refuse('NOT_OFFERED', '주가지수에 연동하는 상품이 아닙니다.', 'product');

  const { history } = await loadIndexData(ctx);
  const rateOf = pastRates(history, indexTerms);
  const shifts = pastShifts(policy, indexYears, history, ctx.today);
  const runs: BackTestRun[] = [];
  for (const shift of shifts) {
    try {
      runs.push(runShifted(policy, indexYears, shift, rateOf));
    } catch (error) {
      if (!(error instanceof MarketDataMissing)) throw error;
    }
    await ctx.pace.turn();
  }

  const ranked = runs.toSorted((a, b) => dec(a.maturity.surrenderValue).cmp(b.maturity.surrenderValue));
  // Of an even number the lower middle one, so that the median is a run that happened and never flatters.
  const [worst, median, best] = [ranked[0], ranked[Math.floor((ranked.length - 1) / 2)], ranked.at(-1)];
  if (!worst || !median || !best) {
    const message = `주가지수연동기간 ${indexYears}년을 빠짐없이 채우는 KOSPI200 종가가 없습니다. 관리자가 종가를 가져와야 합니다.`;
    refuse('MARKET_DATA_MISSING', message);
  }
  const skippedMonths = shifts.length - runs.length;
  return { indexYears, zero: maturityOf(policy), worst, median, best, runs, skippedMonths };
}

/** Every move, in months, that puts the whole index period within the closes up to today. Oldest first. */
function pastShifts(policy: Policy, indexYears: number, history: CloseHistory, today: LocalDate): number[] {
  const span = spanOf(history);
  if (!span) return [];
  const start = evaluationStart(policy, 0);
  const first = wholeMonthsBetween(start, span.first) + 1;
  const end = addDays(span.last < today ? span.last : today, 1);
  const last = wholeMonthsBetween(start, end) - 12 * indexYears;
  return Array.from({ length: Math.max(0, last - first + 1) }, (_, count) => first + count);
}

function runShifted(
  policy: Policy,
  years: number,
  shift: number,
  rateOf: (start: LocalDate) => Rate,
): BackTestRun {
  const indexRate = (start: LocalDate): Rate => rateOf(addMonths(start, shift));
  return {
    start: addMonths(evaluationStart(policy, 0), shift),
    yearlyRates: Array.from({ length: years }, (_, year) => indexRate(evaluationStart(policy, year))),
    maturity: maturityOf({ ...policy, market: { ...policy.market, indexRate } }),
  };
}

function maturityOf(policy: Policy): IllustrationRow {
  return new Projection(policy).illustrate({ scenario: 'CUSTOM' }).rowAt(policy.endMonth);
}

/** Each past year is part of several runs, so it is worked out once. */
function pastRates(history: CloseHistory, terms: IndexTerms): (start: LocalDate) => Rate {
  const rates = new Map<LocalDate, Rate>();
  return (start) => {
    const rate = rates.get(start) ?? evaluateIndexYear(history, start, terms).rate;
    rates.set(start, rate);
    return rate;
  };
}
