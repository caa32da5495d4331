import { Field, ID, Int, ObjectType } from 'type-graphql';
import type { Won } from '../../../../shared/money';
import type { Violation } from '../../../../shared/violations';
import type {
  Benefit,
  Illustration,
  Disclosure,
  Quote,
  QuoteCharges,
  QuoteRates,
  RiderQuote,
  SurrenderComparison,
} from '../../../engine/model/quote';
import type { Terms } from '../../../engine/model/terms';
import { Payload, ViolationType, WonScalar } from '../../../platform';
import { DisclosureType, QuoteChargesType, QuoteRatesType } from './disclosure-types';
import { IllustrationType, SurrenderComparisonType } from './illustration-types';
import { TermsType } from './terms-types';

@ObjectType('Benefit', { description: 'Something that the contract pays.', simpleResolvers: true })
class BenefitType implements Benefit {
  @Field(() => String, { description: 'Korean, such as "납입완료보너스".' })
  name!: string;

  @Field(() => String, { description: 'Korean: when it is paid and how it is worked out.' })
  description!: string;

  @Field(() => WonScalar, { nullable: true, description: 'Where it is known at issue.' })
  amount?: Won;

  @Field(() => String, { nullable: true, description: 'The clause of the 사업방법서 that states it.' })
  clause?: string;
}

@ObjectType('RiderQuote', { description: 'A priced protection rider.', simpleResolvers: true })
class RiderQuoteType implements RiderQuote {
  @Field(() => ID, { description: 'The rider code.' })
  code!: string;

  @Field(() => String, { description: 'The Korean name.' })
  name!: string;

  @Field(() => WonScalar, { description: "The rider's own 보험가입금액." })
  sumInsured!: Won;

  @Field(() => WonScalar, { description: 'Paid with each base premium.' })
  premium!: Won;
}

@ObjectType('Quote', { description: 'Priced and illustrated terms.', simpleResolvers: true })
export class QuoteType implements Quote {
  @Field(() => TermsType, { description: 'What was priced.' })
  terms!: Terms;

  @Field(() => String, { description: 'The Korean name of the product.' })
  productName!: string;

  @Field(() => String, { description: 'The Korean name of the plan.' })
  planName!: string;

  @Field(() => Int, { description: '보험나이 of the insured on the contract date.' })
  insuranceAge!: number;

  @Field(() => WonScalar, { description: '보험가입금액.' })
  sumInsured!: Won;

  @Field(() => WonScalar, { description: '기본보험료, before discount.' })
  basePremium!: Won;

  @Field(() => WonScalar, { description: 'The discount on each premium of a large contract.' })
  discount!: Won;

  @Field(() => [RiderQuoteType], { description: 'The chosen riders.' })
  riders!: RiderQuote[];

  @Field(() => WonScalar, {
    description: 'What is paid each time: the base premium less discount, plus riders.',
  })
  premiumPayable!: Won;

  @Field(() => Int, { description: 'How many premiums are paid; 1 for a single premium.' })
  premiumCount!: number;

  @Field(() => Boolean, {
    description:
      'Whether the terms alone meet the conditions of 보험차익 비과세. Only a hint: limits are per person.',
  })
  taxExemptHint!: boolean;

  @Field(() => [BenefitType], { description: 'What the contract pays.' })
  benefits!: Benefit[];

  @Field(() => QuoteChargesType, { description: 'What it costs.' })
  charges!: QuoteCharges;

  @Field(() => QuoteRatesType, { description: 'The rates that it rests on.' })
  rates!: QuoteRates;

  @Field(() => Int, { description: 'The version of the calculation basis that it rests on.' })
  basisVersion!: number;

  @Field(() => [DisclosureType], { description: 'What the customer must be told.' })
  notices!: Disclosure[];

  @Field(() => [IllustrationType], { description: 'One for each scenario.' })
  illustrations!: Illustration[];

  @Field(() => SurrenderComparisonType, {
    nullable: true,
    description: 'The 50% form beside the 표준형 on these terms; whole life only.',
  })
  comparison?: SurrenderComparison;

  @Field(() => IllustrationType, {
    nullable: true,
    description: 'The 표준형 in full; set with `comparison`.',
  })
  standardIllustration?: Illustration;
}

@ObjectType({
  description: 'Either `violations` is empty and `quote` is set, or it lists every rule the terms break.',
})
export class QuoteResult extends Payload {
  @Field(() => QuoteType, { nullable: true, description: 'Null when refused.' })
  quote?: QuoteType;

  @Field(() => ViolationType, {
    nullable: true,
    description:
      'Where a search for the amount ended at the least or greatest allowed: that limit. No refusal.',
  })
  stoppedBy?: Violation;
}
