import { Arg, Ctx, Field, ID, InputType, Mutation, ObjectType, Query, Resolver } from 'type-graphql';
import type { LocalDate } from '../../../../shared/dates';
import type { SalesChannel } from '../../../../shared/names';
import {
  Allow,
  type Caller,
  type Context,
  COST,
  LocalDateScalar,
  orViolations,
  Payload,
  type Role,
  RoleEnum,
  SalesChannelEnum,
  type Scope,
} from '../../index';
import { signIn, signOut } from '../sessions';
import { ScopeEnum } from './key-types';

@ObjectType({ description: 'The caller.' })
class Viewer implements Caller {
  @Field(() => ID, { description: 'The id of the user or partner.' })
  id!: string;

  @Field(() => String, { description: 'The name to show.' })
  name!: string;

  @Field(() => RoleEnum, { description: 'What kind of caller this is.' })
  role!: Role;

  @Field(() => [ScopeEnum], { description: 'What a partner key may do. Empty for other roles.' })
  scopes!: readonly Scope[];

  @Field(() => SalesChannelEnum, {
    nullable: true,
    description: 'Null for an admin, and for a partner key without one.',
  })
  channel!: SalesChannel | null;
}

@ObjectType({ description: 'The day on which the server does business.' })
class BusinessDate {
  @Field(() => LocalDateScalar, { description: 'Today in Seoul, unless fixed.' })
  today!: LocalDate;

  @Field(() => Boolean, { description: 'Whether `--today` fixed it, for training or tests.' })
  fixed!: boolean;
}

@InputType({ description: "A user's credentials." })
class SignInInput {
  @Field(() => String, { description: 'The sign-in name.' })
  username!: string;

  @Field(() => String, { description: 'The password.' })
  password!: string;

  @Field(() => String, {
    nullable: true,
    description:
      'With two-step sign-in: six digits from the app, or a recovery code. A violation of this field asks for it.',
  })
  code?: string;
}

@ObjectType({ description: 'The outcome of signing in.' })
class SignInPayload extends Payload {
  @Field(() => Viewer, { nullable: true, description: 'Who is now signed in. Null when refused.' })
  viewer?: Viewer;
}

@Resolver()
export class SessionResolver {
  @Allow('AGENT', 'ADMIN', 'PARTNER', 'ENROLLING')
  @Query(() => Viewer, { description: 'Who is calling.' })
  viewer(@Ctx() ctx: Context): Viewer {
    return ctx.caller;
  }

  @Allow('AGENT', 'ADMIN', 'PARTNER', 'ENROLLING')
  @Query(() => BusinessDate, { description: 'The business date.' })
  businessDate(@Ctx() ctx: Context): BusinessDate {
    return { today: ctx.today, fixed: ctx.app.clock.fixedDate !== undefined };
  }

  @Allow('STRANGER')
  @Mutation(() => SignInPayload, {
    complexity: COST.heavy,
    description: 'Starts a portal session, in an HttpOnly cookie.',
  })
  signIn(
    @Ctx() ctx: Context,
    @Arg('input', () => SignInInput, { description: 'Who is signing in.' }) input: SignInInput,
  ): Promise<SignInPayload> {
    return orViolations('viewer', signIn(ctx, input));
  }

  @Allow('AGENT', 'ADMIN', 'ENROLLING')
  @Mutation(() => Boolean, { description: 'Ends the portal session. False when the request had none.' })
  signOut(@Ctx() ctx: Context): Promise<boolean> {
    return signOut(ctx);
  }
}
