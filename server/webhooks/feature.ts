import type { Feature } from '../common';
import { deliverDue, hasDueDeliveries } from './deliveries';
import { WebhookDelivery, WebhookEndpoint } from './entities';
import { listeners } from './outbox';
import { DeliveryResolver, EndpointResolver } from './resolvers';

export default {
  entities: [WebhookEndpoint, WebhookDelivery],
  resolvers: [EndpointResolver, DeliveryResolver],
  listeners,
  jobs: [{ name: 'webhooks', everyMs: 1_000, isDue: hasDueDeliveries, run: deliverDue }],
} satisfies Feature;
