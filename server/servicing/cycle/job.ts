import type { LocalDate } from '../../../shared/dates';
import { addMilliseconds, type Context, type Job, perApp } from '../../platform';
import { marketFor } from '../../pricing/rates/service';
import { PRODUCTS } from '../../products';
import { lastRun } from './history';
import { refreshBalances } from './refresh';
import { runCycle } from './run';

const CHECK_EVERY_MS = 10_000;
const FIRST_RETRY_MS = 30_000;
const LONGEST_RETRY_MS = 15 * 60_000;

const ownRunsOf = perApp((): { day?: LocalDate; markets?: string; retries: number } => ({ retries: 0 }));

async function marketsOf(ctx: Context): Promise<string> {
  const markets = await Promise.all(PRODUCTS.map(({ code }) => marketFor(ctx, code)));
  return markets.map(({ stamp }) => stamp).join();
}

/** True at start, after each midnight in Seoul, and at growing intervals while anyone's last run left work undone. */
async function isCycleDue(ctx: Context): Promise<boolean> {
  const { day, retries } = ownRunsOf(ctx);
  if (day !== ctx.today) return true;
  const run = await lastRun(ctx);
  if (!run || (run.failureCount === 0 && run.error === null)) return false;
  const wait = Math.min(FIRST_RETRY_MS * 2 ** retries, LONGEST_RETRY_MS);
  return addMilliseconds(run.finishedAt, wait) <= ctx.now();
}

async function runToday(ctx: Context, stop: AbortSignal): Promise<void> {
  const own = ownRunsOf(ctx);
  const progress = await runCycle(ctx, {
    stop,
    onFailure: (contract, cause) =>
      ctx.log.error({ contract, cause }, 'the cycle could not finish a contract'),
  });
  if (stop.aborted) return;
  own.retries = own.day === ctx.today ? own.retries + 1 : 0;
  own.day = ctx.today;
  ctx.log.info({ today: ctx.today, ...progress }, 'cycle finished');
}

export const cycleJob: Job = {
  name: 'cycle',
  everyMs: CHECK_EVERY_MS,
  isDue: async (ctx) => (await isCycleDue(ctx)) || ownRunsOf(ctx).markets !== (await marketsOf(ctx)),
  async run(ctx, stop) {
    const markets = await marketsOf(ctx);
    await ((await isCycleDue(ctx)) ? runToday(ctx, stop) : refreshBalances(ctx, stop));
    if (!stop.aborted) ownRunsOf(ctx).markets = markets;
  },
};
