import { type Context, idempotent, newId, refuse, type Repeatable, sha256, type Tx } from '../../platform';
import { findUserByUsername } from '../../platform/access/users';
import { problemWithUrl } from './destination';
import { auditEndpoint, lockEndpoint, requireEndpoint, requireMayRun } from './endpoints';
import { WebhookEndpoint } from './entities';
import { WEBHOOK_EVENTS, type WebhookEvent } from './events';
import { newSecret, rotated } from './secrets';

export interface NewEndpoint {
  url: string;
  events?: WebhookEvent[];
  /** The username of the partner or agent whose contracts it may hear of. */
  owner?: string;
  allContracts?: boolean;
  idempotencyKey?: string;
}

interface WithSecret {
  endpoint: WebhookEndpoint;
  secret?: string;
}

/** A repeat shows the secret that the first request made, and never a later one. */
async function issuingSecret(
  ctx: Context,
  request: Repeatable,
  work: (tx: Tx) => Promise<WebhookEndpoint>,
): Promise<WithSecret> {
  const issued = await idempotent(ctx, request, async (tx) => {
    const { id, secret } = await work(tx);
    return { id, digest: sha256(secret) };
  });
  const endpoint = await requireEndpoint(ctx, issued.id);
  return { endpoint, secret: sha256(endpoint.secret) === issued.digest ? endpoint.secret : undefined };
}

async function ownerIdFor(tx: Tx, { owner, allContracts }: NewEndpoint): Promise<string | null> {
  const user = owner === undefined ? null : await findUserByUsername(tx, owner);
  if (tx.caller.role !== 'ADMIN') {
    if (allContracts || (owner !== undefined && user?.id !== tx.caller.id))
      refuse(
        'INVALID_INPUT',
        '제휴사는 자기 계약의 알림만 받을 수 있습니다.',
        allContracts ? 'allContracts' : 'owner',
      );
    return tx.caller.id;
  }
  if (Boolean(allContracts) === (owner !== undefined))
    refuse(
      'INVALID_INPUT',
      '담당 한 곳의 계약(owner)과 모든 계약(allContracts) 중 하나만 골라 주세요.',
      'owner',
    );
  if (allContracts) return null;
  return user?.id ?? refuse('NOT_FOUND', '그 아이디의 제휴사나 설계사가 없습니다.', 'owner');
}

async function register(tx: Tx, input: NewEndpoint): Promise<WebhookEndpoint> {
  const problem = problemWithUrl(input.url, tx.app.config.WEBHOOKS_ALLOW_PRIVATE);
  if (problem) refuse('INVALID_INPUT', problem, 'url');
  const wanted = new Set(input.events ?? (Object.keys(WEBHOOK_EVENTS) as WebhookEvent[]));
  wanted.delete('PING');
  if (wanted.size === 0) refuse('INVALID_INPUT', '받을 이벤트를 하나 이상 골라 주세요.', 'events');
  const endpoint: WebhookEndpoint = {
    id: newId(),
    url: new URL(input.url).href,
    secret: newSecret(),
    retiredSecrets: null,
    events: [...wanted],
    ownerId: await ownerIdFor(tx, input),
    active: true,
    stoppedBy: null,
    pausedUntil: null,
    createdAt: tx.now(),
  };
  await requireMayRun(tx, endpoint.url);
  await tx.db.insert(WebhookEndpoint, endpoint);
  await auditEndpoint(tx, endpoint, 'create', '등록', { events: endpoint.events, ownerId: endpoint.ownerId });
  return endpoint;
}

export function registerEndpoint(
  ctx: Context,
  { idempotencyKey: key, ...content }: NewEndpoint,
): Promise<WithSecret> {
  return issuingSecret(ctx, { key, operation: 'registerWebhookEndpoint', content }, (tx) =>
    register(tx, content),
  );
}

export function rotateSecret(
  ctx: Context,
  id: string,
  overlapHours?: number,
  key?: string,
): Promise<WithSecret> {
  const request = { key, operation: 'rotateWebhookSecret', content: { id, overlapHours } };
  return issuingSecret(ctx, request, async (tx) => {
    const endpoint = await lockEndpoint(tx, id);
    const change = rotated(endpoint, tx.now(), overlapHours);
    await tx.db.update(WebhookEndpoint, { id }, change);
    await auditEndpoint(tx, endpoint, 'rotate', '서명 키 교체', { overlapHours });
    return { ...endpoint, ...change };
  });
}
