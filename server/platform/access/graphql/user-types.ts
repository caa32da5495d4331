import { Field, ID, InputType, ObjectType } from 'type-graphql';
import type { SalesChannel } from '../../../../shared/names';
import {
  connectionOf,
  type Instant,
  InstantScalar,
  Payload,
  type Role,
  RoleEnum,
  SalesChannelEnum,
} from '../../index';
import type { NewUser, UserChange, UserFilter } from '../users';

@ObjectType('User', { description: 'An agent, an admin or a partner company.' })
export class UserType {
  @Field(() => ID, { description: 'Identifies the user.' })
  id!: string;

  @Field(() => String, { description: 'The sign-in name, which keys are issued to. It never changes.' })
  username!: string;

  @Field(() => String, { description: 'The name to show.' })
  name!: string;

  @Field(() => RoleEnum, { description: 'What the user may do.' })
  role!: Role;

  @Field(() => SalesChannelEnum, {
    nullable: true,
    description: "An agent's channel. A partner's is on its key.",
  })
  channel!: SalesChannel | null;

  @Field(() => Boolean, { description: 'While false, neither the password nor any key of the user works.' })
  active!: boolean;

  @Field(() => InstantScalar, { description: 'When the user was added.' })
  createdAt!: Instant;

  @Field(() => InstantScalar, { nullable: true, description: 'The latest sign-in to the portal.' })
  lastSignInAt!: Instant | null;
}

export const UserConnection = connectionOf('User', () => UserType);

@ObjectType({ description: 'The outcome of changing a user.' })
export class UserPayload extends Payload {
  @Field(() => UserType, { nullable: true, description: 'The user as now stored. Null when refused.' })
  user?: UserType;
}

@InputType('UserFilter', { description: 'Narrows the list of users.' })
export class UserFilterInput implements UserFilter {
  @Field(() => String, { nullable: true, description: 'Part of the name or username.' })
  search?: string;

  @Field(() => RoleEnum, { nullable: true, description: 'Only this role.' })
  role?: Role;

  @Field(() => Boolean, { nullable: true, description: 'Only active users, or only suspended ones.' })
  active?: boolean;
}

@InputType({ description: 'A new user.' })
export class CreateUserInput implements NewUser {
  @Field(() => String, { description: 'The sign-in name. It must be unused.' })
  username!: string;

  @Field(() => String, { nullable: true, description: 'The name to show. Default: the username.' })
  name?: string;

  @Field(() => RoleEnum, { description: 'What the user may do.' })
  role!: Role;

  @Field(() => SalesChannelEnum, { nullable: true, description: 'For an agent. Default FACE_TO_FACE.' })
  channel?: SalesChannel;

  @Field(() => String, {
    nullable: true,
    description: 'At least 10 characters. Without one the user has keys only.',
  })
  password?: string;
}

@InputType({ description: 'Changes to a user. An absent field stays as it is.' })
export class UpdateUserInput implements UserChange {
  @Field(() => ID, { description: 'The user.' })
  id!: string;

  @Field(() => String, { nullable: true, description: 'The name to show.' })
  name?: string;

  @Field(() => RoleEnum, {
    nullable: true,
    description: "AGENT or ADMIN. A change revokes the user's keys and sessions.",
  })
  role?: Role;

  @Field(() => SalesChannelEnum, { nullable: true, description: "An agent's channel." })
  channel?: SalesChannel;

  @Field(() => Boolean, { nullable: true, description: 'False suspends the user and keeps their records.' })
  active?: boolean;
}

@InputType({ description: 'A new password for another user.' })
export class ResetPasswordInput {
  @Field(() => ID, { description: 'The user.' })
  id!: string;

  @Field(() => String, { description: 'At least 10 characters.' })
  password!: string;
}

@InputType({ description: 'A new password for the caller.' })
export class ChangePasswordInput {
  @Field(() => String, { description: 'The password in use.' })
  currentPassword!: string;

  @Field(() => String, { description: 'At least 10 characters.' })
  newPassword!: string;
}
