import { type Context, type Job, untilClose } from '../../platform';

/** The log is owed at start too, since the last process may have died between an erasure and its purge. */
const debtsOf = untilClose(() => ({ log: true, indexes: false }));

async function purgeLog(ctx: Context): Promise<void> {
  const debts = debtsOf(ctx);
  debts.log = false;
  const purged = await ctx.app.database.purgeDeleted().catch((err: unknown) => {
    ctx.log.error({ err }, 'erased data could not be purged yet');
    return false;
  });
  if (!purged) debts.log = true;
}

/** Clears erased rows from the database's files. The job does the slow part, and what a backup is still reading. */
export function purgeErased(ctx: Context): Promise<void> {
  debtsOf(ctx).indexes = ctx.app.database.dialect === 'sqlite';
  return purgeLog(ctx);
}

async function finishPurge(ctx: Context): Promise<void> {
  const debts = debtsOf(ctx);
  if (debts.indexes) {
    // SQLite wipes a deleted name, but not the copies left behind when an index's pages were split.
    await ctx.transaction(async ({ db }) => {
      await db.query('REINDEX customers');
      debts.indexes = false;
    });
  }
  await purgeLog(ctx);
}

export const purgeJob: Job = {
  name: 'purge',
  everyMs: 5_000,
  isDue: async (ctx) => debtsOf(ctx).log || debtsOf(ctx).indexes,
  run: finishPurge,
};
