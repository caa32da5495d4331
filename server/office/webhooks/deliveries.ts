import { IsNull, Not, type SelectQueryBuilder } from 'typeorm';
import {
  type Context,
  idempotent,
  newId,
  ownedBy,
  type Page,
  type PageRequest,
  paginate,
  refuse,
  type Tx,
} from '../../platform';
import { audit } from '../../platform/audit/service';
import { listeningEndpoints, lockEndpoint } from './endpoints';
import { type DeliveryStatus, WebhookDelivery, WebhookEndpoint } from './entities';
import { bodyOf, type WebhookEvent } from './events';

export interface DeliveryFilter {
  endpointId?: string;
  status?: DeliveryStatus;
}

function visibleDeliveries(ctx: Context): SelectQueryBuilder<WebhookDelivery> {
  const query = ctx.db.createQueryBuilder(WebhookDelivery, 'delivery');
  const own = ownedBy(ctx.caller);
  if (own.ownerId === undefined) return query;
  return query.where(
    'delivery.endpointId IN (SELECT id FROM webhook_endpoints WHERE "ownerId" = :ownerId)',
    own,
  );
}

async function requireDelivery(ctx: Context, id: string): Promise<WebhookDelivery> {
  const delivery = await visibleDeliveries(ctx).andWhere({ id }).getOne();
  return delivery ?? refuse('NOT_FOUND', '전송 내역을 찾을 수 없습니다.', 'id');
}

export function listDeliveries(
  ctx: Context,
  page: PageRequest,
  filter: DeliveryFilter = {},
): Promise<Page<WebhookDelivery>> {
  const query = visibleDeliveries(ctx);
  for (const column of ['endpointId', 'status'] as const) {
    if (filter[column] !== undefined) query.andWhere({ [column]: filter[column] });
  }
  return paginate(query, page);
}

export async function queueDelivery(
  tx: Tx,
  endpointId: string,
  event: WebhookEvent,
  payload: string,
): Promise<string> {
  const [id, now] = [newId(), tx.now()];
  await tx.db.insert(WebhookDelivery, {
    id,
    endpointId,
    event,
    payload,
    status: 'PENDING',
    attempts: [],
    nextAttemptAt: now,
    createdAt: now,
  });
  return id;
}

/** Asking for a delivery by hand overrules the receiver's `Retry-After`. */
async function endPause(tx: Tx, endpointId: string): Promise<void> {
  await tx.db.update(WebhookEndpoint, { id: endpointId }, { pausedUntil: null });
}

export async function retryDelivery(ctx: Context, id: string, key?: string): Promise<WebhookDelivery> {
  await idempotent(ctx, { key, operation: 'retryWebhookDelivery', content: id }, async (tx) => {
    const { endpointId } = await requireDelivery(tx, id);
    await endPause(tx, endpointId);
    await tx.db.update(WebhookDelivery, { id }, { status: 'PENDING', nextAttemptAt: tx.now() });
    await audit(tx, {
      action: 'webhook.retry',
      subjectId: endpointId,
      summary: '웹훅 다시 보내기',
      detail: { deliveryId: id },
    });
  });
  return requireDelivery(ctx, id);
}

/** An endpoint has one ping waiting at most, so that pings cannot flood an address. */
async function queuePing(tx: Tx, endpointId: string): Promise<string> {
  await lockEndpoint(tx, endpointId);
  if (!(await listeningEndpoints(tx).andWhere({ id: endpointId }).getExists()))
    refuse('CONFLICT', '중지된 웹훅이나 이용이 정지된 담당의 웹훅에는 시험 전송을 할 수 없습니다.', 'id');
  await endPause(tx, endpointId);
  const waiting = await tx.db.findOneBy(WebhookDelivery, {
    endpointId,
    event: 'PING',
    nextAttemptAt: Not(IsNull()),
  });
  if (waiting) return waiting.id;
  await audit(tx, { action: 'webhook.ping', subjectId: endpointId, summary: '웹훅 시험 전송' });
  const body = bodyOf(newId(), 'PING', tx.now(), { endpoint: { id: endpointId } });
  return queueDelivery(tx, endpointId, 'PING', body);
}

export async function pingEndpoint(ctx: Context, id: string, key?: string): Promise<WebhookDelivery> {
  const request = { key, operation: 'pingWebhookEndpoint', content: id };
  return requireDelivery(ctx, await idempotent(ctx, request, (tx) => queuePing(tx, id)));
}
