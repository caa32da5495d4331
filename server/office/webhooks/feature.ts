import type { Feature } from '../../platform';
import { deliverDue, hasDueDeliveries, POLL_MS } from './dispatch';
import { FeedEvent, WebhookDelivery, WebhookEndpoint } from './entities';
import { DeliveryResolver } from './graphql/delivery-resolver';
import { EndpointResolver } from './graphql/endpoint-resolver';
import { FeedResolver } from './graphql/feed-resolver';
import { listeners } from './outbox';

export default {
  entities: [WebhookEndpoint, WebhookDelivery, FeedEvent],
  resolvers: [EndpointResolver, DeliveryResolver, FeedResolver],
  listeners,
  jobs: [{ name: 'webhooks', everyMs: POLL_MS, isDue: hasDueDeliveries, run: deliverDue }],
} satisfies Feature;
