import { Field, InputType, Int, ObjectType } from 'type-graphql';
import type { LocalDate } from '../../../../shared/dates';
import type { Won } from '../../../../shared/money';
import type { Violation } from '../../../../shared/violations';
import type { Choice, Eligibility } from '../../../engine/advice';
import type { Sex } from '../../../engine/model/terms';
import { LocalDateScalar, ViolationType, WonScalar } from '../../../platform';
import { SexEnum } from './enum-types';

@InputType({ description: 'The person to be insured, and when.' })
export class InsuredInput {
  @Field(() => LocalDateScalar, { description: 'Of the insured.' })
  birthDate!: LocalDate;

  @Field(() => SexEnum, { description: 'Of the insured.' })
  sex!: Sex;

  @Field(() => LocalDateScalar, { nullable: true, description: 'Default: today in Seoul.' })
  contractDate?: LocalDate;
}

@ObjectType('Choice', {
  description: 'Periods that one person may take, with the ranges that go with them.',
  simpleResolvers: true,
})
class ChoiceType implements Choice {
  @Field(() => Int, { nullable: true, description: '보험기간. Null for whole life and annuities.' })
  termYears?: number;

  @Field(() => Int, { nullable: true, description: '납입기간. Null for a single premium.' })
  paymentYears?: number;

  @Field(() => WonScalar, {
    description: 'The least base premium (per 구좌 where sold so), or for whole life the least sum insured.',
  })
  minAmount!: Won;

  @Field(() => WonScalar, { nullable: true, description: 'The greatest such amount, where there is one.' })
  maxAmount?: Won;

  @Field(() => Int, { nullable: true, description: 'The earliest annuity start age. Annuities only.' })
  minStartAge?: number;

  @Field(() => Int, { nullable: true, description: 'The latest annuity start age. Annuities only.' })
  maxStartAge?: number;

  @Field(() => Int, { nullable: true, description: '주가지수연동기간 in years.' })
  indexYears?: number;
}

@ObjectType('Eligibility', {
  description: 'What one person may choose from a plan, under its filing and the 계약인수 기준.',
  simpleResolvers: true,
})
export class EligibilityType implements Eligibility {
  @Field(() => [ViolationType], { description: 'Why the person cannot take the plan. Empty if they can.' })
  violations!: Violation[];

  @Field(() => [ChoiceType], { description: 'One for each pair of periods that is open to them.' })
  choices!: Choice[];
}
