import { Arg, Ctx, Field, ID, InputType, Int, Mutation, ObjectType, Query, Resolver } from 'type-graphql';
import type { Rate } from '../../../../shared/money';
import { Allow, type Context, orViolations, Payload, RateScalar } from '../../../platform';
import { setTopUpLimit, type TopUpLimitRequest, topUpLimits, type TopUpLimitStatus } from '../top-up-limits';

@ObjectType({ description: "The 3-year 국고채 yield as the filing's condition reads it for one month." })
class TreasuryReading {
  @Field(() => String, { description: 'YYYY-MM.' })
  month!: string;

  @Field(() => RateScalar, { nullable: true, description: 'Null where a yield is missing.' })
  rate?: Rate;
}

@ObjectType({ description: 'A lowered limit, and the contracts that it binds.' })
class TopUpCut {
  @Field(() => RateScalar, { description: 'Of all agreed base premiums.' })
  multiple!: Rate;

  @Field(() => RateScalar, {
    description:
      'It binds a contract whose minimum guarantee on the day of the top-up is this yield or more.',
  })
  treasuryYield!: Rate;
}

@ObjectType({ description: 'The top-up limit of one calendar year.' })
class YearlyTopUpLimit {
  @Field(() => Int, { description: 'The year.' })
  year!: number;

  @Field(() => RateScalar, { description: 'Of all agreed base premiums: "2" is 200%. The lowest of `cuts`.' })
  multiple!: Rate;

  @Field(() => [TopUpCut], { description: 'A contract that none of them binds keeps the filed limit.' })
  cuts!: TopUpCut[];
}

@ObjectType('TopUpLimit', {
  description: "The company's yearly top-up limit for a product, and whether it may be lowered.",
})
class TopUpLimitType implements TopUpLimitStatus {
  @Field(() => ID, { description: 'The product.' })
  productCode!: string;

  @Field(() => String, { description: "The product's Korean name." })
  productName!: string;

  @Field(() => [YearlyTopUpLimit], {
    description: 'Next year, this year, and each earlier year that had its own limit.',
  })
  years!: YearlyTopUpLimit[];

  @Field(() => RateScalar, { description: 'The filed limit, which holds unless the company lowers it.' })
  filedMultiple!: Rate;

  @Field(() => String, { description: 'The clause that states the condition for lowering it.' })
  clause!: string;

  @Field(() => RateScalar, {
    description: 'The highest minimum guarantee, which the yield must have fallen to.',
  })
  guarantee!: Rate;

  @Field(() => [TreasuryReading], { description: 'The last three months.' })
  readings!: TreasuryReading[];

  @Field(() => [String], { description: 'The months, YYYY-MM, whose yields the condition needs and lacks.' })
  missingMonths!: string[];

  @Field(() => Boolean, { description: 'Whether the condition holds today.' })
  isMet!: boolean;
}

@InputType({ description: "One year's top-up limit." })
class SetTopUpLimitInput implements TopUpLimitRequest {
  @Field(() => ID, { description: 'The product code.' })
  product!: string;

  @Field(() => Int, { description: 'Next year; or this year, to raise a lowered limit again.' })
  year!: number;

  @Field(() => RateScalar, { description: 'Of all agreed base premiums: "1.5" is 150%.' })
  multiple!: Rate;
}

@ObjectType({ description: 'The limit as it now stands, or why it was refused.' })
class TopUpLimitPayload extends Payload {
  @Field(() => TopUpLimitType, { nullable: true, description: 'Null on a refusal.' })
  topUpLimit?: TopUpLimitStatus;
}

@Resolver()
export class TopUpLimitResolver {
  @Allow('AGENT', 'ADMIN', 'PARTNER:CATALOG')
  @Query(() => [TopUpLimitType], {
    description: 'Each product whose filing lets the company set a yearly top-up limit.',
  })
  topUpLimits(@Ctx() ctx: Context): Promise<TopUpLimitStatus[]> {
    return topUpLimits(ctx);
  }

  @Allow('ADMIN')
  @Mutation(() => TopUpLimitPayload, {
    description: "Sets a year's top-up limit. Lowering it needs the filed 국고채 condition.",
  })
  setTopUpLimit(
    @Ctx() ctx: Context,
    @Arg('input', () => SetTopUpLimitInput, { description: 'The limit.' }) input: SetTopUpLimitInput,
  ): Promise<TopUpLimitPayload> {
    return orViolations('topUpLimit', setTopUpLimit(ctx, input));
  }
}
