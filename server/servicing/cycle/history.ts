import { LessThanOrEqual } from 'typeorm';
import { type Context, lockName } from '../../platform';
import { CycleRun } from './entities';

export function recordRun(ctx: Context, run: Omit<CycleRun, 'date' | 'finishedAt'>): Promise<void> {
  return ctx.transaction(async (tx) => {
    await lockName(tx, 'cycle_runs');
    const earlier = await tx.db.findOneBy(CycleRun, { date: tx.today });
    const day = { ...run, date: tx.today, finishedAt: tx.now() };
    for (const count of ['notices', 'payments', 'statusChanges'] as const)
      day[count] += earlier?.[count] ?? 0;
    await tx.db.upsert(CycleRun, day, ['date']);
  });
}

/** A run for a date that has not come says nothing of today's. */
export function lastRun(ctx: Context): Promise<CycleRun | null> {
  return ctx.db.findOne(CycleRun, { where: { date: LessThanOrEqual(ctx.today) }, order: { date: 'DESC' } });
}
