import { Arg, Args, Ctx, FieldResolver, ID, Mutation, Query, Resolver, Root } from 'type-graphql';
import { Allow, type Context, IdempotencyKeyArg, orViolations, type Page, PageArgs } from '../../../platform';
import { listDeliveries, pingEndpoint, retryDelivery } from '../deliveries';
import { loadEndpoint, WEBHOOK_KEEPERS } from '../endpoints';
import type { WebhookDelivery, WebhookEndpoint } from '../entities';
import {
  DeliveryConnection,
  DeliveryType,
  EndpointType,
  WebhookDeliveryFilter,
  WebhookDeliveryPayload,
} from './types';

@Resolver(() => DeliveryType)
export class DeliveryResolver {
  @Allow(...WEBHOOK_KEEPERS)
  @Query(() => DeliveryConnection, {
    description: "The deliveries to the caller's endpoints, newest first; for an admin, all.",
  })
  webhookDeliveries(
    @Ctx() ctx: Context,
    @Args(() => PageArgs) page: PageArgs,
    @Arg('filter', () => WebhookDeliveryFilter, { nullable: true, description: 'Which deliveries.' })
    filter?: WebhookDeliveryFilter,
  ): Promise<Page<WebhookDelivery>> {
    return listDeliveries(ctx, page, filter);
  }

  @Allow(...WEBHOOK_KEEPERS)
  @Mutation(() => WebhookDeliveryPayload, {
    description: 'Queues a delivery to be sent at once, under the same id.',
  })
  retryWebhookDelivery(
    @Ctx() ctx: Context,
    @Arg('id', () => ID, { description: 'The delivery.' }) id: string,
    @IdempotencyKeyArg() key?: string,
  ): Promise<WebhookDeliveryPayload> {
    return orViolations('delivery', retryDelivery(ctx, id, key));
  }

  @Allow(...WEBHOOK_KEEPERS)
  @Mutation(() => WebhookDeliveryPayload, {
    description: 'Queues a signed `ping`, which is tried once. `webhookDeliveries` shows how it went.',
  })
  pingWebhookEndpoint(
    @Ctx() ctx: Context,
    @Arg('id', () => ID, { description: 'The endpoint.' }) id: string,
    @IdempotencyKeyArg() key?: string,
  ): Promise<WebhookDeliveryPayload> {
    return orViolations('delivery', pingEndpoint(ctx, id, key));
  }

  @FieldResolver(() => EndpointType, { description: 'Where it goes.' })
  endpoint(
    @Ctx() ctx: Context,
    @Root() { endpointId }: WebhookDelivery,
  ): Promise<WebhookEndpoint | undefined> {
    return loadEndpoint(ctx, endpointId);
  }
}
