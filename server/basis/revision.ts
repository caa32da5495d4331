import { type Context, newId, perApp, rawQuery, type Tx } from '../common';

function currentRevision(ctx: Context): Promise<string | undefined> {
  return ctx.memo(currentRevision, async () => {
    const [row] = await rawQuery<{ token: string }>(ctx.db, 'SELECT token FROM pricing_revision');
    return row?.token;
  });
}

/**
 * Call this first in any transaction that changes a rate, a top-up limit or the basis. It makes such
 * transactions take turns, and every process drop its caches. The token is random, not a count, so that
 * what was cached inside a transaction that rolled back can never pass for a later revision.
 */
export async function revisePricing(tx: Tx): Promise<void> {
  await rawQuery(tx.db, 'UPDATE pricing_revision SET token = :token', { token: newId() });
}

/** Keeps what `load` returns until the next revision. All such caches share one query a request. */
export function cachedByRevision<T>(load: (ctx: Context) => Promise<T>): (ctx: Context) => Promise<T> {
  const cacheOf = perApp<{ entry?: { revision?: string; value: T } }>(() => ({}));
  async function read(ctx: Context): Promise<T> {
    const cache = cacheOf(ctx);
    const revision = await currentRevision(ctx);
    if (cache.entry && cache.entry.revision === revision) return cache.entry.value;
    const value = await load(ctx);
    cache.entry = { revision, value };
    return value;
  }
  return (ctx) => ctx.memo(load, () => read(ctx));
}
