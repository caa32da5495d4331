import { Arg, Args, Ctx, FieldResolver, ID, Int, Mutation, Query, Resolver, Root } from 'type-graphql';
import {
  ActorType,
  Allow,
  type Context,
  IdempotencyKeyArg,
  type Instant,
  InstantScalar,
  loadActor,
  orViolations,
  type Page,
  PageArgs,
  payloadOf,
} from '../../../platform';
import { loadUser } from '../../../platform/access/users';
import { listEndpoints, setEndpointActive, WEBHOOK_KEEPERS } from '../endpoints';
import type { WebhookEndpoint } from '../entities';
import { registerEndpoint, rotateSecret } from '../registration';
import { OVERLAP_HOURS, stillSigning } from '../secrets';
import {
  CreateWebhookEndpointInput,
  EndpointConnection,
  EndpointType,
  WebhookEndpointPayload,
} from './types';

@Resolver(() => EndpointType)
export class EndpointResolver {
  @Allow(...WEBHOOK_KEEPERS)
  @Query(() => EndpointConnection, {
    description: "The caller's webhook endpoints, newest first; for an admin, all.",
  })
  webhookEndpoints(
    @Ctx() ctx: Context,
    @Args(() => PageArgs) page: PageArgs,
  ): Promise<Page<WebhookEndpoint>> {
    return listEndpoints(ctx, page);
  }

  @Allow(...WEBHOOK_KEEPERS)
  @Mutation(() => WebhookEndpointPayload, {
    description:
      "Registers a webhook endpoint. A partner's hears of its own contracts; an admin gives `owner` or `allContracts`.",
  })
  registerWebhookEndpoint(
    @Ctx() ctx: Context,
    @Arg('input', () => CreateWebhookEndpointInput, { description: 'The endpoint.' })
    input: CreateWebhookEndpointInput,
  ): Promise<WebhookEndpointPayload> {
    return payloadOf(registerEndpoint(ctx, input));
  }

  @Allow(...WEBHOOK_KEEPERS)
  @Mutation(() => WebhookEndpointPayload, {
    description:
      "As `registerWebhookEndpoint`, but an admin's endpoint with no `owner` hears of every contract.",
    deprecationReason: 'Use `registerWebhookEndpoint`, which reports every contract only when asked to.',
  })
  createWebhookEndpoint(
    @Ctx() ctx: Context,
    @Arg('input', () => CreateWebhookEndpointInput, { description: 'The endpoint.' })
    input: CreateWebhookEndpointInput,
  ): Promise<WebhookEndpointPayload> {
    const { allContracts = ctx.caller.role === 'ADMIN' && input.owner === undefined } = input;
    return payloadOf(registerEndpoint(ctx, { ...input, allContracts }));
  }

  @Allow(...WEBHOOK_KEEPERS)
  @Mutation(() => WebhookEndpointPayload, {
    description:
      'Stops or resumes an endpoint. While stopped it is told of no new event. Only an admin resumes what an admin stopped.',
  })
  setWebhookEndpointActive(
    @Ctx() ctx: Context,
    @Arg('id', () => ID, { description: 'The endpoint.' }) id: string,
    @Arg('active', () => Boolean, { description: 'False to stop it.' }) active: boolean,
    @IdempotencyKeyArg() key?: string,
  ): Promise<WebhookEndpointPayload> {
    return orViolations('endpoint', setEndpointActive(ctx, id, active, key));
  }

  @Allow(...WEBHOOK_KEEPERS)
  @Mutation(() => WebhookEndpointPayload, {
    description:
      'Gives an endpoint a new secret. During the overlap, deliveries are signed with the old one too.',
  })
  rotateWebhookSecret(
    @Ctx() ctx: Context,
    @Arg('id', () => ID, { description: 'The endpoint.' }) id: string,
    @Arg('overlapHours', () => Int, {
      nullable: true,
      description: `${OVERLAP_HOURS.usual} by default, ${OVERLAP_HOURS.most} at most. 0 ends every earlier secret at once.`,
    })
    overlapHours?: number,
    @IdempotencyKeyArg() key?: string,
  ): Promise<WebhookEndpointPayload> {
    return payloadOf(rotateSecret(ctx, id, overlapHours, key));
  }

  @FieldResolver(() => ActorType, { nullable: true, description: 'Whose contracts it hears of. Null: all.' })
  owner(@Ctx() ctx: Context, @Root() { ownerId }: WebhookEndpoint): Promise<ActorType> | null {
    return ownerId === null ? null : loadActor(ctx, ownerId);
  }

  @FieldResolver(() => Boolean, { description: 'While its owner is suspended, it is treated as stopped.' })
  async ownerSuspended(@Ctx() ctx: Context, @Root() { ownerId }: WebhookEndpoint): Promise<boolean> {
    return ownerId !== null && !(await loadUser(ctx, ownerId))?.active;
  }

  @FieldResolver(() => InstantScalar, {
    nullable: true,
    description: "The end of the pause that the receiver's `Retry-After` asked for, while it lasts.",
  })
  pausedUntil(@Ctx() ctx: Context, @Root() { pausedUntil }: WebhookEndpoint): Instant | null {
    return pausedUntil !== null && pausedUntil > ctx.now() ? pausedUntil : null;
  }

  @FieldResolver(() => InstantScalar, {
    nullable: true,
    description: 'When the secret before the last rotation stops signing. Null once it has.',
  })
  previousSecretExpiresAt(@Ctx() ctx: Context, @Root() endpoint: WebhookEndpoint): Instant | undefined {
    return stillSigning(endpoint, ctx.now())[0]?.expiresAt;
  }
}
