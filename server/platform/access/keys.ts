import { randomBytes } from 'node:crypto';
import { dateInSeoul, type LocalDate } from '../../../shared/dates';
import { formatNumber } from '../../../shared/format';
import type { SalesChannel } from '../../../shared/names';
import type { Violation } from '../../../shared/violations';
import { audit } from '../audit/service';
import { GENERATION, noteGeneration } from '../context/generation';
import {
  type Caller,
  checkText,
  type Context,
  lockName,
  lockRow,
  newId,
  type Page,
  type PageRequest,
  paginate,
  rawQuery,
  refuse,
  refuseIfAny,
  type Role,
  type Scope,
  sha256,
  type Tx,
  whereContains,
} from '../index';
import { ApiKey, User } from './entities';
import { createUser, findUserByUsername } from './users';

const DEFAULT_SCOPES: Scope[] = ['CATALOG', 'QUOTE'];
const DEFAULT_REQUESTS_PER_MINUTE = { ADMIN: 0, AGENT: 60_000, PARTNER: 30_000 };
const MAX_REQUESTS_PER_MINUTE = 1_000_000;

export interface NewKey {
  role: Role;
  /** The username of the user or partner that the key acts as, who is made if new. */
  name: string;
  scopes?: Scope[];
  channel?: SalesChannel;
  expiresOn?: LocalDate;
  /** 0: no limit. */
  requestsPerMinute?: number;
}

export interface IssuedKey {
  apiKey: ApiKey;
  secret: string;
}

export type KeyStatus = 'ACTIVE' | 'EXPIRED' | 'REVOKED';
type KeyTerms = Pick<ApiKey, 'scopes' | 'channel' | 'expiresOn' | 'requestsPerMinute'>;

/** Keys expire in real time, whatever the business date is fixed at. */
function realToday(ctx: Context): LocalDate {
  return dateInSeoul(new Date(ctx.now()));
}

export function statusOf(ctx: Context, { revokedAt, expiresOn }: ApiKey): KeyStatus {
  if (revokedAt !== null) return 'REVOKED';
  return expiresOn !== null && expiresOn < realToday(ctx) ? 'EXPIRED' : 'ACTIVE';
}

function checkNewKey(
  ctx: Context,
  { name, role, scopes, channel, expiresOn, requestsPerMinute = 0 }: NewKey,
): Violation[] {
  const violations = checkText(name, { field: 'name', label: '이름' });
  const reject = (field: string, message: string): number =>
    violations.push({ code: 'INVALID_INPUT', field, message });
  if (scopes && role !== 'PARTNER') reject('scopes', '권한 범위는 제휴사 키에만 정할 수 있습니다.');
  else if (scopes?.length === 0) reject('scopes', '권한 범위를 하나 이상 골라 주세요.');
  if (channel && role === 'ADMIN')
    reject('channel', '관리자 키는 모든 판매채널을 다루므로 채널을 정하지 않습니다.');
  if (expiresOn !== undefined && expiresOn < realToday(ctx))
    reject('expiresOn', '만료일은 오늘 또는 그 뒤로 정해 주세요.');
  if (
    !Number.isInteger(requestsPerMinute) ||
    requestsPerMinute < 0 ||
    requestsPerMinute > MAX_REQUESTS_PER_MINUTE
  ) {
    reject(
      'requestsPerMinute',
      `분당 요청 한도는 0(제한 없음)부터 ${formatNumber(MAX_REQUESTS_PER_MINUTE)}까지의 정수로 정해 주세요.`,
    );
  }
  return violations;
}

async function issue(tx: Tx, userId: string, terms: KeyTerms): Promise<IssuedKey> {
  const secret = `sg_${randomBytes(32).toString('hex')}`;
  const apiKey = {
    ...terms,
    id: newId(),
    userId,
    secretHash: sha256(secret),
    prefix: secret.slice(0, 11),
    createdAt: tx.now(),
    revokedAt: null,
  };
  await tx.db.insert(ApiKey, apiKey);
  return { apiKey, secret };
}

export async function createKey(ctx: Context, input: NewKey): Promise<IssuedKey> {
  refuseIfAny(checkNewKey(ctx, input));
  const { name, role } = input;
  const terms: KeyTerms = {
    scopes: role === 'PARTNER' ? [...new Set(input.scopes ?? DEFAULT_SCOPES)] : [],
    channel: input.channel ?? null,
    expiresOn: input.expiresOn ?? null,
    requestsPerMinute: (input.requestsPerMinute ?? DEFAULT_REQUESTS_PER_MINUTE[role]) || null,
  };
  return ctx.transaction(async (tx) => {
    await lockName(tx, 'users');
    const user = (await findUserByUsername(tx, name)) ?? (await createUser(tx, { username: name, role }));
    if (user.role !== role)
      refuse(
        'CONFLICT',
        `이 이름의 사용자는 역할이 ${user.role}입니다. 같은 역할이나 다른 이름으로 발급해 주세요.`,
        'name',
      );
    if (!user.active) refuse('CONFLICT', '중지된 사용자에게는 키를 발급할 수 없습니다.', 'name');
    const issued = await issue(tx, user.id, terms);
    const { id, prefix } = issued.apiKey;
    await audit(tx, {
      action: 'key.create',
      subjectId: id,
      summary: `${user.name} API 키 ${prefix} 발급`,
      detail: { role, ...terms },
    });
    return issued;
  });
}

async function lockKey(tx: Tx, id: string): Promise<ApiKey> {
  return (await lockRow(tx, ApiKey, { id })) ?? refuse('NOT_FOUND', 'API 키를 찾을 수 없습니다.', 'id');
}

export function revokeKey(ctx: Context, id: string): Promise<ApiKey> {
  return ctx.transaction(async (tx) => {
    const key = await lockKey(tx, id);
    if (key.revokedAt !== null) return key;
    const revokedAt = tx.now();
    await tx.db.update(ApiKey, { id }, { revokedAt });
    await audit(tx, { action: 'key.revoke', subjectId: id, summary: `API 키 ${key.prefix} 폐기` });
    return { ...key, revokedAt };
  });
}

/** Revokes a key and issues another on the same terms, to the same owner. */
export function rotateKey(ctx: Context, id: string): Promise<IssuedKey> {
  return ctx.transaction(async (tx) => {
    const key = await lockKey(tx, id);
    if (statusOf(tx, key) !== 'ACTIVE')
      refuse('CONFLICT', '폐기되었거나 만료된 키는 교체할 수 없습니다. 새 키를 발급해 주세요.', 'id');
    await tx.db.update(ApiKey, { id }, { revokedAt: tx.now() });
    const issued = await issue(tx, key.userId, key);
    const summary = `API 키 ${key.prefix} 교체 (새 키 ${issued.apiKey.prefix})`;
    await audit(tx, { action: 'key.rotate', subjectId: id, summary, detail: { newKeyId: issued.apiKey.id } });
    return issued;
  });
}

export function listKeys(ctx: Context, page: PageRequest, search?: string): Promise<Page<ApiKey>> {
  const query = ctx.db
    .createQueryBuilder(ApiKey, 'apiKey')
    .innerJoin(User, 'owner', 'owner.id = apiKey.userId');
  return paginate(whereContains(query, ['owner.name', 'owner.username', 'apiKey.prefix'], search), page);
}

/** Read afresh for every request, so that a revocation holds at once in every process. */
export async function callerByKey(
  ctx: Context,
  secret: string,
): Promise<{ caller: Caller; keyId: string; requestsPerMinute: number | null } | null> {
  const [found] = await rawQuery<
    Omit<Caller, 'scopes'> & {
      keyId: string;
      scopes: string;
      generation: number;
      requestsPerMinute: number | null;
    }
  >(
    ctx.db,
    `SELECT u.id, u.name, u.role, COALESCE(k.channel, u.channel) AS channel, k.id AS "keyId", k.scopes, k."requestsPerMinute",
       ${GENERATION} AS generation
     FROM api_keys k JOIN users u ON u.id = k."userId"
     WHERE k."secretHash" = :hash AND u.active AND k."revokedAt" IS NULL AND (k."expiresOn" IS NULL OR k."expiresOn" >= :today)`,
    { hash: sha256(secret), today: realToday(ctx) },
  );
  if (!found) return null;
  const { requestsPerMinute, scopes, generation, ...identity } = found;
  noteGeneration(ctx, generation);
  return {
    caller: { ...identity, scopes: JSON.parse(scopes) as Scope[] },
    keyId: found.keyId,
    requestsPerMinute,
  };
}
