import { Arg, Args, Ctx, FieldResolver, Mutation, Query, Resolver, Root } from 'type-graphql';
import { Allow, type Context, COST, orViolations, type Page, PageArgs } from '../../index';
import type { User } from '../entities';
import { changePassword, resetPassword } from '../password-changes';
import { enabledFactorOf } from '../totp-codes';
import { createUser, getUser, listUsers, updateUser } from '../users';
import {
  ChangePasswordInput,
  CreateUserInput,
  ResetPasswordInput,
  UpdateUserInput,
  UserConnection,
  UserFilterInput,
  UserPayload,
  UserType,
} from './user-types';

@Resolver(() => UserType)
export class UserResolver {
  @Allow('AGENT', 'ADMIN')
  @Query(() => UserType, { description: "The caller's own user record." })
  account(@Ctx() ctx: Context): Promise<User> {
    return getUser(ctx, ctx.caller.id);
  }

  @Allow('ADMIN')
  @Query(() => UserConnection, { description: 'Users and partners, newest first.' })
  users(
    @Ctx() ctx: Context,
    @Args(() => PageArgs) page: PageArgs,
    @Arg('filter', () => UserFilterInput, { nullable: true, description: 'Which users.' })
    filter?: UserFilterInput,
  ): Promise<Page<User>> {
    return listUsers(ctx, page, filter);
  }

  @Allow('ADMIN')
  @Mutation(() => UserPayload, { complexity: COST.heavy, description: 'Adds a user.' })
  createUser(
    @Ctx() ctx: Context,
    @Arg('input', () => CreateUserInput, { description: 'The user.' }) input: CreateUserInput,
  ): Promise<UserPayload> {
    return orViolations('user', createUser(ctx, input));
  }

  @Allow('ADMIN')
  @Mutation(() => UserPayload, { description: 'Renames, moves, suspends or restores a user.' })
  updateUser(
    @Ctx() ctx: Context,
    @Arg('input', () => UpdateUserInput, { description: 'The changes.' }) input: UpdateUserInput,
  ): Promise<UserPayload> {
    return orViolations('user', updateUser(ctx, input));
  }

  @Allow('ADMIN')
  @Mutation(() => UserPayload, {
    complexity: COST.heavy,
    description: "Sets a user's password, signs them out and lifts a sign-in lock.",
  })
  resetPassword(
    @Ctx() ctx: Context,
    @Arg('input', () => ResetPasswordInput, { description: 'The user and password.' })
    input: ResetPasswordInput,
  ): Promise<UserPayload> {
    return orViolations('user', resetPassword(ctx, input));
  }

  @Allow('AGENT', 'ADMIN')
  @Mutation(() => UserPayload, {
    complexity: COST.heavy,
    description: "Changes the caller's password and ends their other sessions.",
  })
  changePassword(
    @Ctx() ctx: Context,
    @Arg('input', () => ChangePasswordInput, { description: 'The passwords.' }) input: ChangePasswordInput,
  ): Promise<UserPayload> {
    return orViolations('user', changePassword(ctx, input));
  }

  @FieldResolver(() => Boolean, { description: 'Whether the user can sign in to the portal.' })
  hasPassword(@Root() user: User): boolean {
    return user.passwordHash !== null;
  }

  @FieldResolver(() => Boolean, { description: 'Whether signing in takes a code from an authenticator app.' })
  async hasTotp(@Ctx() ctx: Context, @Root() user: User): Promise<boolean> {
    return (await enabledFactorOf(ctx, user.id)) !== undefined;
  }
}
