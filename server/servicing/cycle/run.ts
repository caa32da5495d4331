import { setImmediate as nextTurn } from 'node:timers/promises';
import { In } from 'typeorm';
import { MarketDataMissing } from '../../engine/model/market';
import { type Context, systemContext } from '../../platform';
import { isUnavailable } from '../../platform/database/failures';
import { Contract } from '../contracts/entities';
import { type OpenContract, openContract } from '../ledger/ledger';
import type { CycleFailure, FailureKind } from './entities';
import { recordRun } from './history';
import { refuseFutureDate } from './live-book';
import { batchesOf, countOf, type Selection, selectionsFor } from './selection';
import { type Visit, visit } from './visit';

const FAILURES_KEPT = 100;

export interface CycleProgress {
  /** Selected when the run began. */
  total: number;
  visited: number;
  notices: number;
  payments: number;
  statusChanges: number;
  failures: number;
}

export interface CycleOptions {
  stop?: AbortSignal;
  /** After each committed batch. */
  onProgress?(progress: CycleProgress): void;
  onFailure?(contractNumber: string, cause: string): void;
}

type Result = [Contract, Partial<Visit> | undefined];

function failed(failure: unknown): Partial<Visit> {
  return { failure };
}

function causeOf(failure: unknown): string {
  return failure instanceof Error ? failure.message : String(failure);
}

function kindOf(failure: unknown): FailureKind {
  if (failure instanceof MarketDataMissing) return 'MARKET_DATA';
  return isUnavailable(failure) ? 'BUSY' : 'FAULT';
}

/** One transaction, with a savepoint for each contract so that a failure undoes only its own. */
async function visitBatch(ctx: Context, ids: string[]): Promise<Result[]> {
  const results: Result[] = [];
  const opened: OpenContract[] = [];
  // In id order, as every writer of several contracts locks them, so that none can deadlock.
  for (const contract of await ctx.db.find(Contract, { where: { id: In(ids) }, order: { id: 'ASC' } })) {
    await openContract(ctx, contract).then(
      (open) => opened.push(open),
      (error: unknown) => results.push([contract, failed(error)]),
    );
    await nextTurn();
  }
  await ctx.transaction(async (batch) => {
    for (const open of opened)
      results.push([open.contract, await batch.transaction((tx) => visit(tx, open)).catch(failed)]);
  });
  return results;
}

/** The results of each batch. A contract that the database was too busy for gets a second turn at the end, alone. */
async function* visitDue(
  ctx: Context,
  selections: Selection[],
  stop?: AbortSignal,
): AsyncGenerator<Result[]> {
  // A fresh context keeps nothing from the batch before, and sees any rate published meanwhile.
  const visitAfresh = (ids: string[]): Promise<Result[]> =>
    visitBatch(systemContext(ctx.app, ctx.today), ids);
  const postponed = new Set<string>();
  for (const selection of selections) {
    for await (const ids of batchesOf(ctx, selection)) {
      if (stop?.aborted) return;
      const results = await visitAfresh(ids);
      for (const [{ id }, result] of results) if (isUnavailable(result?.failure)) postponed.add(id);
      yield results.filter(([, result]) => !isUnavailable(result?.failure));
    }
  }
  for (const id of postponed) if (!stop?.aborted) yield await visitAfresh([id]);
}

/**
 * Makes the notices and payments that are due on `ctx.today`, stores each status that has changed, and records the run.
 * A contract's work and its next event date commit together, so a run can be killed, repeated or doubled.
 */
export async function runCycle(
  ctx: Context,
  { stop, onProgress, onFailure }: CycleOptions = {},
): Promise<CycleProgress> {
  const startedAt = ctx.now();
  const progress = { total: 0, visited: 0, notices: 0, payments: 0, statusChanges: 0, failures: 0 };
  const failures: CycleFailure[] = [];

  function tally([contract, result = {}]: Result): void {
    progress.visited += 1;
    for (const count of ['notices', 'payments', 'statusChanges'] as const)
      progress[count] += result[count] ?? 0;
    if (result.failure === undefined) return;
    const [kind, cause] = [kindOf(result.failure), causeOf(result.failure)];
    if (++progress.failures <= FAILURES_KEPT)
      failures.push({ contractId: contract.id, contractNumber: contract.number, kind, cause });
    onFailure?.(contract.number, cause);
  }

  function record(error: string | null): Promise<void> {
    const { notices, payments, statusChanges, failures: failureCount } = progress;
    return recordRun(ctx, { startedAt, notices, payments, statusChanges, failureCount, failures, error });
  }

  // A server's book can turn live after it has started, by a restore or through another server.
  await refuseFutureDate(ctx);
  try {
    const selections = await selectionsFor(ctx);
    for (const selection of selections) progress.total += await countOf(ctx, selection);
    for await (const results of visitDue(ctx, selections, stop)) {
      results.forEach(tally);
      onProgress?.({ ...progress });
    }
  } catch (error) {
    // Where the database is the cause this fails too, and the run shows as overdue instead.
    await record(causeOf(error)).catch(() => undefined);
    throw error;
  }
  if (!stop?.aborted) await record(null);
  return progress;
}
