import type { Feature } from '../../platform';
import { deliverDue, hasDueDeliveries } from './deliveries';
import { WebhookDelivery, WebhookEndpoint } from './entities';
import { DeliveryResolver, EndpointResolver } from './graphql/resolver';
import { listeners } from './outbox';

export default {
  entities: [WebhookEndpoint, WebhookDelivery],
  resolvers: [EndpointResolver, DeliveryResolver],
  listeners,
  jobs: [{ name: 'webhooks', everyMs: 1_000, isDue: hasDueDeliveries, run: deliverDue }],
} satisfies Feature;
