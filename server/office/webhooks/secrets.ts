import { randomBytes } from 'node:crypto';
import { addMilliseconds, type Instant, refuse } from '../../platform';
import type { RetiredSecret, WebhookEndpoint } from './entities';

const HOUR_MS = 3_600_000;
const MOST_RETIRED = 5;
export const OVERLAP_HOURS = { usual: 24, most: 168 };

export function newSecret(): string {
  return `whsec_${randomBytes(32).toString('base64')}`;
}

/** Newest first. */
export function stillSigning({ retiredSecrets }: WebhookEndpoint, now: Instant): RetiredSecret[] {
  return (retiredSecrets ?? []).filter(({ expiresAt }) => expiresAt > now);
}

/** Every earlier secret is kept for the overlap, since the receiver may not have seen the one before this. */
export function rotated(
  endpoint: WebhookEndpoint,
  now: Instant,
  overlapHours = OVERLAP_HOURS.usual,
): Pick<WebhookEndpoint, 'secret' | 'retiredSecrets'> {
  if (overlapHours < 0 || overlapHours > OVERLAP_HOURS.most)
    refuse(
      'INVALID_INPUT',
      `이전 키는 0~${OVERLAP_HOURS.most}시간 동안 함께 쓸 수 있습니다.`,
      'overlapHours',
    );
  if (overlapHours === 0) return { secret: newSecret(), retiredSecrets: [] };
  const earlier = stillSigning(endpoint, now);
  if (earlier.length >= MOST_RETIRED) {
    const message = `아직 쓰이는 이전 키가 ${MOST_RETIRED}개입니다. 만료를 기다리거나, 0시간으로 교체해 모두 폐기해 주세요.`;
    refuse('CONFLICT', message, 'overlapHours');
  }
  const end = addMilliseconds(now, overlapHours * HOUR_MS);
  return {
    secret: newSecret(),
    retiredSecrets: [
      { secret: endpoint.secret, expiresAt: end },
      ...earlier.map(({ secret, expiresAt }) => ({ secret, expiresAt: expiresAt < end ? expiresAt : end })),
    ],
  };
}
