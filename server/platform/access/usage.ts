import { addMilliseconds, type Context, type Instant, rawQuery, type Tx } from '../index';

export interface Usage {
  used: number;
  endsAt: Instant;
}

/** Adds to a count that all processes share, and that starts afresh `windowMs` after its first use. */
export async function addUsage(tx: Tx, name: string, amount: number, windowMs: number): Promise<Usage> {
  const now = tx.now();
  const [usage] = await rawQuery<Usage>(
    tx.db,
    `INSERT INTO usage_windows AS w (name, "endsAt", used) VALUES (:name, :endsAt, :amount)
     ON CONFLICT (name) DO UPDATE SET
       used = CASE WHEN w."endsAt" <= :now THEN :amount ELSE w.used + :amount END,
       "endsAt" = CASE WHEN w."endsAt" <= :now THEN :endsAt ELSE w."endsAt" END
     RETURNING used, "endsAt"`,
    { name, amount, now, endsAt: addMilliseconds(now, windowMs) },
  );
  if (!usage) throw new Error('The usage upsert returned no row.');
  return usage;
}

export async function clearUsage(tx: Tx, name: string): Promise<void> {
  await rawQuery(tx.db, 'DELETE FROM usage_windows WHERE name = :name', { name });
}

export async function deleteEndedUsage(tx: Tx): Promise<void> {
  await rawQuery(tx.db, 'DELETE FROM usage_windows WHERE "endsAt" <= :now', { now: tx.now() });
}

export function secondsLeft(ctx: Context, { endsAt }: Pick<Usage, 'endsAt'>): number {
  return Math.max(1, Math.ceil((Date.parse(endsAt) - Date.parse(ctx.now())) / 1000));
}
