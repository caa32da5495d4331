import { setImmediate as nextTurn } from 'node:timers/promises';
import { In } from 'typeorm';
import { type Context, systemContext } from '../../platform';
import { Contract } from '../contracts/entities';
import { type OpenContract, openContract } from '../ledger/ledger';
import { batchesOf, countOf, selectionsFor } from './selection';
import { type Visit, visit } from './visit';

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

function failed(error: unknown): Partial<Visit> {
  return { failure: error instanceof Error ? error.message : String(error) };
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

/**
 * Makes the notices and payments that are due on `ctx.today`, and stores each status that has changed.
 * A contract's work and its next event date commit together, so a run can be killed, repeated or doubled.
 */
export async function runCycle(
  ctx: Context,
  { stop, onProgress, onFailure }: CycleOptions = {},
): Promise<CycleProgress> {
  const progress = { total: 0, visited: 0, notices: 0, payments: 0, statusChanges: 0, failures: 0 };
  const selections = await selectionsFor(ctx);
  for (const selection of selections) progress.total += await countOf(ctx, selection);

  for (const selection of selections) {
    for await (const ids of batchesOf(ctx, selection)) {
      if (stop?.aborted) return progress;
      // A fresh context keeps nothing from the batch before, and sees any rate published meanwhile.
      for (const [contract, result = {}] of await visitBatch(systemContext(ctx.app, ctx.today), ids)) {
        progress.visited += 1;
        for (const count of ['notices', 'payments', 'statusChanges'] as const)
          progress[count] += result[count] ?? 0;
        if (result.failure === undefined) continue;
        progress.failures += 1;
        onFailure?.(contract.number, result.failure);
      }
      onProgress?.({ ...progress });
    }
  }
  return progress;
}
