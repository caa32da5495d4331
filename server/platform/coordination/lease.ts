import type { Context } from '../context/context';
import { newId } from '../database/ids';
import { rawQuery } from '../database/queries';
import { addMilliseconds } from '../process/clock';

const LEASE_MS = 30_000;

async function claim(ctx: Context, name: string, holder: string): Promise<boolean> {
  const rows = await ctx.transaction((tx) =>
    rawQuery(
      tx.db,
      `INSERT INTO leases (name, holder, "expiresAt") VALUES (:name, :holder, :expiresAt)
       ON CONFLICT (name) DO UPDATE SET holder = :holder, "expiresAt" = :expiresAt
       WHERE leases.holder = :holder OR leases."expiresAt" < :now RETURNING name`,
      { name, holder, now: tx.now(), expiresAt: addMilliseconds(tx.now(), LEASE_MS) },
    ),
  );
  return rows.length > 0;
}

/**
 * Runs `work` unless another process holds the named lease, in which case it gives `undefined`.
 * The lease is renewed meanwhile and lapses if the process dies; `lost` is aborted if a renewal fails.
 */
export async function withLease<T>(
  ctx: Context,
  name: string,
  work: (lost: AbortSignal) => Promise<T>,
): Promise<T | undefined> {
  const holder = newId();
  if (!(await claim(ctx, name, holder))) return undefined;
  const lost = new AbortController();
  let renewal = Promise.resolve();
  const timer = setInterval(() => {
    renewal = claim(ctx, name, holder).then(
      (held) => (held ? undefined : lost.abort()),
      () => lost.abort(),
    );
  }, LEASE_MS / 3);
  try {
    return await work(lost.signal);
  } finally {
    clearInterval(timer);
    await renewal;
    await ctx.transaction((tx) =>
      rawQuery(tx.db, 'DELETE FROM leases WHERE name = :name AND holder = :holder', { name, holder }),
    );
  }
}
