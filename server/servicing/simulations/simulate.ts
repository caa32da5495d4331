import {
  checkTerms,
  openPolicy,
  type Policy,
  simulateInSteps,
  type Simulation,
  type SimulationOptions,
} from '../../engine';
import { constantMarket } from '../../engine/model/market';
import type { Illustration } from '../../engine/model/quote';
import type { Steps } from '../../engine/steps';
import { type Context, refuseIfAny } from '../../platform';
import type { TermsInput } from '../../sales/quotes/graphql/types';
import { pricingFor, toTerms } from '../../sales/quotes/pricing';
import { toEntry, type TransactionRequest } from '../ledger/actions';
import { assumedMarket, type Assumptions, checkAssumptions } from './scenario';

/** What to try on a contract. */
export interface Trial {
  scenario?: Assumptions;
  transactions?: TransactionRequest[];
}

export type History = SimulationOptions['from'];

function describeRates(
  { tariff, features, market }: Policy,
  { declaredRate, indexRate = '0', rateChanges = [] }: Assumptions,
): Pick<Illustration, 'declaredRate' | 'indexRate'> {
  const constant = declaredRate ?? market.declared.at(-1)?.rate ?? tariff.sampleRate;
  return {
    declaredRate: rateChanges.length === 0 ? constant : undefined,
    indexRate: features.index && indexRate,
  };
}

/** `policy` carries the plain market, which the trial's assumptions then replace. They must have been checked. */
export function play(
  policy: Policy,
  { scenario: assumptions = {}, transactions = [] }: Trial,
  { from, kind = 'CUSTOM' }: { from?: History; kind?: 'CUSTOM' | 'CURRENT' } = {},
): Steps<Simulation> {
  const market = assumedMarket(policy.market, assumptions, from?.asOf);
  const hasDeclaredRate = policy.tariff.sampleRate !== undefined;
  return simulateInSteps(
    { ...policy, market },
    transactions.map((transaction) => toEntry(policy, transaction)),
    {
      from,
      scenario: hasDeclaredRate ? { scenario: kind, ...describeRates(policy, assumptions) } : undefined,
    },
  );
}

export async function simulateTerms(ctx: Context, input: TermsInput, trial: Trial): Promise<Simulation> {
  const terms = toTerms(ctx, input);
  const { product, basis, rates, limits } = await pricingFor(ctx, terms);
  refuseIfAny([...checkTerms(product, terms, limits), ...checkAssumptions(trial.scenario ?? {})]);
  return ctx.pace.finish(play(openPolicy(product, terms, basis, constantMarket(rates)), trial));
}
