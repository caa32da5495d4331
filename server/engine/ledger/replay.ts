import { addDays, type LocalDate } from '../../../shared/dates';
import { Journal } from '../fold/journal';
import { startRun } from '../fold/state';
import type { Action, Allowance, Entry, Receipt, Statement, Valuation } from '../model/ledger';
import type { Policy } from '../policy/policy';
import { type Checkpoint, checkpointOf, isUsable, resumeFrom } from './checkpoint';
import { dueActions, nextEventDate } from './due';
import { allowancesOf, foldTo } from './entries';
import { valuationOf } from './valuation';

/** A contract on one day, after that day's entries. */
export interface Replay {
  valuation: Valuation;
  /** By position in `entries`; absent for one that is after the day or within the checkpoint. */
  receipts: readonly (Receipt | undefined)[];
  /** False where it began at a checkpoint. */
  isWhole: boolean;
  allowances(): Allowance[];
  dueActions(): Action[];
  nextEventDate(): LocalDate | undefined;
  checkpoint(): Checkpoint;
}

/**
 * Folds `entries`, given in the order entered and without reversed ones, up to `asOf` (the contract date or later).
 * A checkpoint that `isUsable` stands for all entries up to its date, so those may be left out.
 * Throws MarketDataMissing if index interest has fallen due that cannot be worked out.
 */
export function replay(
  policy: Policy,
  entries: readonly Entry[],
  asOf: LocalDate,
  checkpoint?: Checkpoint,
): Replay {
  if (asOf < policy.terms.contractDate) throw new RangeError(`${asOf} is before the contract date`);
  const run = startRun(policy, { planned: false });
  const resumed = checkpoint && isUsable(checkpoint, asOf) ? checkpoint : undefined;
  if (resumed) resumeFrom(run, resumed);
  const receipts = foldTo(run, entries, asOf, resumed?.date);
  return {
    valuation: valuationOf(run),
    receipts,
    isWhole: !resumed,
    allowances: () => allowancesOf(run),
    dueActions: () => dueActions(run),
    nextEventDate: () => nextEventDate(run),
    checkpoint: () => checkpointOf(run),
  };
}

/** The movements of the account value from the start of `from` to the end of `to`. */
export function statementFor(
  policy: Policy,
  entries: readonly Entry[],
  from: LocalDate,
  to: LocalDate,
): Statement {
  const journal = new Journal();
  const run = startRun(policy, { planned: false, journal });
  const balanceOn = (after: LocalDate, day: LocalDate): string => {
    if (day < policy.terms.contractDate) return '0';
    foldTo(run, entries, day, after);
    return journal.lines.at(-1)?.balance ?? '0';
  };
  const eve = addDays(from, -1);
  const opening = balanceOn('', eve);
  const earlierLines = journal.lines.length;
  const closing = balanceOn(eve, to);
  return { from, to, opening, lines: journal.lines.slice(earlierLines), closing };
}
