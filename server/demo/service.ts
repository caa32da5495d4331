import { randomBytes } from 'node:crypto';
import { advanceCounter, type Context, lockName, rawQuery, type Role, SYSTEM_CALLER } from '../platform';
import { createKey } from '../platform/access/keys';
import { resetPassword } from '../platform/access/password-changes';
import { findUserByUsername } from '../platform/access/users';
import { seedBook } from './book';
import { seedCash } from './cash';
import { Cast, DEMO_USERS } from './cast';
import { importMadeUpCloses, seedMarket } from './market';
import { seedPipeline } from './pipeline';

const MARK = 'demo';
const PARTNER = '제휴사(가상)';

export interface DemoAccess {
  signIns: { username: string; role: Role; password: string }[];
  partnerKey: string;
}

export async function isDemo(ctx: Context): Promise<boolean> {
  return (await rawQuery(ctx.db, 'SELECT 1 FROM counters WHERE name = :mark', { mark: MARK })).length > 0;
}

/** Every change is audited, so this sees an import made before any user existed too. */
async function hasBeenUsed(ctx: Context): Promise<boolean> {
  const sql = 'SELECT 1 FROM users WHERE id <> :id UNION ALL SELECT 1 FROM audit_entries LIMIT 1';
  return (await rawQuery(ctx.db, sql, { id: SYSTEM_CALLER.id })).length > 0;
}

/** Fills an empty database in one transaction, so that a run that is killed leaves it empty. */
export async function prepareDemo(ctx: Context, onSeeding: () => void): Promise<void> {
  await ctx.transaction(async (tx) => {
    await lockName(tx, MARK);
    if (await isDemo(tx)) {
      // Adds the days since the last run. Where a visitor has corrected a close, this is refused and theirs stands.
      await importMadeUpCloses(tx);
      return;
    }
    if (await hasBeenUsed(tx)) {
      throw new Error(
        'This database holds data of its own. Unset DATABASE_URL, or name an empty database, for the demo.',
      );
    }
    onSeeding();
    const cast = await Cast.hire(tx);
    await seedMarket(cast);
    await seedBook(cast);
    await seedCash(cast);
    await seedPipeline(cast);
    await advanceCounter(tx, MARK);
  });
}

/** New secrets at every start: none is written in the source, and stored ones cannot be read back. */
export async function grantDemoAccess(ctx: Context): Promise<DemoAccess> {
  const password = randomBytes(6).toString('hex');
  const signIns = [];
  for (const { username } of Object.values(DEMO_USERS)) {
    const user = await findUserByUsername(ctx, username);
    if (!user?.active) continue;
    await resetPassword(ctx, { id: user.id, password });
    signIns.push({ username, role: user.role, password });
  }
  const { secret } = await createKey(ctx, {
    role: 'PARTNER',
    name: PARTNER,
    scopes: ['CATALOG', 'QUOTE', 'APPLY'],
    channel: 'ONLINE',
  });
  return { signIns, partnerKey: secret };
}
