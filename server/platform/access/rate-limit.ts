import { addMilliseconds, ApiError, type Context, type Instant, perApp } from '../index';
import { addUsage, secondsLeft } from './usage';

const WINDOW_MS = 60_000;
const BATCHES_PER_WINDOW = 50;

/** The requests of a key's current minute that this process has reserved in the database. */
interface Reserve {
  left: number;
  endsAt: Instant;
  exhausted: boolean;
  refill?: Promise<void>;
}

const reservesOf = perApp(() => new Map<string, Reserve>());

async function refill(ctx: Context, keyId: string, limit: number, reserve: Reserve): Promise<void> {
  const batch = Math.ceil(limit / BATCHES_PER_WINDOW);
  try {
    const { used, endsAt } = await ctx.transaction((tx) => addUsage(tx, `key:${keyId}`, batch, WINDOW_MS));
    reserve.left = Math.max(0, Math.min(batch, limit - (used - batch)));
    reserve.endsAt = endsAt;
    reserve.exhausted = used >= limit;
  } catch (err) {
    // Quoting must go on while the disk is full, so this process counts the minute alone.
    ctx.log.warn({ err }, 'rate limit not shared');
    Object.assign(reserve, { left: limit, endsAt: addMilliseconds(ctx.now(), WINDOW_MS), exhausted: true });
  } finally {
    reserve.refill = undefined;
  }
}

/** Counts one request. Reserving in batches spares most requests a write, and processes together never pass the limit. */
export async function spendRequest(ctx: Context, keyId: string, limit: number): Promise<void> {
  const reserves = reservesOf(ctx);
  const reserve = reserves.get(keyId) ?? { left: 0, endsAt: '', exhausted: false };
  reserves.set(keyId, reserve);
  while (reserve.endsAt <= ctx.now() || (reserve.left === 0 && !reserve.exhausted)) {
    await (reserve.refill ??= refill(ctx, keyId, limit, reserve));
  }
  if (reserve.left === 0) {
    const retryAfter = secondsLeft(ctx, reserve);
    throw new ApiError(
      'RATE_LIMITED',
      `이 키의 요청 한도(분당 ${limit}회)를 넘었습니다. ${retryAfter}초 뒤에 다시 보내 주세요.`,
      { retryAfter },
    );
  }
  reserve.left -= 1;
}
