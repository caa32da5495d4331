import { randomBytes } from 'node:crypto';
import { LessThan, Not } from 'typeorm';
import { audit } from '../audit/service';
import { GENERATION, noteGeneration } from '../context/generation';
import {
  addMilliseconds,
  type Caller,
  cleanText,
  Context,
  type Instant,
  lockRow,
  rawQuery,
  Refusal,
  refuse,
  sha256,
  systemContext,
  type Tx,
} from '../index';
import { Session, User } from './entities';
import { verifyPassword } from './passwords';
import { countAttempt, forgiveAttempt, uncountAttempt } from './sign-in-throttle';
import { enabledFactorOf, spendCode } from './totp-codes';

const HOUR_MS = 3_600_000;
export const SESSION_LIFETIME_MS = 12 * HOUR_MS;
const IDLE_LIMIT_MS = 2 * HOUR_MS;
const SEEN_RESOLUTION_MS = 5 * 60_000;

type Identity = Pick<User, 'id' | 'name' | 'role' | 'channel'>;

function callerOf({ id, name, role, channel }: Identity): Caller {
  return { id, name, role, channel, scopes: [] };
}

function currentSessionId(ctx: Context): string {
  return sha256(ctx.origin.client?.sessionToken ?? '');
}

function refuseSignIn(): never {
  refuse('INVALID_INPUT', '아이디 또는 비밀번호가 맞지 않습니다.');
}

function auditFailure({ app }: Context, { id, name }: User): Promise<void> {
  return systemContext(app).transaction((tx) =>
    audit(tx, { action: 'user.signInFailed', subjectId: id, summary: `${name} 로그인 실패` }),
  );
}

export async function signIn(
  ctx: Context,
  input: { username: string; password: string; code?: string },
): Promise<Caller> {
  const username = cleanText(input.username);
  await countAttempt(ctx, username);
  const user = await ctx.db.findOneBy(User, { username, active: true });
  if (!(await verifyPassword(input.password, user?.passwordHash, ctx.pace)) || !user) {
    if (user) await auditFailure(ctx, user);
    refuseSignIn();
  }
  if (input.code === undefined && (await enabledFactorOf(ctx, user.id))) {
    await ctx.transaction((tx) => uncountAttempt(tx, username));
    refuse('INVALID_INPUT', '인증 앱의 6자리 코드나 복구 코드를 입력해 주세요.', 'code');
  }
  const caller = callerOf(user);
  const token = randomBytes(32).toString('base64url');
  await new Context(ctx.app, { ...ctx.origin, caller })
    .transaction(async (tx) => {
      // A reset while the password was being checked must not leave a session behind.
      const current = await lockRow(tx, User, { id: user.id, active: true });
      if (current?.passwordHash !== user.passwordHash) refuseSignIn();
      const factor = await enabledFactorOf(tx, user.id);
      if (factor) await spendCode(tx, factor, input.code ?? '');
      await forgiveAttempt(tx, username);
      await tx.db.delete(Session, { id: currentSessionId(tx) });
      await tx.db.insert(Session, {
        id: sha256(token),
        userId: user.id,
        createdAt: tx.now(),
        lastSeenAt: tx.now(),
      });
      await tx.db.update(User, { id: user.id }, { lastSignInAt: tx.now() });
      await audit(tx, { action: 'user.signIn', subjectId: user.id, summary: `${user.name} 로그인` });
    })
    .catch(async (error: unknown) => {
      if (error instanceof Refusal) await auditFailure(ctx, user);
      throw error;
    });
  ctx.origin.client?.setSessionToken(token);
  return caller;
}

export async function signOut(ctx: Context): Promise<boolean> {
  const ended = await ctx.transaction(async (tx) => {
    const { affected } = await tx.db.delete(Session, { id: currentSessionId(tx) });
    if (affected)
      await audit(tx, {
        action: 'user.signOut',
        subjectId: tx.caller.id,
        summary: `${tx.caller.name} 로그아웃`,
      });
    return Boolean(affected);
  });
  ctx.origin.client?.setSessionToken(null);
  return ended;
}

/** Signs a user out everywhere but in the browser that asks. */
export async function endOtherSessions(tx: Tx, userId: string): Promise<void> {
  await tx.db.delete(Session, { userId, id: Not(currentSessionId(tx)) });
}

export async function deleteExpiredSessions(tx: Tx): Promise<void> {
  await tx.db.delete(Session, { createdAt: LessThan(addMilliseconds(tx.now(), -SESSION_LIFETIME_MS)) });
}

export async function callerBySession(ctx: Context, token: string): Promise<Caller | null> {
  const id = sha256(token);
  const now = ctx.now();
  const [found] = await rawQuery<Identity & { lastSeenAt: Instant; generation: number }>(
    ctx.db,
    `SELECT u.id, u.name, u.role, u.channel, s."lastSeenAt", ${GENERATION} AS generation
     FROM sessions s JOIN users u ON u.id = s."userId"
     WHERE s.id = :id AND u.active AND s."createdAt" > :oldest AND s."lastSeenAt" > :idlest`,
    { id, oldest: addMilliseconds(now, -SESSION_LIFETIME_MS), idlest: addMilliseconds(now, -IDLE_LIMIT_MS) },
  );
  if (!found) return null;
  noteGeneration(ctx, found.generation);
  if (found.lastSeenAt < addMilliseconds(now, -SEEN_RESOLUTION_MS)) {
    // Reading must go on while the disk is full.
    await ctx
      .transaction((tx) => tx.db.update(Session, { id }, { lastSeenAt: now }))
      .catch((err: unknown) => ctx.log.warn({ err }, 'session not extended'));
  }
  const mustEnrol =
    ctx.app.config.REQUIRE_ADMIN_TOTP && found.role === 'ADMIN' && !(await enabledFactorOf(ctx, found.id));
  return { ...callerOf(found), mustEnrol };
}
