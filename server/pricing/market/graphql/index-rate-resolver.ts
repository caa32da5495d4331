import { Arg, Args, ArgsType, Ctx, Field, Int, ObjectType, Query, Resolver } from 'type-graphql';
import type { LocalDate } from '../../../../shared/dates';
import type { Rate } from '../../../../shared/money';
import { type IndexStep, type IndexTerms, transferDeadline } from '../../../engine/index-rate';
import {
  Allow,
  type Context,
  defineEnum,
  LocalDateScalar,
  Payload,
  payloadOf,
  RateScalar,
} from '../../../platform';
import { indexYear } from '../index-rate';
import { IndexCloseType } from './closes-resolver';

const IndexLimitEnum = defineEnum('IndexLimit', "What held a month's change back.", {
  CAP: '최고수익률.',
  FLOOR: '최저수익률.',
});

@ArgsType()
export class IndexTermsArgs implements IndexTerms {
  @Field(() => RateScalar, { description: '최고수익률: the most that one month counts for.' })
  cap!: Rate;

  @Field(() => RateScalar, {
    description: '최저수익률: the least that one month counts for, such as "-0.03".',
  })
  floor!: Rate;

  @Field(() => RateScalar, { description: '참여율: the share of the sum that is paid.' })
  participation!: Rate;
}

@ObjectType('IndexStep', { description: 'One month of an evaluation year.' })
class IndexStepType implements IndexStep {
  @Field(() => Int, { description: 'From 1 to 12.' })
  month!: number;

  @Field(() => LocalDateScalar, { description: '지수기준일, before any move for a closed market.' })
  scheduledDate!: LocalDate;

  @Field(() => IndexCloseType, { description: '기준지수: the close that the month starts from.' })
  opening!: IndexCloseType;

  @Field(() => IndexCloseType, { description: '만기지수: the close that it ends on.' })
  closing!: IndexCloseType;

  @Field(() => RateScalar, { description: 'The change between the two, unrounded.' })
  change!: Rate;

  @Field(() => RateScalar, {
    description: '월간 주가지수 증감분: the change, held between the floor and the cap.',
  })
  credited!: Rate;

  @Field(() => IndexLimitEnum, { nullable: true, description: 'Null where the change counts in full.' })
  limitedBy?: 'CAP' | 'FLOOR';
}

@ObjectType({ description: 'The result of an evaluation year, or why there is none.' })
class IndexRateResult extends Payload {
  @Field(() => RateScalar, { nullable: true, description: '주가지수연동이율, cut after six places.' })
  rate?: Rate;

  @Field(() => RateScalar, {
    nullable: true,
    description: 'The sum of the twelve months, which may be negative.',
  })
  total?: Rate;

  @Field(() => [IndexStepType], { nullable: true, description: 'The twelve months.' })
  steps?: IndexStep[];
}

@Resolver()
export class IndexRateResolver {
  @Allow('AGENT', 'ADMIN', 'PARTNER:CATALOG', 'PARTNER:QUOTE')
  @Query(() => IndexRateResult, {
    complexity: ({ childComplexity }) => 100 + childComplexity,
    description: '주가지수연동이율 of the evaluation year that begins on `start`, from the imported closes.',
  })
  indexRate(
    @Ctx() ctx: Context,
    @Arg('start', () => LocalDateScalar, { description: '주가지수평가기간 시작일.' }) start: LocalDate,
    @Args(() => IndexTermsArgs) terms: IndexTermsArgs,
  ): Promise<IndexRateResult> {
    return payloadOf(indexYear(ctx, start, terms));
  }

  @Allow('AGENT', 'ADMIN')
  @Query(() => LocalDateScalar, {
    description:
      'The last day to move money between the general and the special account (powerdex-plus 10.다).',
  })
  specialAccountTransferDeadline(
    @Arg('causeDate', () => LocalDateScalar, {
      description: 'The day of the premium, loan, claim or other cause.',
    })
    causeDate: LocalDate,
  ): LocalDate {
    return transferDeadline(causeDate);
  }
}
