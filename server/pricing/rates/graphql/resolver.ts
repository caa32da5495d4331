import { Arg, Args, Ctx, FieldResolver, ID, Int, Query, Resolver, Root } from 'type-graphql';
import type { LocalDate } from '../../../../shared/dates';
import type { RateBands } from '../../../engine/model/product';
import type { RateSeries } from '../../../engine/rate-formulas';
import { ActorType, Allow, type Context, loadActor, LocalDateScalar, type Page } from '../../../platform';
import type { DeclaredRate } from '../entities';
import { isCorrected, rateHistory } from '../history';
import { ALL_SERIES, minimumGuaranteeOf, type RateInForce, rateInForce, type Series } from '../series';
import {
  DeclaredRateConnection,
  DeclaredRateType,
  GuaranteeBandType,
  HistoryArgs,
  RateInForceType,
  RateSeriesKindEnum,
  RateSeriesType,
} from './types';

@Resolver(() => RateSeriesType)
export class RateSeriesResolver {
  @Allow('AGENT', 'ADMIN', 'PARTNER:CATALOG')
  @Query(() => [RateSeriesType], {
    description: 'Every 공시이율 that the company declares, with its history.',
  })
  rateSeries(
    @Arg('product', () => ID, { nullable: true, description: 'Only those of this product.' }) code?: string,
  ): Series[] {
    return ALL_SERIES.filter(({ product }) => code === undefined || product.code === code);
  }

  @FieldResolver(() => ID, { description: 'The product.' })
  productCode(@Root() { product }: Series): string {
    return product.code;
  }

  @FieldResolver(() => String, { description: "The product's Korean name." })
  productName(@Root() { product }: Series): string {
    return product.name;
  }

  @FieldResolver(() => RateSeriesKindEnum, { description: "Which of the product's rates." })
  series(@Root() { rules }: Series): RateSeries {
    return rules.series;
  }

  @FieldResolver(() => String, { description: 'Its Korean name.' })
  name(@Root() { rules }: Series): string {
    return rules.name;
  }

  @FieldResolver(() => Int, { description: 'The day of the month on which a rate takes effect.' })
  effectiveDay(@Root() { rules }: Series): number {
    return rules.effective.day;
  }

  @FieldResolver(() => Boolean, {
    description: 'Whether a recorded reason lets a rate go above its upper bound.',
  })
  allowsException(@Root() { rules }: Series): boolean {
    return rules.bounds?.mayExceedWithReason ?? false;
  }

  @FieldResolver(() => [GuaranteeBandType], {
    description: 'What contracts earn when the declared rate is lower.',
  })
  minimumGuarantee(@Root() series: Series): RateBands {
    return minimumGuaranteeOf(series);
  }

  @FieldResolver(() => RateInForceType, { description: 'The rate on a day.' })
  inForce(
    @Ctx() ctx: Context,
    @Root() series: Series,
    @Arg('on', () => LocalDateScalar, { nullable: true, description: 'Default: today.' }) on?: LocalDate,
  ): Promise<RateInForce> {
    return rateInForce(ctx, series, on ?? ctx.today);
  }

  @FieldResolver(() => DeclaredRateConnection, {
    description: 'The published rates, latest first, those still to take effect included.',
  })
  history(
    @Ctx() ctx: Context,
    @Root() series: Series,
    @Args(() => HistoryArgs) request: HistoryArgs,
  ): Promise<Page<DeclaredRate>> {
    return rateHistory(ctx, series, request);
  }
}

@Resolver(() => DeclaredRateType)
export class DeclaredRateResolver {
  @FieldResolver(() => Boolean, { description: 'Whether a later version has replaced it.' })
  isCorrected(@Ctx() ctx: Context, @Root() rate: DeclaredRate): Promise<boolean> {
    return isCorrected(ctx, rate);
  }

  @Allow('ADMIN')
  @FieldResolver(() => ActorType, { nullable: true, description: 'For admins: who published it.' })
  publishedBy(@Ctx() ctx: Context, @Root() rate: DeclaredRate): Promise<ActorType> {
    return loadActor(ctx, rate.publishedById);
  }
}
