import { Arg, Args, ArgsType, Ctx, Field, Int, Mutation, ObjectType, Query, Resolver } from 'type-graphql';
import type { LocalDate } from '../../../../shared/dates';
import {
  Allow,
  connectionOf,
  type Context,
  COST,
  LocalDateScalar,
  type Page,
  PageArgs,
  Payload,
  payloadOf,
} from '../../../platform';
import type { ImportReport } from '../../../platform/tables';
import { ImportInput, ImportReportType } from '../../../platform/tables/graphql/types';
import { listClosedDays, recordClosedDay, removeClosedDay } from '../closed-days';
import { importCloses, listCloses, removeClose } from '../closes';
import { type IndexCoverage, indexCoverage } from '../coverage';
import type { ClosedDay, IndexClose } from '../entities';

@ObjectType('IndexClose', { description: 'The KOSPI200 close of one session.' })
export class IndexCloseType {
  @Field(() => LocalDateScalar, { description: 'The day of the session.' })
  date!: LocalDate;

  @Field(() => String, { description: 'In points, as a decimal string.' })
  close!: string;
}

@ObjectType('MarketClosedDay', { description: 'A day without a session that an admin recorded.' })
class ClosedDayType {
  @Field(() => LocalDateScalar, { description: 'The day.' })
  date!: LocalDate;

  @Field(() => String, { description: 'Why the market was closed.' })
  reason!: string;
}

@ObjectType('IndexCoverage', { description: 'How far the imported closes reach.' })
class IndexCoverageType implements IndexCoverage {
  @Field(() => Int, { description: 'How many closes are stored.' })
  count!: number;

  @Field(() => LocalDateScalar, { nullable: true, description: 'The day of the first.' })
  first?: LocalDate;

  @Field(() => LocalDateScalar, { nullable: true, description: 'The day of the last.' })
  last?: LocalDate;

  @Field(() => Int, { description: 'How many days between the two should have a close and have none.' })
  missingCount!: number;

  @Field(() => [LocalDateScalar], { description: 'The latest 20 of those days.' })
  missingDays!: LocalDate[];
}

@ArgsType()
class DayArgs {
  @Field(() => LocalDateScalar, { description: 'The day.' })
  date!: LocalDate;

  @Field(() => String, { description: 'Why, for the audit trail.' })
  reason!: string;
}

const IndexCloseConnection = connectionOf('IndexClose', () => IndexCloseType);
const ClosedDayConnection = connectionOf('MarketClosedDay', () => ClosedDayType);

@Resolver()
export class ClosesResolver {
  @Allow('ADMIN')
  @Query(() => IndexCloseConnection, { description: 'The imported KOSPI200 closes, newest first.' })
  indexCloses(
    @Ctx() ctx: Context,
    @Args(() => PageArgs) page: PageArgs,
    @Arg('until', () => LocalDateScalar, { nullable: true, description: 'The latest day to list.' })
    until?: LocalDate,
  ): Promise<Page<IndexClose>> {
    return listCloses(ctx, page, until);
  }

  @Allow('AGENT', 'ADMIN')
  @Query(() => IndexCoverageType, {
    complexity: COST.quote,
    description: 'The span of the closes, and its holes.',
  })
  indexCoverage(@Ctx() ctx: Context): Promise<IndexCoverage> {
    return indexCoverage(ctx);
  }

  @Allow('ADMIN')
  @Query(() => ClosedDayConnection, {
    description: 'Closed days recorded beyond the calendar, newest first.',
  })
  marketClosedDays(@Ctx() ctx: Context, @Args(() => PageArgs) page: PageArgs): Promise<Page<ClosedDay>> {
    return listClosedDays(ctx, page);
  }

  @Allow('ADMIN')
  @Mutation(() => ImportReportType, { complexity: COST.heavy, description: 'Imports daily KOSPI200 closes.' })
  importIndexCloses(
    @Ctx() ctx: Context,
    @Arg('input', () => ImportInput, { description: 'A file with 일자 and 종가.' }) input: ImportInput,
  ): Promise<ImportReport> {
    return importCloses(ctx, input.file.content, input);
  }

  @Allow('ADMIN')
  @Mutation(() => Payload, { description: 'Removes a close that was stored under the wrong date.' })
  removeIndexClose(@Ctx() ctx: Context, @Args(() => DayArgs) { date, reason }: DayArgs): Promise<Payload> {
    return payloadOf(removeClose(ctx, date, reason));
  }

  @Allow('ADMIN')
  @Mutation(() => Payload, {
    description: 'Records that the market held no session, so the one before counts.',
  })
  recordMarketClosedDay(
    @Ctx() ctx: Context,
    @Args(() => DayArgs) { date, reason }: DayArgs,
  ): Promise<Payload> {
    return payloadOf(recordClosedDay(ctx, date, reason));
  }

  @Allow('ADMIN')
  @Mutation(() => Payload, { description: 'Takes back a recorded closed day.' })
  removeMarketClosedDay(
    @Ctx() ctx: Context,
    @Args(() => DayArgs) { date, reason }: DayArgs,
  ): Promise<Payload> {
    return payloadOf(removeClosedDay(ctx, date, reason));
  }
}
