import { Arg, Args, Ctx, FieldResolver, Mutation, Query, Resolver, Root } from 'type-graphql';
import type { RateWorking } from '../../../engine/rate-formulas';
import {
  Allow,
  type Context,
  COST,
  orViolations,
  type Page,
  PageArgs,
  paginate,
  payloadOf,
} from '../../../platform';
import type { ImportReport } from '../../../platform/tables';
import { ImportInput, ImportReportType } from '../../../platform/tables/graphql/types';
import { RateSeriesType } from '../../../pricing/rates/graphql/types';
import { RateFigureType } from '../../../pricing/rates/graphql/working-types';
import { requireSeries, type Series } from '../../../pricing/rates/series';
import type { Contract } from '../../../servicing/contracts/entities';
import { ContractConnection } from '../../../servicing/contracts/graphql/contract-types';
import { affectedContracts } from '../affected';
import { importRates } from '../import';
import { previewRate, publishRate } from '../publish';
import { openWorksheet, workOut } from '../worksheet';
import {
  PublishRateInput,
  PublishRatePayload,
  RateMonthArgs,
  RatePreviewResult,
  RateWorkingResult,
  WorkRateInput,
} from './rate-types';

async function workingOf(ctx: Context, input: WorkRateInput): Promise<RateWorking> {
  return workOut(ctx, requireSeries(input.product, input.series), input);
}

@Resolver(() => RateSeriesType)
export class RateDeskResolver {
  @Allow('ADMIN')
  @FieldResolver(() => [RateFigureType], {
    description: "For admins: the inputs of a month's formula, with the values that are known already.",
  })
  worksheet(
    @Ctx() ctx: Context,
    @Root() series: Series,
    @Args(() => RateMonthArgs) { effectiveFrom }: RateMonthArgs,
  ): Promise<RateFigureType[]> {
    return openWorksheet(ctx, series, effectiveFrom);
  }

  @Allow('ADMIN')
  @FieldResolver(() => ContractConnection, {
    description: 'For admins: the contracts whose values a rate from this day would restate, newest first.',
  })
  async affectedContracts(
    @Ctx() ctx: Context,
    @Root() series: Series,
    @Args(() => RateMonthArgs) { effectiveFrom }: RateMonthArgs,
    @Args(() => PageArgs) page: PageArgs,
  ): Promise<Page<Contract>> {
    return paginate(await affectedContracts(ctx, series, effectiveFrom), page);
  }

  @Allow('ADMIN')
  @Query(() => RateWorkingResult, {
    description: "Works a product's filed formula for one month, showing every step. Stores nothing.",
  })
  workRate(
    @Ctx() ctx: Context,
    @Arg('input', () => WorkRateInput, { description: 'The month and its figures.' }) input: WorkRateInput,
  ): Promise<RateWorkingResult> {
    return orViolations('working', workingOf(ctx, input));
  }

  @Allow('ADMIN')
  @Query(() => RatePreviewResult, {
    description:
      'Runs the checks of `publishRate` and counts the contracts it would restate. Stores nothing.',
    complexity: COST.quote,
  })
  previewRate(
    @Ctx() ctx: Context,
    @Arg('input', () => PublishRateInput, { description: 'The rate.' }) input: PublishRateInput,
  ): Promise<RatePreviewResult> {
    return payloadOf(previewRate(ctx, input));
  }

  @Allow('ADMIN')
  @Mutation(() => PublishRatePayload, {
    description: "Publishes a month's 공시이율 within the filed bounds, or corrects one by a new version.",
  })
  publishRate(
    @Ctx() ctx: Context,
    @Arg('input', () => PublishRateInput, { description: 'The rate.' }) input: PublishRateInput,
  ): Promise<PublishRatePayload> {
    return orViolations('declaredRate', publishRate(ctx, input));
  }

  @Allow('ADMIN')
  @Mutation(() => ImportReportType, { description: 'Publishes a file of 공시이율.', complexity: COST.heavy })
  importRates(
    @Ctx() ctx: Context,
    @Arg('input', () => ImportInput, { description: 'The file.' }) input: ImportInput,
  ): Promise<ImportReport> {
    return importRates(ctx, input.file.content, input);
  }
}
