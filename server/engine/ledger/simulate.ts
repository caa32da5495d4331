import type { LocalDate } from '../../../shared/dates';
import type { Violation } from '../../../shared/violations';
import { premiumsDue, unpaidAmong } from '../fold/premiums';
import type { Run } from '../fold/state';
import { monthsToTableEnd } from '../life/whole-life-pricing';
import type { Allowance, Entry, Receipt } from '../model/ledger';
import type { Illustration } from '../model/quote';
import type { Policy } from '../policy/policy';
import { Projection, type Scenario } from '../quoting/illustration';
import { type Steps, withoutPause } from '../steps';
import { receiveDuePremiums } from '../transactions/pay-premium';
import { TRANSACTIONS } from '../transactions/registry';
import { advanceToEntry, allowanceFor, applyAction, checkAction, foldTo, inEffectOrder } from './entries';

export interface Outcome {
  violations: Violation[];
  receipt?: Receipt;
  /** For a refused entry: what would have been allowed on its day. */
  allowance?: Allowance;
}

export interface Simulation {
  /** One for each entry, in the order given. */
  outcomes: Outcome[];
  illustration: Illustration;
}

export interface SimulationOptions {
  /** Default: CUSTOM, or FIXED for a plan with no 공시이율. */
  scenario?: Scenario;
  /** A real contract's history. The plan takes over from `asOf`, on which any overdue premium is taken as paid. */
  from?: { entries: readonly Entry[]; asOf: LocalDate };
}

function playHistory(run: Run, { entries, asOf }: NonNullable<SimulationOptions['from']>): void {
  run.planned = false;
  foldTo(run, entries, asOf);
  if (run.state.status === 'IN_FORCE') receiveDuePremiums(run, unpaidAmong(run, premiumsDue(run)));
  run.planned = true;
}

function play(run: Run, entry: Entry, first: LocalDate): Outcome {
  const last = run.policy.calendar.monthiversary(monthsToTableEnd(run.policy.issueAge));
  if (entry.date < first || entry.date > last) {
    const code = TRANSACTIONS[entry.action.kind].periodCode ?? 'TRANSACTION_DATE';
    return {
      violations: [{ code, field: 'date', message: `거래일은 ${first}부터 보험기간 안의 날짜여야 합니다.` }],
    };
  }
  advanceToEntry(run, entry);
  const violation = checkAction(run, entry.action);
  if (violation)
    return { violations: [violation], allowance: allowanceFor(run, entry.action.kind, entry.action) };
  return { violations: [], receipt: applyAction(run, entry.action) };
}

/** Plays entries on a contract whose base premiums all come on their days. A refused one changes nothing. */
export function* simulateInSteps(
  policy: Policy,
  entries: readonly Entry[],
  options: SimulationOptions = {},
): Steps<Simulation> {
  const projection = new Projection(policy);
  if (options.from) playHistory(projection.run, options.from);
  const first = options.from?.asOf ?? policy.terms.contractDate;
  const outcomes: Outcome[] = [];
  for (const entry of inEffectOrder(policy, entries)) {
    yield;
    outcomes[entry.position] = play(projection.run, entry, first);
  }
  const scenario = options.scenario ?? {
    scenario: policy.tariff.sampleRate === undefined ? 'FIXED' : 'CUSTOM',
  };
  return { outcomes, illustration: projection.illustrate(scenario) };
}

export function simulate(...trial: Parameters<typeof simulateInSteps>): Simulation {
  return withoutPause(simulateInSteps(...trial));
}
