import { LessThanOrEqual } from 'typeorm';
import {
  addMilliseconds,
  type Context,
  lockRow,
  type Page,
  type PageRequest,
  paginate,
  refuse,
} from '../../platform';
import { audit } from '../../platform/audit/service';
import { type Attempt, type DeliveryStatus, WebhookDelivery, WebhookEndpoint } from './entities';
import { send } from './send';

const MINUTE = 60;
const HOUR = 60 * MINUTE;
/** The wait after each failed attempt. The one after the last is the final attempt. */
const BACKOFF_SECONDS = [5, MINUTE, 5 * MINUTE, 30 * MINUTE, 2 * HOUR, 5 * HOUR, 10 * HOUR, 24 * HOUR];
const BATCH_SIZE = 100;

export interface DeliveryFilter {
  endpointId?: string;
  status?: DeliveryStatus;
}

function after(
  delivery: WebhookDelivery,
  attempt: Attempt,
): Pick<WebhookDelivery, 'status' | 'attempts' | 'nextAttemptAt'> {
  const attempts = [...delivery.attempts, attempt];
  const { httpStatus = 0 } = attempt;
  if (httpStatus >= 200 && httpStatus < 300) return { status: 'DELIVERED', attempts, nextAttemptAt: null };
  const wait = BACKOFF_SECONDS[delivery.attempts.length];
  if (wait === undefined) return { status: 'FAILED', attempts, nextAttemptAt: null };
  return { status: 'PENDING', attempts, nextAttemptAt: addMilliseconds(attempt.at, wait * 1000) };
}

async function deliverTo(ctx: Context, endpoint: WebhookEndpoint, stop: AbortSignal): Promise<void> {
  const due = await ctx.db.find(WebhookDelivery, {
    where: { endpointId: endpoint.id, nextAttemptAt: LessThanOrEqual(ctx.now()) },
    order: { nextAttemptAt: 'ASC', id: 'ASC' },
    take: BATCH_SIZE,
  });
  for (const delivery of due) {
    if (stop.aborted) return;
    const result = after(delivery, await send(ctx, endpoint, delivery));
    await ctx.transaction((tx) => tx.db.update(WebhookDelivery, { id: delivery.id }, result));
    // A receiver that is down gets one attempt a run, so that it cannot hold up the others.
    if (result.status !== 'DELIVERED') return;
  }
}

/** A delivery is marked only after it is sent, so a crash in between sends it again under the same id. */
export async function deliverDue(ctx: Context, stop: AbortSignal): Promise<void> {
  const endpoints = await ctx.db.findBy(WebhookEndpoint, { active: true });
  const results = await Promise.allSettled(endpoints.map((endpoint) => deliverTo(ctx, endpoint, stop)));
  for (const result of results) if (result.status === 'rejected') throw result.reason;
}

export function hasDueDeliveries(ctx: Context): Promise<boolean> {
  return ctx.db
    .createQueryBuilder(WebhookEndpoint, 'endpoint')
    .innerJoin(
      WebhookDelivery,
      'delivery',
      'delivery.endpointId = endpoint.id AND delivery.nextAttemptAt <= :now',
    )
    .where({ active: true })
    .setParameters({ now: ctx.now() })
    .getExists();
}

export function retryDelivery(ctx: Context, id: string): Promise<WebhookDelivery> {
  return ctx.transaction(async (tx) => {
    const delivery =
      (await lockRow(tx, WebhookDelivery, { id })) ??
      refuse('NOT_FOUND', '전송 내역을 찾을 수 없습니다.', 'id');
    const change = { status: 'PENDING', nextAttemptAt: tx.now() } as const;
    await tx.db.update(WebhookDelivery, { id }, change);
    await audit(tx, {
      action: 'webhook.retry',
      subjectId: delivery.endpointId,
      summary: '웹훅 다시 보내기',
      detail: { deliveryId: id },
    });
    return { ...delivery, ...change };
  });
}

export function listDeliveries(
  ctx: Context,
  page: PageRequest,
  filter: DeliveryFilter = {},
): Promise<Page<WebhookDelivery>> {
  return paginate(ctx.db.createQueryBuilder(WebhookDelivery, 'delivery').where(filter), page);
}
