import { Arg, Ctx, Mutation, Query, Resolver } from 'type-graphql';
import type { LocalDate } from '../../../../shared/dates';
import { Allow, type Context, COST, LocalDateScalar, orViolations } from '../../../platform';
import { closedThrough } from '../../../servicing/cash/journal';
import { closeMonth } from '../close';
import { type CashReport, cashReport } from '../report';
import { CashReportType, CloseMonthPayload } from './types';

@Resolver()
export class MonthEndResolver {
  @Allow('ADMIN')
  @Query(() => CashReportType, {
    complexity: 4 * COST.heavy,
    description: 'Every account rolled forward. Days after the last close replay every running contract.',
  })
  cashReport(
    @Ctx() ctx: Context,
    @Arg('from', () => LocalDateScalar, { description: 'The first day.' }) from: LocalDate,
    @Arg('to', () => LocalDateScalar, { description: 'The last day, at most today.' }) to: LocalDate,
  ): Promise<CashReport> {
    return cashReport(ctx, { from, to });
  }

  @Allow('ADMIN')
  @Query(() => LocalDateScalar, { nullable: true, description: 'The last day of the last closed month.' })
  closedThrough(@Ctx() ctx: Context): Promise<LocalDate | undefined> {
    return closedThrough(ctx);
  }

  @Allow('ADMIN')
  @Mutation(() => CloseMonthPayload, {
    complexity: 4 * COST.heavy,
    description: 'Closes a month that is over, with all before it. It cannot be undone.',
  })
  closeMonth(
    @Ctx() ctx: Context,
    @Arg('month', () => String, { description: 'YYYY-MM.' }) month: string,
  ): Promise<CloseMonthPayload> {
    return orViolations('closedThrough', closeMonth(ctx, month));
  }
}
