import { Field, ID, InputType, Int, ObjectType } from 'type-graphql';
import {
  connectionOf,
  defineEnum,
  type Instant,
  InstantScalar,
  Payload,
  RetriableInput,
} from '../../../platform';
import type { DeliveryFilter } from '../deliveries';
import type { Attempt, DeliveryStatus, Stopper, WebhookDelivery, WebhookEndpoint } from '../entities';
import { WEBHOOK_EVENTS, type WebhookEvent } from '../events';
import type { NewEndpoint } from '../registration';

const WebhookEventEnum = defineEnum('WebhookEvent', 'What a webhook reports.', WEBHOOK_EVENTS);

const DeliveryStatusEnum = defineEnum<DeliveryStatus>('WebhookDeliveryStatus', 'How a delivery stands.', {
  PENDING: 'It will be attempted.',
  DELIVERED: 'The receiver answered 2xx.',
  FAILED: 'Every attempt failed. It can be sent again.',
});

const StopperEnum = defineEnum<Stopper>('WebhookStopper', 'Who stopped an endpoint.', {
  ADMIN: 'An admin. Only an admin can resume it.',
  OWNER: 'The partner whose endpoint it is.',
  RECEIVER: 'The address itself, by answering 410 Gone.',
});

@ObjectType('WebhookEndpoint', { description: 'An address that is told of application and contract events.' })
export class EndpointType {
  @Field(() => ID, { description: 'Its id.' })
  id!: string;

  @Field(() => String, { description: 'Where events are posted.' })
  url!: string;

  @Field(() => [WebhookEventEnum], { description: 'What it is told of.' })
  events!: WebhookEvent[];

  @Field(() => Boolean, { description: 'False while it is stopped.' })
  active!: boolean;

  @Field(() => StopperEnum, { nullable: true, description: 'Null while it is active.' })
  stoppedBy?: Stopper;

  @Field(() => InstantScalar, { description: 'When it was registered.' })
  createdAt!: Instant;
}

@ObjectType('WebhookAttempt', { description: 'One try at a delivery.' })
class AttemptType implements Attempt {
  @Field(() => InstantScalar, { description: 'When it began.' })
  at!: Instant;

  @Field(() => Int, { nullable: true, description: "The reply's status, where there was a reply." })
  httpStatus?: number;

  @Field(() => String, { nullable: true, description: 'Why there was no reply.' })
  error?: string;
}

@ObjectType('WebhookDelivery', { description: 'One event on its way to one endpoint.' })
export class DeliveryType {
  @Field(() => ID, { description: 'Sent as `webhook-id` with every attempt.' })
  id!: string;

  @Field(() => WebhookEventEnum, { description: 'What happened.' })
  event!: WebhookEvent;

  @Field(() => String, { description: 'The JSON body.' })
  payload!: string;

  @Field(() => DeliveryStatusEnum, { description: 'How it stands.' })
  status!: DeliveryStatus;

  @Field(() => [AttemptType], { description: 'The last 50 at most, oldest first.' })
  attempts!: Attempt[];

  @Field(() => InstantScalar, { nullable: true, description: 'While it is pending.' })
  nextAttemptAt!: Instant | null;

  @Field(() => InstantScalar, { description: 'When the event happened.' })
  createdAt!: Instant;
}

@ObjectType('FeedEvent', { description: 'Something that happened to an application or contract.' })
export class FeedEventType {
  @Field(() => ID, { description: 'Also the `id` in the body of its webhooks, and a cursor for `events`.' })
  id!: string;

  @Field(() => WebhookEventEnum, { description: 'What happened.' })
  event!: WebhookEvent;

  @Field(() => String, { description: 'The JSON body that a webhook carries for it.' })
  payload!: string;

  @Field(() => InstantScalar, { description: 'When it happened.' })
  createdAt!: Instant;
}

export const FeedEventConnection = connectionOf('FeedEvent', () => FeedEventType);
export const EndpointConnection = connectionOf('WebhookEndpoint', () => EndpointType);
export const DeliveryConnection = connectionOf('WebhookDelivery', () => DeliveryType);

@InputType({ description: 'A new webhook endpoint.' })
export class CreateWebhookEndpointInput extends RetriableInput implements NewEndpoint {
  @Field(() => String, { description: 'A public https address, unless the server allows private ones.' })
  url!: string;

  @Field(() => [WebhookEventEnum], { nullable: true, description: 'Default: all.' })
  events?: WebhookEvent[];

  @Field(() => String, {
    nullable: true,
    description:
      'For an admin: the username of the partner or agent whose endpoint it is. Only their contracts are reported.',
  })
  owner?: string;

  @Field(() => Boolean, {
    nullable: true,
    description: "For an admin, in place of `owner`: report everyone's contracts.",
  })
  allContracts?: boolean;
}

@InputType({ description: 'Which deliveries to list.' })
export class WebhookDeliveryFilter implements DeliveryFilter {
  @Field(() => ID, { nullable: true, description: "One endpoint's." })
  endpointId?: string;

  @Field(() => DeliveryStatusEnum, { nullable: true, description: 'Those that stand so.' })
  status?: DeliveryStatus;
}

@ObjectType({ description: 'The outcome of a change to a webhook endpoint.' })
export class WebhookEndpointPayload extends Payload {
  @Field(() => EndpointType, { nullable: true, description: 'Null if refused.' })
  endpoint?: WebhookEndpoint;

  @Field(() => String, {
    nullable: true,
    description: 'The signing secret. It is shown only by the registration or rotation that made it.',
  })
  secret?: string;
}

@ObjectType({ description: 'The outcome of asking for a delivery.' })
export class WebhookDeliveryPayload extends Payload {
  @Field(() => DeliveryType, { nullable: true, description: 'Null if refused.' })
  delivery?: WebhookDelivery;
}
