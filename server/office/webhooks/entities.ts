import { Entity } from 'typeorm';
import { type Instant, StoredAs } from '../../platform';
import type { WebhookEvent } from './events';

@Entity('webhook_endpoints')
export class WebhookEndpoint {
  @StoredAs('id') id!: string;
  @StoredAs('text') url!: string;
  /** Signing needs it in the clear. The API shows it once. */
  @StoredAs('text') secret!: string;
  @StoredAs('json') events!: WebhookEvent[];
  /** Set where the endpoint may hear only of one partner's or agent's contracts. */
  @StoredAs('text?') ownerId!: string | null;
  @StoredAs('boolean') active!: boolean;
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
