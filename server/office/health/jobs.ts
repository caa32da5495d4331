import { addMilliseconds, type Context, type Instant } from '../../platform';
import { lastRun } from '../../servicing/cycle/history';
import { listeningEndpoints } from '../webhooks/endpoints';
import { WebhookDelivery, WebhookEndpoint } from '../webhooks/entities';
import type { CycleHealth, WebhookHealth } from './graphql/types';

/** A receiver that stumbles once or twice has caught up by then. */
const DELAY_ALLOWED_MS = 15 * 60_000;
const RECENT_MS = 7 * 24 * 60 * 60_000;

export async function cycleHealth(ctx: Context): Promise<CycleHealth> {
  const run = await lastRun(ctx);
  if (run?.date !== ctx.today) return { state: 'LATE', lastRun: run };
  return { state: run.failureCount > 0 || run.error !== null ? 'FAILING' : 'HEALTHY', lastRun: run };
}

/** What is held for a stopped endpoint or a suspended owner waits on purpose, and a ping is only someone's test. */
async function deliveries(
  ctx: Context,
  status: 'PENDING' | 'FAILED',
  since = '',
): Promise<{ count: number; oldest: Instant | null }> {
  const row = await listeningEndpoints(ctx)
    .innerJoin(WebhookDelivery, 'delivery', 'delivery.endpointId = endpoint.id')
    .andWhere("delivery.status = :status AND delivery.createdAt >= :since AND delivery.event <> 'PING'", {
      status,
      since,
    })
    .select('COUNT(*)', 'count')
    .addSelect('MIN(delivery.createdAt)', 'oldest')
    .getRawOne<{ count: number | string; oldest: Instant | null }>();
  return { count: Number(row?.count), oldest: row?.oldest ?? null };
}

export async function webhookHealth(ctx: Context): Promise<WebhookHealth> {
  const pending = await deliveries(ctx, 'PENDING');
  const failed = await deliveries(ctx, 'FAILED', addMilliseconds(ctx.now(), -RECENT_MS));
  const activeEndpoints = await listeningEndpoints(ctx).getCount();
  const isLate = pending.oldest !== null && addMilliseconds(pending.oldest, DELAY_ALLOWED_MS) < ctx.now();
  return {
    state: failed.count > 0 ? 'FAILING' : isLate ? 'LATE' : 'HEALTHY',
    activeEndpoints,
    stoppedEndpoints: (await ctx.db.count(WebhookEndpoint)) - activeEndpoints,
    pending: pending.count,
    oldestPendingAt: pending.oldest,
    recentlyFailed: failed.count,
  };
}
