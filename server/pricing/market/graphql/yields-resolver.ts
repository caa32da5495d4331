import { Arg, Ctx, Field, InputType, Int, Mutation, ObjectType, Query, Resolver } from 'type-graphql';
import type { Rate } from '../../../../shared/money';
import { Allow, type Context, COST, defineEnum, Payload, payloadOf, RateScalar } from '../../../platform';
import type { ImportReport } from '../../../platform/tables';
import { ImportInput, ImportReportType } from '../../../platform/tables/graphql/types';
import type { YieldSeries } from '../yield-series';
import { enterYield, importYields, yieldsOfYear, yieldYears } from '../yields';
import type { MonthlyYield } from '../yields-file';

const YieldSeriesEnum = defineEnum<YieldSeries>('YieldSeries', 'A market yield, kept by month.', {
  KTB_3Y: '국고채, 3 years.',
  KTB_5Y: '국고채, 5 years.',
  KTB_10Y: '국고채, 10 years.',
  CORPORATE_3Y: '회사채, unsecured AA-, 3 years.',
  MSB_1Y: '통화안정증권, 1 year.',
  CD_91D: '양도성예금증서, 91 days.',
  DEPOSIT_1Y: '정기예금, 1 year.',
  SPECIAL_AAA_5Y: '특수채, AAA, 5 years.',
});

@ObjectType('MarketYield', { description: "One series' average for one month." })
class MarketYieldType implements MonthlyYield {
  @Field(() => YieldSeriesEnum, { description: 'Which yield.' })
  series!: YieldSeries;

  @Field(() => String, { description: 'YYYY-MM.' })
  month!: string;

  @Field(() => RateScalar, { description: 'The yearly yield.' })
  rate!: Rate;
}

@InputType({ description: 'One monthly yield, entered by hand.' })
class EnterMarketYieldInput implements MonthlyYield {
  @Field(() => YieldSeriesEnum, { description: 'Which yield.' })
  series!: YieldSeries;

  @Field(() => String, { description: 'The month that it is the average of, YYYY-MM.' })
  month!: string;

  @Field(() => RateScalar, { description: 'From -5% to 40%.' })
  rate!: Rate;

  @Field(() => String, { nullable: true, description: 'Needed to replace a different stored value.' })
  correctionReason?: string;
}

@Resolver()
export class YieldsResolver {
  @Allow('ADMIN')
  @Query(() => [MarketYieldType], { description: 'The stored yields of one calendar year, oldest first.' })
  marketYields(
    @Ctx() ctx: Context,
    @Arg('year', () => Int, { description: 'Such as 2025.' }) year: number,
  ): Promise<MonthlyYield[]> {
    return yieldsOfYear(ctx, year);
  }

  @Allow('ADMIN')
  @Query(() => [Int], { description: 'The years that have any yield, latest first.' })
  marketYieldYears(@Ctx() ctx: Context): Promise<number[]> {
    return yieldYears(ctx);
  }

  @Allow('ADMIN')
  @Mutation(() => ImportReportType, { complexity: COST.heavy, description: 'Imports monthly market yields.' })
  importMarketYields(
    @Ctx() ctx: Context,
    @Arg('input', () => ImportInput, { description: 'A file in any of the layouts that ECOS saves.' })
    input: ImportInput,
  ): Promise<ImportReport> {
    return importYields(ctx, input.file.content, input);
  }

  @Allow('ADMIN')
  @Mutation(() => Payload, { description: 'Stores one monthly yield.' })
  enterMarketYield(
    @Ctx() ctx: Context,
    @Arg('input', () => EnterMarketYieldInput, { description: 'The yield.' }) input: EnterMarketYieldInput,
  ): Promise<Payload> {
    return payloadOf(enterYield(ctx, input, input.correctionReason));
  }
}
