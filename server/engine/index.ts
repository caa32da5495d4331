export { openPolicy, type Policy } from './policy/policy';
export { referenceComparison } from './quoting/comparison';
export { freezeQuote, type FrozenQuote, plainQuote, thawQuote } from './quoting/frozen-quote';
export { breakEvenMonth } from './quoting/illustration';
export { checkAssumedRate, type Pricing, quoteTerms } from './quoting/quote-terms';
export { RIDER_SUM_INSURED } from './terms/check-options';
export { checkTerms } from './terms/check-terms';
export { amountField, describePeriods, findPlan, startAgeRange } from './terms/offers';
export { arrearsNoticeOn } from './fold/arrears';
export { type Checkpoint, CHECKPOINT_FORMAT, isUsable as isCheckpointUsable } from './ledger/checkpoint';
export { decidePosting, decideReversal, type Decision } from './ledger/decide';
export { hindsightInPosting, hindsightInReversal } from './ledger/hindsight';
export { type Replay, replay, statementFor } from './ledger/replay';
export {
  type Outcome,
  simulate,
  simulateInSteps,
  type Simulation,
  type SimulationOptions,
} from './ledger/simulate';
export { ACTION_KINDS, describeAction } from './transactions/registry';
export { checkIndexElection } from './transactions/index-options';
export { rateLockMonth } from './fold/rates';
