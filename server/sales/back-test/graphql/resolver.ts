import { Arg, Args, Ctx, Field, Int, ObjectType, Query, Resolver } from 'type-graphql';
import type { LocalDate } from '../../../../shared/dates';
import type { Rate } from '../../../../shared/money';
import type { IllustrationRow } from '../../../engine/model/quote';
import {
  Allow,
  type Context,
  COST,
  Length,
  LocalDateScalar,
  orViolations,
  Payload,
  RateScalar,
} from '../../../platform';
import { IndexTermsArgs } from '../../../pricing/market/graphql/index-rate-resolver';
import { IllustrationRowType, TermsInput } from '../../quotes/graphql/types';
import { toTerms } from '../../quotes/pricing';
import { type BackTest, backTest, type BackTestRun } from '../service';

@ObjectType('BackTestRun', { description: 'The contract with the index of one past period.' })
class BackTestRunType implements BackTestRun {
  @Field(() => LocalDateScalar, { description: 'When its first evaluation year began.' })
  start!: LocalDate;

  @Field(() => [RateScalar], { description: '주가지수연동이율 of each evaluation year.' })
  yearlyRates!: Rate[];

  @Field(() => IllustrationRowType, { description: 'The contract at maturity.' })
  maturity!: IllustrationRow;
}

@ObjectType('BackTest', {
  description: 'What past indexes would have made of a contract. It predicts nothing.',
})
class BackTestType implements BackTest {
  @Field(() => Int, { description: '주가지수연동기간, without extension.' })
  indexYears!: number;

  @Field(() => IllustrationRowType, { description: 'The contract at maturity with an index rate of 0%.' })
  zero!: IllustrationRow;

  @Field(() => BackTestRunType, { description: 'The run with the least at maturity.' })
  worst!: BackTestRun;

  @Field(() => BackTestRunType, { description: 'The middle run; of two, the lower.' })
  median!: BackTestRun;

  @Field(() => BackTestRunType, { description: 'The run with the most at maturity.' })
  best!: BackTestRun;

  @Length(480)
  @Field(() => [BackTestRunType], { description: 'One for each past start month, oldest first.' })
  runs!: BackTestRun[];

  @Field(() => Int, { description: 'Start months left out because a close that they need is missing.' })
  skippedMonths!: number;
}

@ObjectType({ description: 'A back-test, or why there is none.' })
class BackTestResult extends Payload {
  @Field(() => BackTestType, { nullable: true, description: 'Null when refused.' })
  backTest?: BackTest;
}

@Resolver()
export class BackTestResolver {
  @Allow('AGENT', 'ADMIN')
  @Query(() => BackTestResult, {
    complexity: 3 * COST.heavy,
    description: "Runs index-linked terms over every past start month, at today's 공시이율. Stores nothing.",
  })
  backTest(
    @Ctx() ctx: Context,
    @Arg('terms', () => TermsInput, { description: 'Of an index-linked plan.' }) terms: TermsInput,
    @Args(() => IndexTermsArgs) indexTerms: IndexTermsArgs,
  ): Promise<BackTestResult> {
    return orViolations('backTest', backTest(ctx, toTerms(ctx, terms), indexTerms));
  }
}
