import { addMilliseconds, type Instant } from '../../platform';
import type { Attempt, WebhookDelivery } from './entities';

const MINUTE = 60;
const HOUR = 60 * MINUTE;
/** The wait after each failed attempt. The one after the last is the final attempt. */
const BACKOFF_SECONDS = [5, MINUTE, 5 * MINUTE, 30 * MINUTE, 2 * HOUR, 5 * HOUR, 10 * HOUR, 24 * HOUR];
/** Each wait is longer by up to this share, so that what failed together does not return together. */
const JITTER = 0.2;
const LONGEST_PAUSE_SECONDS = 24 * HOUR;
/** Sending again by hand has no limit. */
const ATTEMPTS_KEPT = 50;

export function isAccepted({ httpStatus = 0 }: Attempt): boolean {
  return httpStatus >= 200 && httpStatus < 300;
}

/** The end of the pause that a `Retry-After` header asks for, in seconds or as a date. */
export function pauseEnd(retryAfter: string | undefined, now: Instant): Instant | undefined {
  if (retryAfter === undefined) return undefined;
  const seconds = /^\d+$/.test(retryAfter)
    ? Number(retryAfter)
    : (Date.parse(retryAfter) - Date.parse(now)) / 1000;
  return seconds > 0 ? addMilliseconds(now, Math.min(seconds, LONGEST_PAUSE_SECONDS) * 1000) : undefined;
}

export function afterAttempt(
  delivery: WebhookDelivery,
  attempt: Attempt,
  notBefore: Instant = attempt.at,
): Pick<WebhookDelivery, 'status' | 'attempts' | 'nextAttemptAt'> {
  const attempts = [...delivery.attempts, attempt].slice(-ATTEMPTS_KEPT);
  if (isAccepted(attempt)) return { status: 'DELIVERED', attempts, nextAttemptAt: null };
  const wait = delivery.event === 'PING' ? undefined : BACKOFF_SECONDS[delivery.attempts.length];
  if (wait === undefined) return { status: 'FAILED', attempts, nextAttemptAt: null };
  const due = addMilliseconds(attempt.at, wait * 1000 * (1 + JITTER * Math.random()));
  return { status: 'PENDING', attempts, nextAttemptAt: due > notBefore ? due : notBefore };
}
