import { Secret, TOTP } from 'otpauth';
import { In, IsNull, Not } from 'typeorm';
import { indexBy } from '../../../shared/collections';
import { audit } from '../audit/service';
import { defineLoader, refuse, sha256, type Tx } from '../index';
import { SecondFactor } from './entities';

const RECOVERY_CODES = 10;

/** Apps show "123 456", and a Korean keyboard may give full-width digits. */
function bare(code: string): string {
  return code.normalize('NFKC').replace(/[\s-]/g, '').toUpperCase();
}

export function newTotpSecret(username: string): { secret: string; uri: string } {
  const secret = new Secret({ size: 20 });
  return { secret: secret.base32, uri: new TOTP({ issuer: 'Seolgye', label: username, secret }).toString() };
}

/** Ten codes of 80 bits, which is too many to guess from a plain hash. */
export function newRecoveryCodes(): { recoveryCodes: string[]; recoveryHashes: string[] } {
  const codes = Array.from({ length: RECOVERY_CODES }, () => new Secret({ size: 10 }).base32);
  return {
    recoveryCodes: codes.map((code) => code.replace(/(.{4})(?=.)/g, '$1-')),
    recoveryHashes: codes.map(sha256),
  };
}

export const enabledFactorOf = defineLoader(async (ctx, ids: string[]) =>
  indexBy(
    await ctx.db.findBy(SecondFactor, { userId: In(ids), enabledAt: Not(IsNull()) }),
    ({ userId }) => userId,
  ),
);

/** Uses up a code from the app, of this step or one beside it, or a recovery code. The user must be locked. */
export async function spendCode(tx: Tx, factor: SecondFactor, code: string): Promise<void> {
  const { userId, secret, lastStep, recoveryHashes } = factor;
  const [token, timestamp] = [bare(code), Date.parse(tx.now())];
  const totp = new TOTP({ secret });
  const offset = /^\d{6}$/.test(token) ? totp.validate({ token, timestamp, window: 1 }) : null;
  if (offset !== null) {
    const step = totp.counter({ timestamp }) + offset;
    if (step <= lastStep)
      refuse('INVALID_INPUT', '이미 쓴 인증 코드입니다. 앱에 다음 코드가 나오면 입력해 주세요.', 'code');
    await tx.db.update(SecondFactor, { userId }, { lastStep: step });
    return;
  }
  const left = recoveryHashes.filter((hash) => hash !== sha256(token));
  if (left.length === recoveryHashes.length)
    refuse('INVALID_INPUT', '인증 코드가 맞지 않습니다. 휴대전화의 시각이 정확한지도 확인해 주세요.', 'code');
  await tx.db.update(SecondFactor, { userId }, { recoveryHashes: left });
  await audit(tx, {
    action: 'user.useRecoveryCode',
    subjectId: userId,
    summary: `${tx.caller.name} 복구 코드 사용 (${left.length}개 남음)`,
  });
}
