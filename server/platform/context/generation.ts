import { rawQuery } from '../database/queries';
import type { App, Context, Tx } from './context';

/** How often this database has been restored. It is SQL, so that it can ride on the query that authenticates. */
export const GENERATION = "COALESCE((SELECT value FROM counters WHERE name = 'restores'), 0)";

const generations = new WeakMap<App, number>();

export function noteGeneration({ app }: Context, generation: number): void {
  generations.set(app, generation);
}

export async function refreshGeneration(ctx: Context): Promise<number> {
  const [row] = await rawQuery<{ generation: number }>(ctx.db, `SELECT ${GENERATION} AS generation`);
  const generation = row?.generation ?? 0;
  noteGeneration(ctx, generation);
  return generation;
}

/** Carries the count across `replaceRows` and advances it, which makes every process drop its caches. */
export async function recordRestore(tx: Tx, replaceRows: () => Promise<void>): Promise<void> {
  const value = (await refreshGeneration(tx)) + 1;
  await replaceRows();
  await rawQuery(
    tx.db,
    "INSERT INTO counters (name, value) VALUES ('restores', :value) ON CONFLICT (name) DO UPDATE SET value = :value",
    { value },
  );
}

/**
 * A cache, where a module variable would leak between databases. It starts afresh after a restore, when even
 * a version number may mean something else.
 */
export function perApp<T>(create: () => T): (ctx: { app: App }) => T {
  const held = new WeakMap<App, { generation?: number; value: T }>();
  return ({ app }) => {
    const generation = generations.get(app);
    let entry = held.get(app);
    if (!entry || entry.generation !== generation) held.set(app, (entry = { generation, value: create() }));
    return entry.value;
  };
}
