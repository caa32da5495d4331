import { ArgsType, Field, ID, Int, ObjectType } from 'type-graphql';
import type { LocalDate } from '../../../../shared/dates';
import type { Rate } from '../../../../shared/money';
import type { RateSeries } from '../../../engine/rate-formulas';
import {
  Allow,
  connectionOf,
  defineEnum,
  type Instant,
  InstantScalar,
  LocalDateScalar,
  PageArgs,
  RateScalar,
} from '../../../platform';
import type { HistoryRequest } from '../history';
import type { RateInForce } from '../series';
import { RateWorkingType } from './working-types';

export const RateSeriesKindEnum = defineEnum<RateSeries>(
  'RateSeriesKind',
  "Which of a product's declared rates.",
  {
    DECLARED:
      'The 공시이율, from the 1st of each month. For an index-linked product, after the index period.',
    INDEX_PERIOD: 'The 공시이율 within the index period, from the 16th. Each contract keeps it for a year.',
  },
);

@ObjectType('DeclaredRate', {
  description: 'One published 공시이율. It never changes: a correction is a new version.',
})
export class DeclaredRateType {
  @Field(() => ID, { description: 'Identifies this version.' })
  id!: string;

  @Field(() => ID, { description: 'The product.' })
  productCode!: string;

  @Field(() => RateSeriesKindEnum, { description: 'Which of its rates.' })
  series!: RateSeries;

  @Field(() => LocalDateScalar, { description: 'It applies from this day until the next rate begins.' })
  effectiveFrom!: LocalDate;

  @Field(() => RateScalar, { description: 'The yearly rate, before any minimum guarantee.' })
  rate!: Rate;

  @Field(() => Int, { description: '1, and one more with each correction.' })
  version!: number;

  @Field(() => InstantScalar, { description: 'When it was published.' })
  publishedAt!: Instant;

  @Allow('ADMIN')
  @Field(() => RateWorkingType, {
    nullable: true,
    description: 'For admins. Null for a rate published without a base rate.',
  })
  working?: RateWorkingType | null;

  @Allow('ADMIN')
  @Field(() => RateScalar, {
    nullable: true,
    description: 'For admins: the participating rate that it was checked against.',
  })
  participatingRate?: Rate | null;

  @Allow('ADMIN')
  @Field(() => String, { nullable: true, description: 'For admins: why it is above the upper bound.' })
  exceptionReason?: string | null;

  @Allow('ADMIN')
  @Field(() => String, { nullable: true, description: 'For admins: why it replaced the version before.' })
  correctionReason?: string | null;
}

export const DeclaredRateConnection = connectionOf('DeclaredRate', () => DeclaredRateType);

@ObjectType('RateInForce', { description: 'The 공시이율 that applies on a day.' })
export class RateInForceType implements RateInForce {
  @Field(() => RateScalar, { description: 'The yearly rate, before any minimum guarantee.' })
  rate!: Rate;

  @Field(() => LocalDateScalar, {
    nullable: true,
    description: "Null while nothing is published and the basis's sample rate stands in.",
  })
  effectiveFrom?: LocalDate;
}

@ObjectType('GuaranteeBand', { description: 'The 최저보증이율 over a stretch of policy months.' })
export class GuaranteeBandType {
  @Field(() => Int, { nullable: true, description: 'Its last policy month. Null for the last band.' })
  toMonth?: number;

  @Field(() => RateScalar, { description: 'The yearly rate.' })
  rate!: Rate;
}

@ObjectType('RateSeries', { description: 'One 공시이율 that the company declares month by month.' })
export class RateSeriesType {}

@ArgsType()
export class HistoryArgs extends PageArgs implements HistoryRequest {
  @Field(() => LocalDateScalar, {
    nullable: true,
    description: 'Only rates that take effect on or after this day.',
  })
  from?: LocalDate;

  @Field(() => LocalDateScalar, {
    nullable: true,
    description: 'Only rates that take effect on or before this day.',
  })
  to?: LocalDate;

  @Field(() => Boolean, { nullable: true, description: 'Also list the versions that corrections replaced.' })
  includeCorrected?: boolean;
}
