import { audit } from '../audit/service';
import { type Context, refuse, type Tx } from '../index';
import { SecondFactor, type User } from './entities';
import { verifyPassword } from './passwords';
import { endOtherSessions } from './sessions';
import { countAttempt, forgiveAttempt, unlockName } from './sign-in-throttle';
import { enabledFactorOf, newRecoveryCodes, newTotpSecret, spendCode } from './totp-codes';
import { getUser, lockUser } from './users';

export interface TotpStatus {
  enabled: boolean;
  required: boolean;
  recoveryCodesLeft: number;
}

interface Proof {
  password: string;
  code: string;
}

export async function totpStatus(ctx: Context): Promise<TotpStatus> {
  const factor = await enabledFactorOf(ctx, ctx.caller.id);
  return {
    enabled: factor !== undefined,
    required: ctx.app.config.REQUIRE_ADMIN_TOTP && ctx.caller.role === 'ADMIN',
    recoveryCodesLeft: factor?.recoveryHashes.length ?? 0,
  };
}

/** A browser that was left signed in must not be enough to change how its user signs in. */
async function withPassword<T>(
  ctx: Context,
  password: string,
  work: (tx: Tx, user: User) => Promise<T>,
): Promise<T> {
  const user = await getUser(ctx, ctx.caller.id);
  await countAttempt(ctx, user.username);
  if (!(await verifyPassword(password, user.passwordHash, ctx.pace)))
    refuse('INVALID_INPUT', '비밀번호가 맞지 않습니다.', 'password');
  return ctx.transaction(async (tx) => {
    const result = await work(tx, await lockUser(tx, user.id));
    await forgiveAttempt(tx, user.username);
    return result;
  });
}

function withProof<T>(
  ctx: Context,
  { password, code }: Proof,
  work: (tx: Tx, user: User) => Promise<T>,
): Promise<T> {
  return withPassword(ctx, password, async (tx, user) => {
    const factor =
      (await enabledFactorOf(tx, user.id)) ?? refuse('CONFLICT', '2단계 인증을 쓰고 있지 않습니다.');
    await spendCode(tx, factor, code);
    return work(tx, user);
  });
}

function refuseEnabled(): never {
  refuse('CONFLICT', '이미 2단계 인증을 쓰고 있습니다. 기기를 바꾸려면 먼저 해제해 주세요.');
}

/** Nothing changes at sign-in until `confirmTotp`, so a set-up that is broken off locks nobody out. */
export function beginTotp(ctx: Context, password: string): Promise<{ secret: string; uri: string }> {
  return withPassword(ctx, password, async (tx, { id: userId, username }) => {
    if (await enabledFactorOf(tx, userId)) refuseEnabled();
    const { secret, uri } = newTotpSecret(username);
    await tx.db.upsert(SecondFactor, { userId, secret, enabledAt: null, lastStep: 0, recoveryHashes: [] }, [
      'userId',
    ]);
    return { secret, uri };
  });
}

async function storeRecoveryCodes(tx: Tx, userId: string): Promise<string[]> {
  const { recoveryCodes, recoveryHashes } = newRecoveryCodes();
  await tx.db.update(SecondFactor, { userId }, { recoveryHashes });
  return recoveryCodes;
}

export function confirmTotp(ctx: Context, { password, code }: Proof): Promise<string[]> {
  return withPassword(ctx, password, async (tx, { id: userId, name }) => {
    const factor =
      (await tx.db.findOneBy(SecondFactor, { userId })) ??
      refuse('CONFLICT', '2단계 인증 설정을 처음부터 다시 해 주세요.');
    if (factor.enabledAt !== null) refuseEnabled();
    await spendCode(tx, factor, code);
    await tx.db.update(SecondFactor, { userId }, { enabledAt: tx.now() });
    await endOtherSessions(tx, userId);
    await audit(tx, { action: 'user.enableTotp', subjectId: userId, summary: `${name} 2단계 인증 설정` });
    return storeRecoveryCodes(tx, userId);
  });
}

export function renewRecoveryCodes(ctx: Context, proof: Proof): Promise<string[]> {
  return withProof(ctx, proof, async (tx, { id, name }) => {
    await audit(tx, {
      action: 'user.renewRecoveryCodes',
      subjectId: id,
      summary: `${name} 복구 코드 재발급`,
    });
    return storeRecoveryCodes(tx, id);
  });
}

async function removeFactor(tx: Tx, { id, name }: User): Promise<void> {
  await tx.db.delete(SecondFactor, { userId: id });
  await endOtherSessions(tx, id);
  await audit(tx, { action: 'user.disableTotp', subjectId: id, summary: `${name} 2단계 인증 해제` });
}

export function disableTotp(ctx: Context, proof: Proof): Promise<void> {
  return withProof(ctx, proof, removeFactor);
}

/** For the command line alone: an admin who could reset both factors of another could act as them. */
export function resetTotp(ctx: Context, userId: string): Promise<boolean> {
  return ctx.transaction(async (tx) => {
    const user = await lockUser(tx, userId);
    if (!(await enabledFactorOf(tx, userId))) return false;
    await removeFactor(tx, user);
    await unlockName(tx, user.username);
    return true;
  });
}
