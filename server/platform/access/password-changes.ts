import { audit } from '../audit/service';
import { type Context, refuse, refuseIfAny, type Tx } from '../index';
import { User } from './entities';
import { hashPassword, verifyPassword } from './passwords';
import { endOtherSessions } from './sessions';
import { countAttempt, forgiveAttempt, unlockName } from './sign-in-throttle';
import { checkNewPassword, lockUser } from './users';

async function storePassword(tx: Tx, user: User, passwordHash: string): Promise<User> {
  await tx.db.update(User, { id: user.id }, { passwordHash });
  await endOtherSessions(tx, user.id);
  return { ...user, passwordHash };
}

function refuseCurrentPassword(): never {
  refuse('INVALID_INPUT', '현재 비밀번호가 맞지 않습니다.', 'currentPassword');
}

export async function changePassword(
  ctx: Context,
  { currentPassword, newPassword }: { currentPassword: string; newPassword: string },
): Promise<User> {
  const user = await ctx.db.findOneByOrFail(User, { id: ctx.caller.id });
  refuseIfAny(checkNewPassword(user, newPassword, 'newPassword'));
  if (newPassword === currentPassword)
    refuse('INVALID_INPUT', '현재 비밀번호와 다른 비밀번호를 정해 주세요.', 'newPassword');
  await countAttempt(ctx, user.username);
  if (!(await verifyPassword(currentPassword, user.passwordHash, ctx.pace))) refuseCurrentPassword();
  const passwordHash = await hashPassword(newPassword, ctx.pace);
  return ctx.transaction(async (tx) => {
    if ((await lockUser(tx, user.id)).passwordHash !== user.passwordHash) refuseCurrentPassword();
    await forgiveAttempt(tx, user.username);
    await audit(tx, {
      action: 'user.changePassword',
      subjectId: user.id,
      summary: `${user.name} 비밀번호 변경`,
    });
    return storePassword(tx, user, passwordHash);
  });
}

/** Also lifts a sign-in lock. */
export async function resetPassword(
  ctx: Context,
  { id, password }: { id: string; password: string },
): Promise<User> {
  const passwordHash = await hashPassword(password, ctx.pace);
  return ctx.transaction(async (tx) => {
    const user = await lockUser(tx, id);
    refuseIfAny(checkNewPassword(user, password, 'password'));
    await unlockName(tx, user.username);
    await audit(tx, { action: 'user.resetPassword', subjectId: id, summary: `${user.name} 비밀번호 재설정` });
    return storePassword(tx, user, passwordHash);
  });
}
