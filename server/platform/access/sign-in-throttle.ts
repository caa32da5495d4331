import { type Context, refuse, sha256, type Tx } from '../index';
import { addUsage, clearUsage, secondsLeft } from './usage';

const WINDOW_MS = 15 * 60_000;
const ATTEMPTS_PER_NAME = 5;
const ATTEMPTS_PER_ADDRESS = 100;

// Hashed, because people type passwords into the name box.
function nameCounter(username: string): string {
  return `sign-in:name:${sha256(username)}`;
}

function addressCounter(ctx: Context): string {
  return `sign-in:address:${sha256(ctx.origin.client?.address ?? '')}`;
}

/** Counts an attempt before the password is checked, so that parallel guesses cannot outrun the count. */
export function countAttempt(ctx: Context, username: string): Promise<void> {
  const limits = [
    [nameCounter(username), ATTEMPTS_PER_NAME],
    [addressCounter(ctx), ATTEMPTS_PER_ADDRESS],
  ] as const;
  return ctx.transaction(async (tx) => {
    for (const [counter, limit] of limits) {
      const usage = await addUsage(tx, counter, 1, WINDOW_MS);
      if (usage.used <= limit) continue;
      const minutes = Math.ceil(secondsLeft(tx, usage) / 60);
      refuse(
        'DEADLINE',
        `비밀번호나 인증 코드를 여러 번 잘못 입력했습니다. ${minutes}분 뒤에 다시 시도하거나 관리자에게 비밀번호 재설정을 요청해 주세요.`,
      );
    }
  });
}

export function unlockName(tx: Tx, username: string): Promise<void> {
  return clearUsage(tx, nameCounter(username));
}

/** Only failures count, since a whole branch office signs in from one address. */
export async function forgiveAttempt(tx: Tx, username: string): Promise<void> {
  await unlockName(tx, username);
  await addUsage(tx, addressCounter(tx), -1, WINDOW_MS);
}

/** The right password without a code is neither a failure nor a success, and earlier wrong codes still count. */
export async function uncountAttempt(tx: Tx, username: string): Promise<void> {
  for (const counter of [nameCounter(username), addressCounter(tx)])
    await addUsage(tx, counter, -1, WINDOW_MS);
}
