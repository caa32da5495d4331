export { ANNUITY_FORM_NAMES } from './life/annuity-factors';
export { openPolicy, type Policy } from './policy/policy';
export { REFERENCE_CASE, referenceComparison } from './quoting/comparison';
export { freezeQuote, type FrozenQuote, plainQuote, thawQuote } from './quoting/frozen-quote';
export { breakEvenMonth } from './quoting/illustration';
export { CHANNEL_NAMES, INTEREST_TAX_RATE } from './quoting/notices';
export { checkAssumedRate, type Pricing, type QuoteResult, quoteTerms } from './quoting/quote-terms';
export { LARGEST_AMOUNT, MOST_UNITS } from './terms/check-amount';
export { RIDER_SUM_INSURED } from './terms/check-options';
export { checkTerms } from './terms/check-terms';
export {
  amountField,
  describePeriods,
  filedAmountRange,
  findPlan,
  offerForAge,
  offersForPeriods,
  startAgeRange,
} from './terms/offers';
export { defaultGraceEnd } from './fold/arrears';
export { type Checkpoint, isUsable as isCheckpointUsable } from './ledger/checkpoint';
export { decidePosting, decideReversal, type Decision } from './ledger/decide';
export { type Replay, replay, statementFor } from './ledger/replay';
export { type Outcome, simulate, type Simulation, type SimulationOptions } from './ledger/simulate';
export { ACTION_KINDS, actionLabel } from './transactions/registry';
export { rateLockMonth } from './fold/rates';
