import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';
import type { Violation } from '../../../shared/violations';
import { Queue, type Ticket } from '../requests/queue';

const MIN_LENGTH = 10;
const MAX_LENGTH = 200;
// One of OWASP's equivalent scrypt settings. Each hash records its own, so these can be raised.
const COST = { N: 2 ** 15, r: 8, p: 3 };

// Hashing shares Node's four threads with SQLite, which would otherwise wait behind every sign-in.
const queue = new Queue({ width: 1, length: 200 });

function derive(password: string, salt: string, cost: typeof COST, ticket?: Ticket): Promise<Buffer> {
  const options = { ...cost, maxmem: 256 * cost.N * cost.r };
  const hash = (): Promise<Buffer> =>
    new Promise((resolve, reject) => {
      scrypt(password.normalize('NFKC'), salt, 32, options, (error, key) =>
        error ? reject(error) : resolve(key),
      );
    });
  return queue.run(hash, ticket);
}

export async function hashPassword(password: string, ticket?: Ticket): Promise<string> {
  const salt = randomBytes(16).toString('base64url');
  const hash = await derive(password, salt, COST, ticket);
  return ['scrypt', COST.N, COST.r, COST.p, salt, hash.toString('base64url')].join('$');
}

/** Takes as long without a stored hash as with one, so that timing does not tell which names exist. */
export async function verifyPassword(
  password: string,
  stored: string | null | undefined,
  ticket?: Ticket,
): Promise<boolean> {
  const [, N, r, p, salt, hash] = stored?.split('$') ?? [];
  if (salt === undefined || hash === undefined) {
    await hashPassword(password, ticket);
    return false;
  }
  const derived = await derive(password, salt, { N: Number(N), r: Number(r), p: Number(p) }, ticket);
  return timingSafeEqual(derived, Buffer.from(hash, 'base64url'));
}

export function checkPassword(password: string, username: string, field: string): Violation[] {
  if (password.length < MIN_LENGTH || password.length > MAX_LENGTH) {
    return [
      {
        code: 'INVALID_INPUT',
        field,
        message: `비밀번호는 ${MIN_LENGTH}자 이상 ${MAX_LENGTH}자 이내로 정해 주세요.`,
      },
    ];
  }
  if (password.toLowerCase() === username.toLowerCase() || new Set(password).size < 4) {
    return [
      {
        code: 'INVALID_INPUT',
        field,
        message: '아이디와 같거나 같은 글자만 반복한 비밀번호는 쓸 수 없습니다.',
      },
    ];
  }
  return [];
}

export function generatePassword(): string {
  return randomBytes(12).toString('base64url');
}
