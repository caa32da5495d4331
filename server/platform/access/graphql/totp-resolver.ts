import { Arg, Ctx, Field, InputType, Int, Mutation, ObjectType, Query, Resolver } from 'type-graphql';
import { Allow, type Context, COST, orViolations, Payload, payloadOf } from '../../index';
import {
  beginTotp,
  confirmTotp,
  disableTotp,
  renewRecoveryCodes,
  type TotpStatus,
  totpStatus,
} from '../totp';

@ObjectType('TotpStatus', { description: "The caller's two-step sign-in." })
class TotpStatusType implements TotpStatus {
  @Field(() => Boolean, { description: 'Whether signing in takes a code.' })
  enabled!: boolean;

  @Field(() => Boolean, { description: 'Whether a session can do nothing else until it is enabled.' })
  required!: boolean;

  @Field(() => Int, { description: 'How many recovery codes are unused.' })
  recoveryCodesLeft!: number;
}

@InputType({ description: "Both of the caller's factors." })
class TotpProofInput {
  @Field(() => String, { description: 'The password.' })
  password!: string;

  @Field(() => String, { description: 'Six digits from the app or, once it is enabled, a recovery code.' })
  code!: string;
}

@ObjectType({ description: 'What an authenticator app needs.' })
class BeginTotpPayload extends Payload {
  @Field(() => String, { nullable: true, description: 'The secret in base32, for typing in.' })
  secret?: string;

  @Field(() => String, { nullable: true, description: 'The same as an otpauth URI, for a QR code.' })
  uri?: string;
}

@ObjectType({ description: 'New recovery codes.' })
class RecoveryCodesPayload extends Payload {
  @Field(() => [String], { nullable: true, description: 'Each works once. They are shown this once.' })
  recoveryCodes?: string[];
}

@Resolver()
export class TotpResolver {
  @Allow('AGENT', 'ADMIN', 'ENROLLING')
  @Query(() => TotpStatusType, { description: 'Whether the caller signs in with a code.' })
  totp(@Ctx() ctx: Context): Promise<TotpStatus> {
    return totpStatus(ctx);
  }

  @Allow('AGENT', 'ADMIN', 'ENROLLING')
  @Mutation(() => BeginTotpPayload, {
    complexity: COST.heavy,
    description: 'Makes a secret for an authenticator app. It counts once `confirmTotp` has accepted it.',
  })
  beginTotp(
    @Ctx() ctx: Context,
    @Arg('password', () => String, { description: "The caller's password." }) password: string,
  ): Promise<BeginTotpPayload> {
    return payloadOf(beginTotp(ctx, password));
  }

  @Allow('AGENT', 'ADMIN', 'ENROLLING')
  @Mutation(() => RecoveryCodesPayload, {
    complexity: COST.heavy,
    description: "Turns two-step sign-in on, and ends the caller's other sessions.",
  })
  confirmTotp(
    @Ctx() ctx: Context,
    @Arg('input', () => TotpProofInput, { description: 'The proof.' }) input: TotpProofInput,
  ): Promise<RecoveryCodesPayload> {
    return orViolations('recoveryCodes', confirmTotp(ctx, input));
  }

  @Allow('AGENT', 'ADMIN')
  @Mutation(() => RecoveryCodesPayload, {
    complexity: COST.heavy,
    description: "Replaces all of the caller's recovery codes.",
  })
  renewRecoveryCodes(
    @Ctx() ctx: Context,
    @Arg('input', () => TotpProofInput, { description: 'The proof.' }) input: TotpProofInput,
  ): Promise<RecoveryCodesPayload> {
    return orViolations('recoveryCodes', renewRecoveryCodes(ctx, input));
  }

  @Allow('AGENT', 'ADMIN')
  @Mutation(() => Payload, { complexity: COST.heavy, description: 'Turns two-step sign-in off.' })
  disableTotp(
    @Ctx() ctx: Context,
    @Arg('input', () => TotpProofInput, { description: 'The proof.' }) input: TotpProofInput,
  ): Promise<Payload> {
    return orViolations('done', disableTotp(ctx, input));
  }
}
