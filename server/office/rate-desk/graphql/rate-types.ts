import { ArgsType, Field, ID, InputType, Int, ObjectType } from 'type-graphql';
import type { LocalDate } from '../../../../shared/dates';
import type { Rate } from '../../../../shared/money';
import type { RateSeries } from '../../../engine/rate-formulas';
import { LocalDateScalar, Payload, RateScalar } from '../../../platform';
import { DeclaredRateType, RateSeriesKindEnum } from '../../../pricing/rates/graphql/types';
import { RateWorkingType } from '../../../pricing/rates/graphql/working-types';
import type { PublishRequest } from '../publish';

@ArgsType()
export class RateMonthArgs {
  @Field(() => LocalDateScalar, { description: 'The day on which the rate takes effect.' })
  effectiveFrom!: LocalDate;
}

@InputType({ description: 'One input of a rate formula.' })
class RateFigureInput {
  @Field(() => ID, { description: 'A key that `RateSeries.worksheet` lists for the month.' })
  key!: string;

  @Field(() => String, { description: 'Whole won, years, or a decimal fraction, as its unit says.' })
  value!: string;
}

@InputType({ description: "What a month's base rate rests on: either `figures` or `baseRate`." })
export class WorkRateInput {
  @Field(() => ID, { description: 'The product code.' })
  product!: string;

  @Field(() => RateSeriesKindEnum, { defaultValue: 'DECLARED', description: "Which of the product's rates." })
  series!: RateSeries;

  @Field(() => LocalDateScalar, { description: 'The 1st of a month, or the 16th for INDEX_PERIOD.' })
  effectiveFrom!: LocalDate;

  @Field(() => [RateFigureInput], {
    nullable: true,
    description: "The company's figures, and any yield to use in place of the stored one.",
  })
  figures?: RateFigureInput[];

  @Field(() => RateScalar, {
    nullable: true,
    description: "A 공시기준이율 (for INDEX_PERIOD, the special account's yield) worked out elsewhere.",
  })
  baseRate?: Rate;
}

@InputType({
  description: 'A rate to publish. A correction without `figures` or `baseRate` keeps the earlier working.',
})
export class PublishRateInput extends WorkRateInput implements PublishRequest {
  @Field(() => RateScalar, { description: 'The 공시이율.' })
  rate!: Rate;

  @Field(() => RateScalar, {
    nullable: true,
    description: 'That of like participating products, which `rate` must be above.',
  })
  participatingRate?: Rate;

  @Field(() => String, {
    nullable: true,
    description:
      'The passing fall in asset yield that justifies a rate above the upper bound, where the filing allows one.',
  })
  exceptionReason?: string;

  @Field(() => ID, {
    nullable: true,
    description: 'The standing version of the same date, where this corrects one.',
  })
  corrects?: string;

  @Field(() => String, { nullable: true, description: 'Needed with `corrects`.' })
  correctionReason?: string;

  @Field(() => String, {
    nullable: true,
    description:
      'Why the rate is implausibly far from the last one. Needed only where a violation asks for it.',
  })
  jumpReason?: string;

  @Field(() => Int, {
    nullable: true,
    description:
      'The count that `previewRate` gave. Needed where any contract has earned the rate of those days.',
  })
  affectedContracts?: number;
}

@ObjectType({ description: 'A base rate and its bounds, or why there is none.' })
export class RateWorkingResult extends Payload {
  @Field(() => RateWorkingType, { nullable: true, description: 'Null where it could not be worked out.' })
  working?: RateWorkingType | null;
}

@ObjectType({ description: 'What publishing a rate would do.' })
export class RatePreviewResult extends RateWorkingResult {
  @Field(() => RateScalar, { nullable: true, description: 'The published rate before it, if there is one.' })
  previousRate?: Rate;

  @Field(() => Int, {
    nullable: true,
    description: 'How many contracts it would restate. `RateSeries.affectedContracts` lists them.',
  })
  affectedContracts?: number;
}

@ObjectType({ description: 'The published rate, or why it was refused.' })
export class PublishRatePayload extends Payload {
  @Field(() => DeclaredRateType, { nullable: true, description: 'Null on a refusal.' })
  declaredRate?: DeclaredRateType;
}
