import {
  Arg,
  Args,
  ArgsType,
  Ctx,
  Field,
  FieldResolver,
  ObjectType,
  Query,
  Resolver,
  Root,
} from 'type-graphql';
import type { Rate, Won } from '../../../../shared/money';
import type { SalesChannel } from '../../../../shared/names';
import {
  Allow,
  type Context,
  COST,
  Payload,
  payloadOf,
  RateScalar,
  SalesChannelEnum,
  WonScalar,
} from '../../../platform';
import { TermsInput } from '../../../sales/quotes/graphql/types';
import type { Contract } from '../../../servicing/contracts/entities';
import { ContractType } from '../../../servicing/contracts/graphql/contract-types';
import { commissionOnContract, commissionOnTerms } from '../commission';

@ObjectType({ description: 'The most commission that a filing allows on one contract.' })
class CommissionCap {
  @Field(() => WonScalar, { description: 'The amount.' })
  amount!: Won;

  @Field(() => RateScalar, { description: 'Its share of the acquisition charges.' })
  share!: Rate;

  @Field(() => String, { nullable: true, description: 'The clause of the 사업방법서.' })
  clause?: string;
}

@ObjectType({ description: 'A commission tested against its filed cap. One above it is a violation.' })
class CommissionCheck extends Payload {
  @Field(() => WonScalar, {
    nullable: true,
    description: "계약체결비용 over the contract's whole life. Null where the terms break a rule.",
  })
  acquisitionCharges?: Won;

  @Field(() => CommissionCap, {
    nullable: true,
    description: 'Null where the filing sets no cap for the channel.',
  })
  cap?: CommissionCap;
}

@ArgsType()
class CommissionArgs {
  @Field(() => WonScalar, { description: 'All the commission on the contract.' })
  commission!: Won;
}

@Resolver(() => ContractType)
export class CommissionResolver {
  @Allow('ADMIN')
  @Query(() => CommissionCheck, {
    description: 'Tests a proposed commission on terms, priced on the active basis.',
    complexity: COST.quote,
  })
  commissionCheck(
    @Ctx() ctx: Context,
    @Arg('terms', () => TermsInput, { description: 'What would be sold.' }) terms: TermsInput,
    @Arg('channel', () => SalesChannelEnum, { description: 'Who would be paid.' }) channel: SalesChannel,
    @Args(() => CommissionArgs) { commission }: CommissionArgs,
  ): Promise<CommissionCheck> {
    return payloadOf(commissionOnTerms(ctx, terms, channel, commission));
  }

  @Allow('ADMIN')
  @FieldResolver(() => CommissionCheck, {
    description: "For admins: tests a commission on this contract's own basis and channel.",
    complexity: COST.quote,
  })
  checkCommission(
    @Ctx() ctx: Context,
    @Root() contract: Contract,
    @Args(() => CommissionArgs) { commission }: CommissionArgs,
  ): Promise<CommissionCheck> {
    return payloadOf(commissionOnContract(ctx, contract, commission));
  }
}
