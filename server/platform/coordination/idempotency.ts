import type { Context, Tx } from '../context/context';
import { sha256 } from '../database/ids';
import { rawQuery } from '../database/queries';
import { Refusal, refuse } from '../requests/errors';

const MAX_KEY_LENGTH = 200;

export interface Repeatable {
  /** Without one, the work is simply done. */
  key: string | undefined;
  operation: string;
  content: unknown;
}

type Work<T> = (tx: Tx) => Promise<T>;

function withSortedKeys(_key: string, value: unknown): unknown {
  if (value === null || typeof value !== 'object' || Array.isArray(value)) return value;
  const fields = Object.entries(value).filter(([, field]) => field !== null);
  return Object.fromEntries(fields.sort(([a], [b]) => (a < b ? -1 : 1)));
}

/**
 * Runs `work` in a transaction, once for each caller and key, and returns its first result ever after.
 * The result is stored as JSON, so return ids. A refusal rolls back and leaves the key unused.
 */
export async function idempotent<T>(
  ctx: Context,
  { key, operation, content }: Repeatable,
  work: Work<T>,
): Promise<T> {
  if (key === undefined) return ctx.transaction(work);
  if (key.trim() === '' || key.length > MAX_KEY_LENGTH || /[\p{Cc}\p{Cs}]/u.test(key)) {
    refuse(
      'INVALID_INPUT',
      `idempotencyKey는 제어 문자 없이 1~${MAX_KEY_LENGTH}자로 보내 주세요.`,
      'idempotencyKey',
    );
  }
  const hash = sha256(JSON.stringify([operation, content], withSortedKeys));
  const row = { callerId: ctx.caller.id, key, hash, now: ctx.now() };
  const thisRow = '"callerId" = :callerId AND "key" = :key';
  return ctx.transaction(async (tx) => {
    // A racing twin waits here on the primary key until the first commits or rolls back.
    const claimed = await rawQuery(
      tx.db,
      `INSERT INTO idempotency_keys ("callerId", "key", "contentHash", "createdAt")
       VALUES (:callerId, :key, :hash, :now) ON CONFLICT DO NOTHING RETURNING "key"`,
      row,
    );
    if (claimed.length > 0) {
      const result = await work(tx);
      await rawQuery(tx.db, `UPDATE idempotency_keys SET result = :result WHERE ${thisRow}`, {
        ...row,
        result: JSON.stringify({ result }),
      });
      return result;
    }
    const [first] = await rawQuery<{ contentHash: string; result: string }>(
      tx.db,
      `SELECT "contentHash", result FROM idempotency_keys WHERE ${thisRow}`,
      row,
    );
    if (first?.contentHash !== hash) {
      refuse(
        'IDEMPOTENCY_CONFLICT',
        '같은 idempotencyKey로 내용이 다른 요청이 이미 처리되었습니다. 새 요청에는 새 키를 써 주세요.',
        'idempotencyKey',
      );
    }
    return (JSON.parse(first.result) as { result: T }).result;
  });
}

/**
 * As `idempotent`, for work whose slow part, such as pricing or a PDF, is prepared outside the transaction.
 * A repeat may well be refused there, because of the first request, so a refusal counts only if the key is unused.
 */
export async function idempotentAfter<T>(
  ctx: Context,
  request: Repeatable,
  prepare: () => Promise<Work<T>>,
): Promise<T> {
  const work = await prepare().catch((error: unknown): Work<T> => {
    if (request.key === undefined || !(error instanceof Refusal)) throw error;
    return () => Promise.reject(error);
  });
  return idempotent(ctx, request, work);
}
