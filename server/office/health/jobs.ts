import { addMilliseconds, type Context, type Instant, rawQuery } from '../../platform';
import { lastRun } from '../../servicing/cycle/history';
import type { CycleHealth, WebhookHealth } from './graphql/types';

/** A receiver that stumbles once or twice has caught up by then. */
const DELAY_ALLOWED_MS = 15 * 60_000;
const RECENT_MS = 7 * 24 * 60 * 60_000;

export async function cycleHealth(ctx: Context): Promise<CycleHealth> {
  const run = await lastRun(ctx);
  if (run?.date !== ctx.today) return { state: 'LATE', lastRun: run };
  return { state: run.failureCount > 0 || run.error !== null ? 'FAILING' : 'HEALTHY', lastRun: run };
}

/** Deliveries to a stopped endpoint wait on purpose, so they are not counted. */
async function deliveries(
  { db }: Context,
  status: 'PENDING' | 'FAILED',
  since = '',
): Promise<{ count: number; oldest: Instant | null }> {
  const [row] = await rawQuery<{ count: number | string; oldest: Instant | null }>(
    db,
    `SELECT COUNT(*) AS count, MIN(delivery."createdAt") AS oldest
     FROM webhook_deliveries delivery JOIN webhook_endpoints endpoint ON endpoint.id = delivery."endpointId"
     WHERE delivery.status = :status AND delivery."createdAt" >= :since AND endpoint.active`,
    { status, since },
  );
  return { count: Number(row?.count), oldest: row?.oldest ?? null };
}

export async function webhookHealth(ctx: Context): Promise<WebhookHealth> {
  const pending = await deliveries(ctx, 'PENDING');
  const failed = await deliveries(ctx, 'FAILED', addMilliseconds(ctx.now(), -RECENT_MS));
  const endpoints = await rawQuery<{ active: boolean | number }>(
    ctx.db,
    'SELECT active FROM webhook_endpoints',
  );
  const activeEndpoints = endpoints.filter(({ active }) => active).length;
  const isLate = pending.oldest !== null && addMilliseconds(pending.oldest, DELAY_ALLOWED_MS) < ctx.now();
  return {
    state: failed.count > 0 ? 'FAILING' : isLate ? 'LATE' : 'HEALTHY',
    activeEndpoints,
    stoppedEndpoints: endpoints.length - activeEndpoints,
    pending: pending.count,
    oldestPendingAt: pending.oldest,
    recentlyFailed: failed.count,
  };
}
