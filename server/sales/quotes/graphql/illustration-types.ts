import { Field, Int, ObjectType } from 'type-graphql';
import type { Rate, Won } from '../../../../shared/money';
import type {
  AnnuityIllustration,
  IllustrationRow,
  ScenarioKind,
  SurrenderComparison,
} from '../../../engine/model/quote';
import type { AnnuityForm } from '../../../engine/model/terms';
import { defineEnum, RateScalar, WonScalar } from '../../../platform';
import { AnnuityFormEnum } from '../../../pricing/catalog/graphql/enum-types';

export const ScenarioKindEnum = defineEnum<ScenarioKind>('ScenarioKind', 'The rates that figures assume.', {
  GUARANTEED: 'The minimum guarantee.',
  AVERAGE: "The lower of the current 공시이율 and the contract year's 평균공시이율.",
  CURRENT: 'The current 공시이율.',
  INDEX_ASSUMED: 'The current 공시이율, with the index rate that the request assumed.',
  FIXED: 'The applied rate of whole life, which does not vary.',
  CUSTOM: 'The rates that the request named.',
});

@ObjectType('IllustrationRow', {
  description: "A contract on a monthiversary, before that day's premium.",
  simpleResolvers: true,
})
export class IllustrationRowType implements IllustrationRow {
  @Field(() => Int, { description: 'Months since the contract date.' })
  months!: number;

  @Field(() => WonScalar, { description: 'Base premiums after discount, plus top-ups. Riders are left out.' })
  premiumsPaid!: Won;

  @Field(() => WonScalar, { description: 'Withdrawals to date, without fees.' })
  withdrawn!: Won;

  @Field(() => WonScalar, {
    description: 'The surrender value that 감액 and part conversions have released. `refundRatio` counts it.',
  })
  partSurrendered!: Won;

  @Field(() => WonScalar, { description: '계약자적립액.' })
  accountValue!: Won;

  @Field(() => WonScalar, { description: '해약환급금, before loans are netted.' })
  surrenderValue!: Won;

  @Field(() => RateScalar, { description: '환급률: surrender value over premiums paid, cut at 4 places.' })
  refundRatio!: Rate;

  @Field(() => WonScalar, { description: 'What the main contract pays on death.' })
  deathBenefit!: Won;

  @Field(() => WonScalar, { description: 'Loans owed, with interest.' })
  loanBalance!: Won;
}

@ObjectType('AnnuityIllustration', { description: 'What an annuity pays.', simpleResolvers: true })
class AnnuityIllustrationType implements AnnuityIllustration {
  @Field(() => AnnuityFormEnum, { description: 'The form of payment.' })
  form!: AnnuityForm;

  @Field(() => Int, { nullable: true, description: 'Years guaranteed or paid. Null for INHERITANCE.' })
  years?: number;

  @Field(() => WonScalar, { description: 'The accounts on the start day, net of loans.' })
  fund!: Won;

  @Field(() => WonScalar, { description: '노후행복자금: the part of the fund that is set aside.' })
  reserve!: Won;

  @Field(() => WonScalar, {
    description: 'The first yearly payment, made in advance. Later ones follow the 공시이율.',
  })
  yearlyAmount!: Won;
}

@ObjectType('Illustration', {
  description: 'The course of a contract under one scenario.',
  simpleResolvers: true,
})
export class IllustrationType {
  @Field(() => ScenarioKindEnum, { description: 'The rates assumed.' })
  scenario!: ScenarioKind;

  @Field(() => String, { description: 'The Korean heading, such as "최저보증이율 가정".' })
  label!: string;

  @Field(() => RateScalar, {
    nullable: true,
    description:
      'The constant 공시이율 assumed, before the minimum guarantee. Null for GUARANTEED and FIXED.',
  })
  declaredRate?: Rate;

  @Field(() => RateScalar, { nullable: true, description: 'The 주가지수연동이율 assumed for every year.' })
  indexRate?: Rate;

  @Field(() => Int, { description: 'The last month with a row: maturity, annuity start or age 110.' })
  lastMonth!: number;

  @Field(() => AnnuityIllustrationType, { nullable: true, description: 'For annuities only.' })
  annuity?: AnnuityIllustration;
}

@ObjectType('ComparisonRow', { description: 'Both forms on one anniversary.', simpleResolvers: true })
export class ComparisonRowType {
  @Field(() => Int, { description: 'Years since the contract date.' })
  years!: number;

  @Field(() => IllustrationRowType, { description: 'The 50% form.' })
  reduced!: IllustrationRow;

  @Field(() => IllustrationRowType, { description: 'The 표준형.' })
  standard!: IllustrationRow;
}

@ObjectType('SurrenderComparison', { description: 'The 50% form beside its 표준형.', simpleResolvers: true })
export class SurrenderComparisonType implements SurrenderComparison {
  @Field(() => WonScalar, { description: 'The monthly premium of the 50% form.' })
  reducedPremium!: Won;

  @Field(() => WonScalar, { description: 'The monthly premium of the 표준형.' })
  standardPremium!: Won;

  @Field(() => [ComparisonRowType], { description: 'Years 1, 3, 5, 6, 7, 10, 20, 30 and 50.' })
  rows!: ComparisonRowType[];
}
