import { type Context, type Job, untilClose } from '../../platform';

/** Owed at start too, since the last process may have died between an erasure and its purge. */
const debtOf = untilClose(() => ({ owed: true }));

/** Clears erased rows from the database's files. Where a backup is still reading them, the job does it afterwards. */
export async function purgeErased(ctx: Context): Promise<void> {
  const debt = debtOf(ctx);
  debt.owed = false;
  const purged = await ctx.app.database.purgeDeleted().catch((err: unknown) => {
    ctx.log.error({ err }, 'erased data could not be purged yet');
    return false;
  });
  if (!purged) debt.owed = true;
}

export const purgeJob: Job = {
  name: 'purge',
  everyMs: 5_000,
  isDue: async (ctx) => debtOf(ctx).owed,
  run: purgeErased,
};
