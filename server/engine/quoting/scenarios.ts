import { dec, type Rate } from '../../../shared/money';
import { averageDeclaredRate } from '../fold/rates';
import { constantMarket, type CurrentRates } from '../model/market';
import type { RateBands } from '../model/product';
import type { Illustration, QuoteRates, RateBand, ScenarioKind } from '../model/quote';
import type { Policy } from '../policy/policy';
import { Projection } from './illustration';

function spelledOut(bands: RateBands, firstMonth = 1, lastMonth?: number): RateBand[] {
  return bands
    .map(({ toMonth, rate }, at) => ({
      fromMonth: Math.max(firstMonth, (bands[at - 1]?.toMonth ?? 0) + 1),
      toMonth: toMonth !== undefined && toMonth < (lastMonth ?? Infinity) ? toMonth : lastMonth,
      rate,
    }))
    .filter(({ fromMonth, toMonth = Infinity }) => fromMonth <= toMonth);
}

/** The rates that a quote rests on, with the basis's sample standing in for any that is unpublished. */
export function quoteRates(policy: Policy, current: CurrentRates): QuoteRates {
  const { tariff, features, offer, basis, terms } = policy;
  if (tariff.sampleRate === undefined) {
    return { isSample: false, minimumGuarantee: [], applied: spelledOut(tariff.floorRates) };
  }
  const indexMonths = offer.index ? offer.index.years * 12 + 1 : 0;
  return {
    declared: current.declared ?? tariff.sampleRate,
    indexPeriodDeclared: features.index && (current.indexPeriodDeclared ?? tariff.sampleRate),
    isSample:
      current.declared === undefined || (indexMonths > 0 && current.indexPeriodDeclared === undefined),
    average: averageDeclaredRate(basis, terms.contractDate),
    minimumGuarantee: [
      ...spelledOut(features.index?.minimumGuarantee.value ?? [], 1, indexMonths),
      // An annuity keeps its guarantee after it starts.
      ...spelledOut(tariff.floorRates, indexMonths + 1, terms.annuity ? undefined : policy.endMonth),
    ],
    applied: [],
  };
}

/** The standard scenarios assume an index rate of 0%; `indexRate` adds one that does not. */
export function illustrateScenarios(policy: Policy, rates: QuoteRates, indexRate?: Rate): Illustration[] {
  const { declared, indexPeriodDeclared = declared, average } = rates;
  if (declared === undefined || indexPeriodDeclared === undefined || average === undefined) {
    return [new Projection(policy).illustrate({ scenario: 'FIXED' })];
  }
  const indexed = policy.features.index !== undefined;
  // AVERAGE and CURRENT often assume the same rates, and then share one projection.
  const projections = new Map<string, Projection>();
  const illustrate = (
    scenario: ScenarioKind,
    assume: (current: Rate) => Rate,
    index: Rate = '0',
  ): Illustration => {
    const assumed = { declared: assume(declared), indexPeriodDeclared: assume(indexPeriodDeclared) };
    const key = `${assumed.declared} ${assumed.indexPeriodDeclared} ${index}`;
    const projection =
      projections.get(key) ?? new Projection({ ...policy, market: constantMarket(assumed, index) });
    projections.set(key, projection);
    return projection.illustrate({
      scenario,
      declaredRate: scenario === 'GUARANTEED' ? undefined : assumed.declared,
      indexRate: indexed ? index : undefined,
    });
  };
  return [
    illustrate('GUARANTEED', () => '0'),
    illustrate('AVERAGE', (current) => (dec(average).lt(current) ? average : current)),
    illustrate('CURRENT', (current) => current),
    ...(indexed && indexRate !== undefined
      ? [illustrate('INDEX_ASSUMED', (current) => current, indexRate)]
      : []),
  ];
}
