import { Arg, Ctx, Field, Int, Mutation, ObjectType, Query, Resolver } from 'type-graphql';
import type { LocalDate } from '../../../../shared/dates';
import { Allow, type Context, COST, LocalDateScalar, Payload, payloadOf } from '../../../platform';
import { declareHoliday, type Holiday, holidaysOf, removeHoliday } from '../holidays';

@ObjectType('Holiday', { description: 'A day that is no business day, and on which the market is closed.' })
class HolidayType implements Holiday {
  @Field(() => LocalDateScalar, { description: 'The day.' })
  date!: LocalDate;

  @Field(() => String, { description: 'Its Korean name.' })
  name!: string;

  @Field(() => Boolean, { description: 'Whether an admin recorded it, and so can remove it.' })
  isDeclared!: boolean;
}

@Resolver()
export class HolidaysResolver {
  @Allow('AGENT', 'ADMIN')
  @Query(() => [HolidayType], { complexity: COST.quote, description: "A year's holidays, earliest first." })
  holidays(
    @Ctx() ctx: Context,
    @Arg('year', () => Int, { description: 'From 1990 to 2200; others list nothing.' }) year: number,
  ): Promise<Holiday[]> {
    return holidaysOf(ctx, year);
  }

  @Allow('ADMIN')
  @Mutation(() => Payload, {
    description: 'Records a 임시공휴일, which moves deadlines and closes the market.',
  })
  declareHoliday(
    @Ctx() ctx: Context,
    @Arg('date', () => LocalDateScalar, { description: 'A weekday that is no holiday yet.' }) date: LocalDate,
    @Arg('name', () => String, { description: 'What the holiday is for.' }) name: string,
  ): Promise<Payload> {
    return payloadOf(declareHoliday(ctx, date, name));
  }

  @Allow('ADMIN')
  @Mutation(() => Payload, { description: 'Takes back a recorded 임시공휴일.' })
  removeHoliday(
    @Ctx() ctx: Context,
    @Arg('date', () => LocalDateScalar, { description: 'The day.' }) date: LocalDate,
    @Arg('reason', () => String, { description: 'Why, for the audit trail.' }) reason: string,
  ): Promise<Payload> {
    return payloadOf(removeHoliday(ctx, date, reason));
  }
}
