import { randomBytes } from 'node:crypto';
import { In } from 'typeorm';
import { indexBy } from '../../../shared/collections';
import {
  type Context,
  defineLoader,
  lockRow,
  newId,
  type Page,
  type PageRequest,
  paginate,
  refuse,
} from '../../platform';
import { findUserByUsername } from '../../platform/access/users';
import { audit } from '../../platform/audit/service';
import { problemWithUrl } from './destination';
import { WebhookEndpoint } from './entities';
import { WEBHOOK_EVENTS, type WebhookEvent } from './events';

export interface NewEndpoint {
  url: string;
  events?: WebhookEvent[];
  /** The username of the partner or agent whose contracts it may hear of. */
  owner?: string;
}

export const loadEndpoint = defineLoader(async (ctx, ids: string[]) =>
  indexBy(await ctx.db.findBy(WebhookEndpoint, { id: In(ids) }), ({ id }) => id),
);

/** A path or query may hold a token, so the audit trail names the host alone. */
function hostOf({ url }: WebhookEndpoint): string {
  return new URL(url).host;
}

export async function createEndpoint(
  ctx: Context,
  { url, events = Object.keys(WEBHOOK_EVENTS) as WebhookEvent[], owner }: NewEndpoint,
): Promise<{ endpoint: WebhookEndpoint; secret: string }> {
  const problem = problemWithUrl(url, ctx.app.config.WEBHOOKS_ALLOW_PRIVATE);
  if (problem) refuse('INVALID_INPUT', problem, 'url');
  if (events.length === 0) refuse('INVALID_INPUT', '받을 이벤트를 하나 이상 골라 주세요.', 'events');
  return ctx.transaction(async (tx) => {
    const user = owner === undefined ? undefined : await findUserByUsername(tx, owner);
    if (owner !== undefined && !user) refuse('NOT_FOUND', '그 아이디의 제휴사나 설계사가 없습니다.', 'owner');
    const endpoint = {
      id: newId(),
      url: new URL(url).href,
      secret: `whsec_${randomBytes(32).toString('base64')}`,
      events: [...new Set(events)],
      ownerId: user?.id ?? null,
      active: true,
      createdAt: tx.now(),
    };
    await tx.db.insert(WebhookEndpoint, endpoint);
    await audit(tx, {
      action: 'webhook.create',
      subjectId: endpoint.id,
      summary: `웹훅 ${hostOf(endpoint)} 등록`,
      detail: { events: endpoint.events, ownerId: endpoint.ownerId },
    });
    return { endpoint, secret: endpoint.secret };
  });
}

/** A stopped endpoint is told of no new event. Its pending deliveries wait. */
export function setEndpointActive(ctx: Context, id: string, active: boolean): Promise<WebhookEndpoint> {
  return ctx.transaction(async (tx) => {
    const endpoint =
      (await lockRow(tx, WebhookEndpoint, { id })) ?? refuse('NOT_FOUND', '웹훅을 찾을 수 없습니다.', 'id');
    await tx.db.update(WebhookEndpoint, { id }, { active });
    const summary = `웹훅 ${hostOf(endpoint)} ${active ? '재개' : '중지'}`;
    await audit(tx, { action: active ? 'webhook.resume' : 'webhook.stop', subjectId: id, summary });
    return { ...endpoint, active };
  });
}

export function listEndpoints(ctx: Context, page: PageRequest): Promise<Page<WebhookEndpoint>> {
  return paginate(ctx.db.createQueryBuilder(WebhookEndpoint, 'endpoint'), page);
}
