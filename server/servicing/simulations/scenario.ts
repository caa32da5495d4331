import { addDays, addMonths, type LocalDate } from '../../../shared/dates';
import type { Rate } from '../../../shared/money';
import type { Violation } from '../../../shared/violations';
import { checkAssumedRate } from '../../engine';
import type { Market, RateStep } from '../../engine/model/market';

export interface RateChange {
  from: LocalDate;
  declaredRate: Rate;
}

export interface Assumptions {
  declaredRate?: Rate;
  indexRate?: Rate;
  rateChanges?: RateChange[];
}

const MOST_RATE_CHANGES = 50;
const ALWAYS = '0000-01-01';

/** `knownUntil` is the last day of a real contract's history, which no assumption may touch. */
export function checkAssumptions(
  { declaredRate, indexRate, rateChanges = [] }: Assumptions,
  knownUntil?: LocalDate,
): Violation[] {
  if (rateChanges.length > MOST_RATE_CHANGES) {
    const message = `이율 변경은 ${MOST_RATE_CHANGES}번까지 가정할 수 있습니다.`;
    return [{ code: 'INVALID_INPUT', field: 'scenario.rateChanges', message }];
  }
  function checkDate(from: LocalDate, at: number): Violation[] {
    const field = `scenario.rateChanges.${at}.from`;
    if (knownUntil && from <= knownUntil) {
      const message = `이율은 내일(${addDays(knownUntil, 1)})부터 가정할 수 있습니다.`;
      return [{ code: 'TRANSACTION_DATE', field, message }];
    }
    const isRepeat = rateChanges.findIndex((change) => change.from === from) < at;
    return isRepeat
      ? [{ code: 'INVALID_INPUT', field, message: `${from}의 이율을 두 번 가정했습니다.` }]
      : [];
  }
  return [
    ...checkAssumedRate(declaredRate, 'scenario.declaredRate'),
    ...checkAssumedRate(indexRate, 'scenario.indexRate'),
    ...rateChanges.flatMap((change, at) => [
      ...checkDate(change.from, at),
      ...checkAssumedRate(change.declaredRate, `scenario.rateChanges.${at}.declaredRate`),
    ]),
  ];
}

/** `market` up to `knownUntil`, and the assumptions after it. Without that day, they apply throughout. */
export function assumedMarket(
  market: Market,
  { declaredRate, indexRate = '0', rateChanges = [] }: Assumptions,
  knownUntil?: LocalDate,
): Market {
  const opening = { from: knownUntil ? addDays(knownUntil, 1) : ALWAYS, declaredRate };
  const assumed = [opening, ...rateChanges]
    .flatMap(({ from, declaredRate: rate }) => (rate === undefined ? [] : [{ from, rate }]))
    .filter(({ from }, at, all) => all.findLastIndex((step) => step.from === from) === at)
    .sort((one, other) => one.from.localeCompare(other.from));
  const continued = (steps: readonly RateStep[]): RateStep[] => [
    ...steps.filter(({ from }) => !assumed[0] || from < assumed[0].from),
    ...assumed,
  ];
  return {
    ...market,
    declared: continued(market.declared),
    indexPeriodDeclared: continued(market.indexPeriodDeclared),
    indexRate: (start, option) =>
      knownUntil && addMonths(start, 12) <= knownUntil ? market.indexRate(start, option) : indexRate,
  };
}
