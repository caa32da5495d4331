import { Arg, Args, Ctx, FieldResolver, ID, Mutation, Query, Resolver, Root } from 'type-graphql';
import {
  ActorType,
  Allow,
  type Context,
  loadActor,
  orViolations,
  type Page,
  PageArgs,
  payloadOf,
} from '../../../platform';
import { listDeliveries, retryDelivery } from '../deliveries';
import { createEndpoint, listEndpoints, loadEndpoint, setEndpointActive } from '../endpoints';
import type { WebhookDelivery, WebhookEndpoint } from '../entities';
import {
  CreateWebhookEndpointInput,
  DeliveryConnection,
  DeliveryType,
  EndpointConnection,
  EndpointType,
  WebhookDeliveryFilter,
  WebhookDeliveryPayload,
  WebhookEndpointPayload,
} from './types';

@Resolver(() => EndpointType)
export class EndpointResolver {
  @Allow('ADMIN')
  @Query(() => EndpointConnection, { description: 'Webhook endpoints, newest first.' })
  webhookEndpoints(
    @Ctx() ctx: Context,
    @Args(() => PageArgs) page: PageArgs,
  ): Promise<Page<WebhookEndpoint>> {
    return listEndpoints(ctx, page);
  }

  @Allow('ADMIN')
  @Mutation(() => WebhookEndpointPayload, { description: 'Registers a webhook endpoint.' })
  createWebhookEndpoint(
    @Ctx() ctx: Context,
    @Arg('input', () => CreateWebhookEndpointInput, { description: 'The endpoint.' })
    input: CreateWebhookEndpointInput,
  ): Promise<WebhookEndpointPayload> {
    return payloadOf(createEndpoint(ctx, input));
  }

  @Allow('ADMIN')
  @Mutation(() => WebhookEndpointPayload, {
    description: 'Stops or resumes an endpoint. While stopped it is told of no new event.',
  })
  setWebhookEndpointActive(
    @Ctx() ctx: Context,
    @Arg('id', () => ID, { description: 'The endpoint.' }) id: string,
    @Arg('active', () => Boolean, { description: 'False to stop it.' }) active: boolean,
  ): Promise<WebhookEndpointPayload> {
    return orViolations('endpoint', setEndpointActive(ctx, id, active));
  }

  @FieldResolver(() => ActorType, { nullable: true, description: 'Whose contracts it hears of. Null: all.' })
  owner(@Ctx() ctx: Context, @Root() { ownerId }: WebhookEndpoint): Promise<ActorType> | null {
    return ownerId === null ? null : loadActor(ctx, ownerId);
  }
}

@Resolver(() => DeliveryType)
export class DeliveryResolver {
  @Allow('ADMIN')
  @Query(() => DeliveryConnection, { description: 'The webhook delivery log, newest first.' })
  webhookDeliveries(
    @Ctx() ctx: Context,
    @Args(() => PageArgs) page: PageArgs,
    @Arg('filter', () => WebhookDeliveryFilter, { nullable: true, description: 'Which deliveries.' })
    filter?: WebhookDeliveryFilter,
  ): Promise<Page<WebhookDelivery>> {
    return listDeliveries(ctx, page, filter);
  }

  @Allow('ADMIN')
  @Mutation(() => WebhookDeliveryPayload, {
    description: 'Queues a delivery to be sent at once, under the same id.',
  })
  retryWebhookDelivery(
    @Ctx() ctx: Context,
    @Arg('id', () => ID, { description: 'The delivery.' }) id: string,
  ): Promise<WebhookDeliveryPayload> {
    return orViolations('delivery', retryDelivery(ctx, id));
  }

  @FieldResolver(() => EndpointType, { description: 'Where it goes.' })
  endpoint(
    @Ctx() ctx: Context,
    @Root() { endpointId }: WebhookDelivery,
  ): Promise<WebhookEndpoint | undefined> {
    return loadEndpoint(ctx, endpointId);
  }
}
