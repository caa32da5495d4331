import { Entity } from 'typeorm';
import { type Instant, StoredAs } from '../../platform';
import type { WebhookEvent } from './events';

export type Stopper = 'ADMIN' | 'OWNER' | 'RECEIVER';

/** A secret that a rotation has replaced, and that signs too until it expires. */
export interface RetiredSecret {
  secret: string;
  expiresAt: Instant;
}

@Entity('webhook_endpoints')
export class WebhookEndpoint {
  @StoredAs('id') id!: string;
  @StoredAs('text') url!: string;
  /** Signing needs it in the clear. The API shows it once. */
  @StoredAs('text') secret!: string;
  @StoredAs('json?') retiredSecrets!: RetiredSecret[] | null;
  @StoredAs('json') events!: WebhookEvent[];
  /** Set where the endpoint may hear only of one partner's or agent's contracts. */
  @StoredAs('text?') ownerId!: string | null;
  @StoredAs('boolean') active!: boolean;
  @StoredAs('text?') stoppedBy!: Stopper | null;
  /** From the receiver's `Retry-After`. It holds back every delivery. */
  @StoredAs('instant?') pausedUntil!: Instant | null;
  @StoredAs('instant') createdAt!: Instant;
}

export type DeliveryStatus = 'PENDING' | 'DELIVERED' | 'FAILED';

export interface Attempt {
  at: Instant;
  httpStatus?: number;
  /** Why there was no reply. */
  error?: string;
}

/** One event for one endpoint. Its id is the `webhook-id` of every attempt. */
@Entity('webhook_deliveries')
export class WebhookDelivery {
  @StoredAs('id') id!: string;
  @StoredAs('text') endpointId!: string;
  @StoredAs('text') event!: WebhookEvent;
  /** The exact body that is signed. */
  @StoredAs('text') payload!: string;
  @StoredAs('text') status!: DeliveryStatus;
  @StoredAs('json') attempts!: Attempt[];
  /** Null unless pending. */
  @StoredAs('instant?') nextAttemptAt!: Instant | null;
  @StoredAs('instant') createdAt!: Instant;
}

/** One event, whether or not any endpoint is told of it. */
@Entity('feed_events')
export class FeedEvent {
  @StoredAs('id') id!: string;
  /** The order of commit. Null only inside the transaction that adds it. */
  @StoredAs('integer?') sequence!: number;
  @StoredAs('text') ownerId!: string;
  @StoredAs('text') contractId!: string;
  @StoredAs('text') event!: WebhookEvent;
  /** The body of its webhooks. */
  @StoredAs('text') payload!: string;
  @StoredAs('instant') createdAt!: Instant;
}
