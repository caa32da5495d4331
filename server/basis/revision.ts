import { type Context, newId, perApp, rawQuery, type Tx } from '../common';

function currentRevision(ctx: Context): Promise<string | undefined> {
  return ctx.memo(currentRevision, async () => {
    const [row] = await rawQuery<{ token: string }>(ctx.db, 'SELECT token FROM pricing_revision');
    return row?.token;
  });
}

/**
 * The transaction for any change to a rate, a top-up limit or the basis. Such changes take turns, and each
 * makes every process drop its caches. The token is random and is replaced before and after the work, so
 * that nothing cached midway can pass for a committed revision.
 */
export function changePricing<T>(ctx: Context, work: (tx: Tx) => Promise<T>): Promise<T> {
  return ctx.transaction(async (tx) => {
    const revise = (): Promise<unknown> =>
      rawQuery(tx.db, 'UPDATE pricing_revision SET token = :token', { token: newId() });
    await revise();
    const result = await work(tx);
    await revise();
    return result;
  });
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
