import { setTimeout as sleep } from 'node:timers/promises';
import { LessThanOrEqual, type SelectQueryBuilder } from 'typeorm';
import type { Context } from '../../platform';
import { listeningEndpoints, stopGoneEndpoint } from './endpoints';
import { WebhookDelivery, WebhookEndpoint } from './entities';
import { afterAttempt, isAccepted, pauseEnd } from './schedule';
import { send } from './send';

export const POLL_MS = 1_000;
const GONE = 410;

function endpointsWithWork(ctx: Context): SelectQueryBuilder<WebhookEndpoint> {
  return listeningEndpoints(ctx)
    .andWhere('(endpoint.pausedUntil IS NULL OR endpoint.pausedUntil <= :now)', { now: ctx.now() })
    .andWhere(
      'EXISTS (SELECT 1 FROM webhook_deliveries WHERE "endpointId" = endpoint.id AND "nextAttemptAt" <= :now)',
    );
}

export function hasDueDeliveries(ctx: Context): Promise<boolean> {
  return endpointsWithWork(ctx).getExists();
}

/**
 * Sends an endpoint's next delivery, and says whether it was accepted. The endpoint is read afresh, so that a
 * stop, a suspension or a new secret holds from the very next one.
 */
async function deliverNext(ctx: Context, endpointId: string): Promise<boolean> {
  const delivery = await ctx.db.findOne(WebhookDelivery, {
    where: { endpointId, nextAttemptAt: LessThanOrEqual(ctx.now()) },
    order: { nextAttemptAt: 'ASC', id: 'ASC' },
  });
  const endpoint = delivery && (await endpointsWithWork(ctx).andWhere({ id: endpointId }).getOne());
  if (!delivery || !endpoint) return false;
  const { retryAfter, ...attempt } = await send(ctx, endpoint, delivery);
  const pausedUntil = isAccepted(attempt) ? undefined : pauseEnd(retryAfter, ctx.now());
  // Marked only after it is sent, so a crash in between sends it again under the same id.
  await ctx.transaction(async (tx) => {
    if (attempt.httpStatus === GONE) await stopGoneEndpoint(tx, endpointId);
    if (pausedUntil) await tx.db.update(WebhookEndpoint, { id: endpointId }, { pausedUntil });
    await tx.db.update(WebhookDelivery, { id: delivery.id }, afterAttempt(delivery, attempt, pausedUntil));
  });
  return isAccepted(attempt);
}

/**
 * Each endpoint has a lane of its own, which ends at its first failure. While any lane runs, new work is still
 * looked for, so a slow receiver delays only itself.
 */
export async function deliverDue(ctx: Context, stop: AbortSignal): Promise<void> {
  const lanes = new Map<string, Promise<void>>();

  async function runLane(endpointId: string): Promise<void> {
    while (!stop.aborted && (await deliverNext(ctx, endpointId)));
  }

  try {
    do {
      for (const { id } of await endpointsWithWork(ctx).getMany()) {
        if (lanes.has(id)) continue;
        const lane = runLane(id)
          .catch((err: unknown) => ctx.log.error({ err, endpointId: id }, 'webhook delivery failed'))
          .finally(() => lanes.delete(id));
        lanes.set(id, lane);
      }
      await Promise.race([Promise.all(lanes.values()), sleep(POLL_MS, undefined, { ref: false })]);
    } while (lanes.size > 0 && !stop.aborted);
  } finally {
    await Promise.all(lanes.values());
  }
}
