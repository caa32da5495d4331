import { Field, ID, InputType, Int, ObjectType } from 'type-graphql';
import type { Rate, Won } from '../../../../shared/money';
import type { SalesChannel } from '../../../../shared/names';
import type { AnnuityForm, UnderwritingLimits } from '../../../engine/model/terms';
import { Payload, RateScalar, SalesChannelEnum, WonScalar } from '../../../platform';
import { AnnuityFormEnum, type PlanKind, PlanKindEnum } from './enum-types';

@ObjectType('Offer', {
  description:
    "One row of a plan's filed table of periods, ages and amounts. Rows with the same periods split the ages.",
  simpleResolvers: true,
})
export class OfferType {
  @Field(() => Int, { nullable: true, description: '보험기간. Null for whole life and annuities.' })
  termYears?: number;

  @Field(() => Int, { nullable: true, description: '납입기간. Null for a single premium.' })
  paymentYears?: number;

  @Field(() => Int, {
    nullable: true,
    description: "The least 보험나이. Null where only the product's `minActualAge` applies.",
  })
  minAge?: number;

  @Field(() => Int, { description: 'The greatest 보험나이 of a man.' })
  maxAgeMale!: number;

  @Field(() => Int, { description: 'The greatest 보험나이 of a woman.' })
  maxAgeFemale!: number;

  @Field(() => WonScalar, {
    description: 'The least base premium (per 구좌 where sold so), or for whole life the least sum insured.',
  })
  minAmount!: Won;

  @Field(() => WonScalar, { nullable: true, description: 'The greatest such amount, where one is filed.' })
  maxAmount?: Won;

  @Field(() => Int, {
    nullable: true,
    description: 'The annuity starts at least this many years after issue.',
  })
  minDeferralYears?: number;

  @Field(() => Int, { nullable: true, description: '주가지수연동기간 in years.' })
  indexYears?: number;
}

@ObjectType('AnnuityFormOption', { description: 'A form of annuity on offer.', simpleResolvers: true })
export class AnnuityFormOptionType {
  @Field(() => AnnuityFormEnum, { description: 'The form.' })
  form!: AnnuityForm;

  @Field(() => [Int], {
    description: 'The years that it may be guaranteed or paid for. Empty if it has none.',
  })
  years!: readonly number[];
}

@ObjectType('AnnuityOptions', { description: 'The choices of an annuity plan.', simpleResolvers: true })
export class AnnuityOptionsType {
  @Field(() => Int, { description: "The earliest start age. An offer's `minDeferralYears` may raise it." })
  minStartAge!: number;

  @Field(() => Int, { description: 'The latest start age.' })
  maxStartAge!: number;

  @Field(() => [AnnuityFormOptionType], { description: 'The forms on offer.' })
  forms!: AnnuityFormOptionType[];

  @Field(() => [RateScalar], { description: 'Every 노후행복자금 선택비율 on offer, from "0" up.' })
  reserveRatios!: Rate[];
}

@ObjectType('Rider', { description: 'A protection rider that a plan offers.', simpleResolvers: true })
export class RiderType {
  @Field(() => ID, { description: 'For `RiderInput.code`.' })
  code!: string;

  @Field(() => String, { description: 'The Korean name.' })
  name!: string;

  @Field(() => String, { description: 'What it pays, in Korean.' })
  description!: string;

  @Field(() => WonScalar, { description: 'The least sum insured of the rider.' })
  minSumInsured!: Won;

  @Field(() => WonScalar, { description: 'The greatest sum insured of the rider.' })
  maxSumInsured!: Won;
}

@ObjectType('PlanClauses', {
  description: "Where the 사업방법서 states a plan's rules.",
  simpleResolvers: true,
})
export class PlanClausesType {
  @Field(() => String, { description: 'Terms and pay periods.' })
  periods!: string;

  @Field(() => String, { description: 'Issue ages.' })
  ages!: string;

  @Field(() => String, { description: 'The range of amounts.' })
  amount!: string;

  @Field(() => String, { description: '보험가입금액.' })
  sumInsured!: string;

  @Field(() => String, { nullable: true, description: 'What keeps the plan off sale.' })
  notForSale?: string;

  @Field(() => String, { nullable: true, description: 'The annuity start ages.' })
  annuityStartAge?: string;

  @Field(() => String, { nullable: true, description: 'The riders.' })
  riders?: string;
}

@ObjectType('UnderwritingLimits', {
  description: '계약인수 기준: what the company adds to the filed limits of a plan.',
})
@InputType('UnderwritingLimitsInput', {
  description: '계약인수 기준. They can only narrow the filed limits. An absent one is off.',
})
export class UnderwritingLimitsType implements UnderwritingLimits {
  @Field(() => Int, { nullable: true, description: 'The least 보험나이.' })
  minAge?: number;

  @Field(() => Int, { nullable: true, description: 'The greatest 보험나이.' })
  maxAge?: number;

  @Field(() => WonScalar, {
    nullable: true,
    description: 'The least base premium of a contract, or for whole life the least sum insured.',
  })
  minAmount?: Won;

  @Field(() => WonScalar, { nullable: true, description: 'The greatest such amount.' })
  maxAmount?: Won;
}

@ObjectType('Plan', {
  description: 'One form of a product, with what a quote form needs.',
  simpleResolvers: true,
})
export class PlanType {
  @Field(() => ID, { description: 'For `TermsInput.plan`. Unique within the product only.' })
  code!: string;

  @Field(() => ID, { description: 'The code of its product.' })
  productCode!: string;

  @Field(() => String, { description: 'The Korean name.' })
  name!: string;

  @Field(() => Boolean, { description: 'False for a 표준형, which exists for comparison only.' })
  forSale!: boolean;

  @Field(() => PlanKindEnum, { description: 'Which terms it asks for.' })
  kind!: PlanKind;

  @Field(() => Boolean, { description: 'Whether it is paid at once, and so takes no `paymentYears`.' })
  singlePremium!: boolean;

  @Field(() => Boolean, { description: 'Whether it takes `units`, and its amounts are per 구좌.' })
  soldInUnits!: boolean;

  @Field(() => Boolean, { description: 'Whether an application needs the signed 확인서.' })
  needsConfirmation!: boolean;

  @Field(() => [OfferType], { description: 'The filed periods, ages and amounts.' })
  offers!: OfferType[];

  @Field(() => AnnuityOptionsType, { nullable: true, description: 'Null unless the plan is an annuity.' })
  annuity?: AnnuityOptionsType;

  @Field(() => [RiderType], { description: 'The riders that may be added.' })
  riders!: readonly RiderType[];

  @Field(() => PlanClausesType, { description: 'Where its rules are filed.' })
  clauses!: PlanClausesType;
}

@ObjectType('Product', {
  description: 'An insurance product, as its 사업방법서 files it.',
  simpleResolvers: true,
})
export class ProductType {
  @Field(() => ID, { description: 'For `TermsInput.product`.' })
  code!: string;

  @Field(() => String, { description: 'The Korean name.' })
  name!: string;

  @Field(() => String, { description: 'What it is for, in one Korean sentence.' })
  summary!: string;

  @Field(() => Int, { description: 'The least 만 나이 of the insured.' })
  minActualAge!: number;

  @Field(() => [SalesChannelEnum], {
    nullable: true,
    description: 'The channels that may apply for it; null means all. Anyone may quote it.',
  })
  channels?: readonly SalesChannel[];

  @Field(() => String, { nullable: true, description: 'The clause that limits the channels.' })
  channelsClause?: string;

  @Field(() => String, { nullable: true, description: 'The clause that allows 계약인수 기준.' })
  underwritingClause?: string;

  @Field(() => [PlanType], { description: 'Its plans, those for comparison only included.' })
  plans!: PlanType[];
}

@InputType({ description: 'Replaces the 계약인수 기준 of one plan.' })
export class SetUnderwritingLimitsInput {
  @Field(() => ID, { description: 'The product code.' })
  product!: string;

  @Field(() => ID, { description: 'The plan code.' })
  plan!: string;

  @Field(() => UnderwritingLimitsType, { nullable: true, description: 'Absent or empty: none.' })
  limits?: UnderwritingLimits;
}

@ObjectType({ description: 'The outcome of a change to a plan.' })
export class PlanPayload extends Payload {
  @Field(() => PlanType, { nullable: true, description: 'Null when refused.' })
  plan?: PlanType;
}
