import type { Instant } from '../../platform';

/** What an endpoint can be told, with the description that the schema publishes. */
export const WEBHOOK_EVENTS = {
  CONTRACT_SUBMITTED: 'An application was submitted, or corrected and submitted again.',
  CONTRACT_APPROVED: 'An application was approved and its policy issued.',
  CONTRACT_REJECTED: 'An application was rejected.',
  CONTRACT_RETURNED: 'An application was returned for correction.',
  CONTRACT_WITHDRAWN: 'An application was taken back.',
  CONTRACT_STATUS_CHANGED: 'An issued contract changed its status.',
  TRANSACTION_POSTED: 'A transaction was posted.',
  TRANSACTION_REVERSED: 'A transaction was reversed.',
  NOTICE_RECORDED: 'A 납입최고 or a yearly rate notice was made.',
  PING: 'A test that `pingWebhookEndpoint` asked for. It needs no subscription, and is not in the feed.',
} as const;

export type WebhookEvent = keyof typeof WEBHOOK_EVENTS;

/** In the body's `type`, CONTRACT_STATUS_CHANGED is "contract.status_changed". */
export function bodyOf(id: string, event: WebhookEvent, timestamp: Instant, data: object): string {
  return JSON.stringify({ id, type: event.toLowerCase().replace('_', '.'), timestamp, data });
}
