import { Field, Int, ObjectType } from 'type-graphql';
import type { Rate, Won } from '../../../../shared/money';
import type {
  ChargePeriod,
  Disclosure,
  DisclosureCode,
  QuoteCharges,
  QuoteRates,
  RateBand,
} from '../../../engine/model/quote';
import { defineEnum, RateScalar, WonScalar } from '../../../platform';

@ObjectType('ChargePeriod', { description: 'What is taken each month of a stretch.', simpleResolvers: true })
class ChargePeriodType implements ChargePeriod {
  @Field(() => Int, { description: 'The first policy month, counting from 1.' })
  fromMonth!: number;

  @Field(() => Int, { description: 'The last policy month.' })
  toMonth!: number;

  @Field(() => WonScalar, { description: '계약체결비용.' })
  acquisition!: Won;

  @Field(() => WonScalar, { description: '계약관리비용.' })
  maintenance!: Won;

  @Field(() => WonScalar, { description: 'The least 위험보험료 of the stretch; it moves with age.' })
  riskPremiumMin!: Won;

  @Field(() => WonScalar, { description: 'The greatest 위험보험료 of the stretch.' })
  riskPremiumMax!: Won;
}

@ObjectType('SurrenderCharge', { description: '해약공제 on one anniversary.', simpleResolvers: true })
export class SurrenderChargeType {
  @Field(() => Int, { description: 'Months since the contract date.' })
  months!: number;

  @Field(() => WonScalar, { description: 'What a surrender on that day forfeits.' })
  amount!: Won;
}

@ObjectType('QuoteCharges', {
  description: 'What the contract costs, from the basis.',
  simpleResolvers: true,
})
export class QuoteChargesType implements QuoteCharges {
  @Field(() => [ChargePeriodType], { description: 'Monthly charges, stretch by stretch.' })
  periods!: ChargePeriod[];

  @Field(() => [SurrenderChargeType], { description: 'Until they run out. Empty where there are none.' })
  surrenderCharges!: SurrenderChargeType[];

  @Field(() => RateScalar, {
    nullable: true,
    description: 'Share of a top-up. Null where the plan takes none.',
  })
  topUpCharge?: Rate;
}

@ObjectType('RateBand', {
  description: 'A yearly rate for a stretch of policy months.',
  simpleResolvers: true,
})
class RateBandType implements RateBand {
  @Field(() => Int, { description: 'The first policy month, counting from 1.' })
  fromMonth!: number;

  @Field(() => Int, { nullable: true, description: 'The last policy month. Null for the last band.' })
  toMonth?: number;

  @Field(() => RateScalar, { description: 'The rate.' })
  rate!: Rate;
}

@ObjectType('QuoteRates', { description: 'The rates that a quote rests on.', simpleResolvers: true })
export class QuoteRatesType implements QuoteRates {
  @Field(() => RateScalar, { nullable: true, description: 'The current 공시이율. Null for whole life.' })
  declared?: Rate;

  @Field(() => RateScalar, { nullable: true, description: 'The separate 공시이율 within an index period.' })
  indexPeriodDeclared?: Rate;

  @Field(() => Boolean, { description: "True while the basis's sample stands in for an unpublished rate." })
  isSample!: boolean;

  @Field(() => RateScalar, { nullable: true, description: '평균공시이율 of the contract year.' })
  average?: Rate;

  @Field(() => [RateBandType], { description: '최저보증이율. Empty for whole life.' })
  minimumGuarantee!: RateBand[];

  @Field(() => [RateBandType], { description: '적용이율, for whole life only.' })
  applied!: RateBand[];
}

const DisclosureCodeEnum = defineEnum<DisclosureCode>('NoticeCode', 'What a notice is about.', {
  ILLUSTRATIVE: "The figures rest on this system's basis, not the insurer's.",
  NOT_GUARANTEED: 'Rates may change, and the figures with them.',
  SAMPLE_RATE: 'No 공시이율 is published yet, so a sample stands in.',
  SCENARIOS_COINCIDE: 'Why some scenarios give the same figures.',
  EARLY_LOSS: 'An early surrender returns less than was paid.',
  EARLY_SURRENDER_RATE: 'A lower 중도해지이율 applies in the first years.',
  REDUCED_SURRENDER: 'The surrender value is reduced during the pay period.',
  ZERO_INDEX: 'The standard scenarios assume an index rate of 0%.',
  TOP_UP_COMPARISON: 'The cost of top-ups beside that of base premiums.',
  SALES_CHANNEL: 'The product is sold through some channels only.',
  TAX: 'Whether gains may be exempt from tax.',
  DEPOSIT_PROTECTION: '예금자보호.',
});

@ObjectType('Notice', { description: 'Something that the customer must be told.', simpleResolvers: true })
export class DisclosureType implements Disclosure {
  @Field(() => DisclosureCodeEnum, { description: 'What it is about.' })
  code!: DisclosureCode;

  @Field(() => String, { description: 'A Korean heading.' })
  title!: string;

  @Field(() => String, { description: 'The Korean text.' })
  message!: string;

  @Field(() => String, { nullable: true, description: 'The clause of the 사업방법서 that calls for it.' })
  clause?: string;
}
