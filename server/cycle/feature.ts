import type { LocalDate } from '../../shared/dates';
import { type Context, type Feature, perApp } from '../common';
import { runCycle } from './run';

const CHECK_EVERY_MS = 5 * 60_000;

const lastRunOf = perApp((): { day?: LocalDate } => ({}));

/** Runs at start, and then soon after each midnight in Seoul. */
async function runOnceADay(ctx: Context, stop: AbortSignal): Promise<void> {
  const lastRun = lastRunOf(ctx);
  if (lastRun.day === ctx.today) return;
  const progress = await runCycle(ctx, {
    stop,
    onFailure: (contract, cause) =>
      ctx.log.error({ contract, cause }, 'the cycle could not finish a contract'),
  });
  if (stop.aborted) return;
  lastRun.day = ctx.today;
  ctx.log.info({ today: ctx.today, ...progress }, 'cycle finished');
}

export default {
  jobs: [{ name: 'cycle', everyMs: CHECK_EVERY_MS, run: runOnceADay }],
} satisfies Feature;
