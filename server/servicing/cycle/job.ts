import type { LocalDate } from '../../../shared/dates';
import { type Context, type Job, perApp } from '../../platform';
import { runCycle } from './run';

const CHECK_EVERY_MS = 10_000;

const lastRunOf = perApp((): { day?: LocalDate } => ({}));

/** True at start, and again after each midnight in Seoul. */
async function isDue(ctx: Context): Promise<boolean> {
  return lastRunOf(ctx).day !== ctx.today;
}

async function runToday(ctx: Context, stop: AbortSignal): Promise<void> {
  const progress = await runCycle(ctx, {
    stop,
    onFailure: (contract, cause) =>
      ctx.log.error({ contract, cause }, 'the cycle could not finish a contract'),
  });
  if (stop.aborted) return;
  lastRunOf(ctx).day = ctx.today;
  ctx.log.info({ today: ctx.today, ...progress }, 'cycle finished');
}

export const cycleJob: Job = { name: 'cycle', everyMs: CHECK_EVERY_MS, isDue, run: runToday };
