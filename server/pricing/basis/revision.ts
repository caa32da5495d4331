import { type Context, newId, perApp, rawQuery, type Tx } from '../../platform';

function currentRevision(ctx: Context): Promise<string | undefined> {
  return ctx.memo(currentRevision, async () => {
    const [row] = await rawQuery<{ token: string }>(ctx.db, 'SELECT token FROM pricing_revision');
    return row?.token;
  });
}

/** Makes every process drop its caches at commit. The token is random, so a rolled-back one never recurs. */
async function revisePricing(tx: Tx): Promise<void> {
  await rawQuery(tx.db, 'UPDATE pricing_revision SET token = :token', { token: newId() });
}

/**
 * The transaction for a change to what quotes are priced with. The first revision makes such changes take
 * turns; the second voids whatever `work` cached before it wrote.
 */
export function changePricing<T>(ctx: Context, work: (tx: Tx) => Promise<T>): Promise<T> {
  return ctx.transaction(async (tx) => {
    await revisePricing(tx);
    const result = await work(tx);
    await revisePricing(tx);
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
