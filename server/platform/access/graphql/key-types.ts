import { Field, ID, InputType, Int, ObjectType } from 'type-graphql';
import type { LocalDate } from '../../../../shared/dates';
import type { SalesChannel } from '../../../../shared/names';
import {
  connectionOf,
  defineEnum,
  type Instant,
  InstantScalar,
  LocalDateScalar,
  Payload,
  type Role,
  RoleEnum,
  SalesChannelEnum,
  type Scope,
  SCOPES,
} from '../../index';
import type { KeyStatus, NewKey } from '../keys';

export const ScopeEnum = defineEnum('Scope', 'Something that a partner key may do.', SCOPES);

export const KeyStatusEnum = defineEnum<KeyStatus>('ApiKeyStatus', 'Where a key is in its life.', {
  ACTIVE: 'It works, as long as its owner is active.',
  EXPIRED: 'Its last day has passed.',
  REVOKED: 'It was revoked or rotated.',
});

@ObjectType('ApiKey', { description: 'An API key. Only a hash of its secret is stored.' })
export class ApiKeyType {
  @Field(() => ID, { description: 'Identifies the key.' })
  id!: string;

  @Field(() => String, { description: 'The start of the secret, to tell keys apart.' })
  prefix!: string;

  @Field(() => [ScopeEnum], { description: 'What a partner key may do. Empty for other roles.' })
  scopes!: Scope[];

  @Field(() => SalesChannelEnum, {
    nullable: true,
    description: "The channel it sells through. Null: its owner's.",
  })
  channel!: SalesChannel | null;

  @Field(() => LocalDateScalar, {
    nullable: true,
    description: 'The last day on which it works. Null: no end.',
  })
  expiresOn!: LocalDate | null;

  @Field(() => Int, { nullable: true, description: 'Its rate limit. Null: none.' })
  requestsPerMinute!: number | null;

  @Field(() => InstantScalar, { description: 'When it was issued.' })
  createdAt!: Instant;

  @Field(() => InstantScalar, { nullable: true, description: 'When it was revoked or rotated.' })
  revokedAt!: Instant | null;
}

export const ApiKeyConnection = connectionOf('ApiKey', () => ApiKeyType);

@ObjectType({ description: 'The outcome of issuing or revoking a key.' })
export class ApiKeyPayload extends Payload {
  @Field(() => ApiKeyType, { nullable: true, description: 'The key. Null when refused.' })
  apiKey?: ApiKeyType;

  @Field(() => String, { nullable: true, description: 'The secret of a new key, shown this once.' })
  secret?: string;
}

@InputType({ description: 'A new API key.' })
export class CreateApiKeyInput implements NewKey {
  @Field(() => RoleEnum, { description: 'The role of its owner.' })
  role!: Role;

  @Field(() => String, {
    description: 'The username of the user or partner that it acts as, who is made if new.',
  })
  name!: string;

  @Field(() => [ScopeEnum], { nullable: true, description: 'For a partner. Default: CATALOG and QUOTE.' })
  scopes?: Scope[];

  @Field(() => SalesChannelEnum, {
    nullable: true,
    description: "Default: an agent's own channel, and none for a partner.",
  })
  channel?: SalesChannel;

  @Field(() => LocalDateScalar, {
    nullable: true,
    description: 'The last day on which it works. Default: no end.',
  })
  expiresOn?: LocalDate;

  @Field(() => Int, {
    nullable: true,
    description: '0 for no limit. Default: 30,000 for a partner, 60,000 for an agent, none for an admin.',
  })
  requestsPerMinute?: number;
}
