import { In, type SelectQueryBuilder } from 'typeorm';
import { indexBy } from '../../../shared/collections';
import {
  type Context,
  defineLoader,
  idempotent,
  lockName,
  lockRow,
  ownedBy,
  type Page,
  type PageRequest,
  paginate,
  refuse,
  type Tx,
} from '../../platform';
import { audit } from '../../platform/audit/service';
import { type Stopper, WebhookEndpoint } from './entities';

export const WEBHOOK_KEEPERS = ['ADMIN', 'PARTNER:APPLY', 'PARTNER:SERVICE'] as const;

const MOST_PER_PARTNER = 10;

/** Undefined for a missing endpoint and for another's alike. */
export const loadEndpoint = defineLoader(async (ctx, ids: string[]) =>
  indexBy(await ctx.db.findBy(WebhookEndpoint, { id: In(ids), ...ownedBy(ctx.caller) }), ({ id }) => id),
);

function refuseMissingEndpoint(): never {
  return refuse('NOT_FOUND', '웹훅을 찾을 수 없습니다.', 'id');
}

export async function requireEndpoint(ctx: Context, id: string): Promise<WebhookEndpoint> {
  return (await loadEndpoint(ctx, id)) ?? refuseMissingEndpoint();
}

export async function lockEndpoint(tx: Tx, id: string): Promise<WebhookEndpoint> {
  return (await lockRow(tx, WebhookEndpoint, { id, ...ownedBy(tx.caller) })) ?? refuseMissingEndpoint();
}

export function listEndpoints(ctx: Context, page: PageRequest): Promise<Page<WebhookEndpoint>> {
  return paginate(ctx.db.createQueryBuilder(WebhookEndpoint, 'endpoint').where(ownedBy(ctx.caller)), page);
}

/** Those that are neither stopped nor a suspended user's. Nothing is queued for any other, or sent to it. */
export function listeningEndpoints(ctx: Context): SelectQueryBuilder<WebhookEndpoint> {
  return ctx.db
    .createQueryBuilder(WebhookEndpoint, 'endpoint')
    .where({ active: true })
    .andWhere('NOT EXISTS (SELECT 1 FROM users WHERE users.id = endpoint.ownerId AND NOT users.active)');
}

/** A path or query may hold a token, so the audit trail names the host alone. */
export function auditEndpoint(
  tx: Tx,
  { id, url }: WebhookEndpoint,
  verb: string,
  what: string,
  detail?: object,
): Promise<void> {
  const summary = `웹훅 ${new URL(url).host} ${what}`;
  return audit(tx, { action: `webhook.${verb}`, subjectId: id, summary, detail });
}

/** A partner may run only so many endpoints, and none at an address where an admin has stopped one. */
export async function requireMayRun(tx: Tx, url: string): Promise<void> {
  const { id: ownerId, role } = tx.caller;
  if (role === 'ADMIN') return;
  await lockName(tx, `webhooks:${ownerId}`);
  if (await tx.db.existsBy(WebhookEndpoint, { ownerId, url, stoppedBy: 'ADMIN' }))
    refuse('CONFLICT', '관리자가 중지한 주소입니다. 관리자에게 재개를 요청해 주세요.');
  if ((await tx.db.countBy(WebhookEndpoint, { ownerId, active: true })) >= MOST_PER_PARTNER)
    refuse('CONFLICT', `웹훅은 ${MOST_PER_PARTNER}개까지 쓸 수 있습니다. 쓰지 않는 것을 중지해 주세요.`);
}

async function stop(tx: Tx, endpoint: WebhookEndpoint, stoppedBy: Stopper): Promise<void> {
  if (!endpoint.active && stoppedBy !== 'ADMIN') return;
  await tx.db.update(WebhookEndpoint, { id: endpoint.id }, { active: false, stoppedBy });
  await auditEndpoint(tx, endpoint, 'stop', '중지', { stoppedBy });
}

async function resume(tx: Tx, endpoint: WebhookEndpoint): Promise<void> {
  if (endpoint.active) return;
  await requireMayRun(tx, endpoint.url);
  await tx.db.update(
    WebhookEndpoint,
    { id: endpoint.id },
    { active: true, stoppedBy: null, pausedUntil: null },
  );
  await auditEndpoint(tx, endpoint, 'resume', '재개');
}

export async function stopGoneEndpoint(tx: Tx, id: string): Promise<void> {
  await stop(tx, await lockEndpoint(tx, id), 'RECEIVER');
}

/** A stopped endpoint is told of no new event. Its pending deliveries wait. */
export async function setEndpointActive(
  ctx: Context,
  id: string,
  active: boolean,
  key?: string,
): Promise<WebhookEndpoint> {
  await idempotent(
    ctx,
    { key, operation: 'setWebhookEndpointActive', content: { id, active } },
    async (tx) => {
      const endpoint = await lockEndpoint(tx, id);
      await (active
        ? resume(tx, endpoint)
        : stop(tx, endpoint, tx.caller.role === 'ADMIN' ? 'ADMIN' : 'OWNER'));
    },
  );
  return requireEndpoint(ctx, id);
}
