import type { LocalDate } from '../../../shared/dates';
import { addMilliseconds, type Context, type Instant, type Job, perApp } from '../../platform';
import { runCycle } from './run';

const CHECK_EVERY_MS = 10_000;
const FIRST_RETRY_MS = 30_000;
const LONGEST_RETRY_MS = 15 * 60_000;

const lastRunOf = perApp((): { day?: LocalDate; retryAt?: Instant; retries: number } => ({ retries: 0 }));

/** True at start, after each midnight in Seoul, and at growing intervals while a contract is left undone. */
async function isDue(ctx: Context): Promise<boolean> {
  const { day, retryAt } = lastRunOf(ctx);
  return day !== ctx.today || (retryAt !== undefined && retryAt <= ctx.now());
}

async function runToday(ctx: Context, stop: AbortSignal): Promise<void> {
  const last = lastRunOf(ctx);
  const progress = await runCycle(ctx, {
    stop,
    onFailure: (contract, cause) =>
      ctx.log.error({ contract, cause }, 'the cycle could not finish a contract'),
  });
  if (stop.aborted) return;
  last.retries = last.day === ctx.today ? last.retries + 1 : 0;
  last.day = ctx.today;
  const wait = Math.min(FIRST_RETRY_MS * 2 ** last.retries, LONGEST_RETRY_MS);
  last.retryAt = progress.failures > 0 ? addMilliseconds(ctx.now(), wait) : undefined;
  ctx.log.info({ today: ctx.today, ...progress }, 'cycle finished');
}

export const cycleJob: Job = { name: 'cycle', everyMs: CHECK_EVERY_MS, isDue, run: runToday };
