import { Arg, Args, Ctx, FieldResolver, ID, Mutation, Query, Resolver, Root } from 'type-graphql';
import { Allow, type Context, orViolations, type Page, PageArgs, payloadOf } from '../../index';
import type { ApiKey, User } from '../entities';
import { createKey, type KeyStatus, listKeys, revokeKey, rotateKey, statusOf } from '../keys';
import { getUser } from '../users';
import { ApiKeyConnection, ApiKeyPayload, ApiKeyType, CreateApiKeyInput, KeyStatusEnum } from './key-types';
import { UserType } from './user-types';

@Resolver(() => ApiKeyType)
export class KeyResolver {
  @Allow('ADMIN')
  @Query(() => ApiKeyConnection, { description: 'API keys, newest first.' })
  apiKeys(
    @Ctx() ctx: Context,
    @Args(() => PageArgs) page: PageArgs,
    @Arg('search', () => String, { nullable: true, description: "Part of the prefix or the owner's name." })
    search?: string,
  ): Promise<Page<ApiKey>> {
    return listKeys(ctx, page, search);
  }

  @Allow('ADMIN')
  @Mutation(() => ApiKeyPayload, { description: 'Issues an API key.' })
  createApiKey(
    @Ctx() ctx: Context,
    @Arg('input', () => CreateApiKeyInput, { description: 'The key.' }) input: CreateApiKeyInput,
  ): Promise<ApiKeyPayload> {
    return payloadOf(createKey(ctx, input));
  }

  @Allow('ADMIN')
  @Mutation(() => ApiKeyPayload, {
    description: 'Revokes a key and issues another on the same terms, to the same owner.',
  })
  rotateApiKey(
    @Ctx() ctx: Context,
    @Arg('id', () => ID, { description: 'The key to replace.' }) id: string,
  ): Promise<ApiKeyPayload> {
    return payloadOf(rotateKey(ctx, id));
  }

  @Allow('ADMIN')
  @Mutation(() => ApiKeyPayload, { description: 'Ends a key at once, in every server process.' })
  revokeApiKey(
    @Ctx() ctx: Context,
    @Arg('id', () => ID, { description: 'The key to end.' }) id: string,
  ): Promise<ApiKeyPayload> {
    return orViolations('apiKey', revokeKey(ctx, id));
  }

  @FieldResolver(() => UserType, { description: 'The user or partner that the key acts as.' })
  owner(@Ctx() ctx: Context, @Root() key: ApiKey): Promise<User> {
    return getUser(ctx, key.userId);
  }

  @FieldResolver(() => KeyStatusEnum, { description: 'Whether it still works.' })
  status(@Ctx() ctx: Context, @Root() key: ApiKey): KeyStatus {
    return statusOf(ctx, key);
  }
}
