import { Field, ID, InputType, Int, ObjectType } from 'type-graphql';
import type { LocalDate } from '../../../../shared/dates';
import type { Rate, Won } from '../../../../shared/money';
import type { AnnuityForm, AnnuityTerms, RiderTerms, Sex } from '../../../engine/model/terms';
import { LocalDateScalar, RateScalar, WonScalar } from '../../../platform';
import { AnnuityFormEnum, SexEnum } from '../../../pricing/catalog/graphql/enum-types';

@ObjectType('AnnuityTerms', { description: 'When and how the annuity is paid.', simpleResolvers: true })
@InputType('AnnuityInput', { description: 'When and how the annuity is to be paid.' })
class AnnuityTermsType implements AnnuityTerms {
  @Field(() => Int, { description: 'The 보험나이 at which payments start.' })
  startAge!: number;

  @Field(() => AnnuityFormEnum, { description: 'The form of payment.' })
  form!: AnnuityForm;

  @Field(() => Int, { nullable: true, description: 'Years guaranteed (LIFE) or paid (CERTAIN). Default 10.' })
  years?: number;

  @Field(() => RateScalar, { nullable: true, description: '노후행복자금 선택비율. Default 0.' })
  reserveRatio?: Rate;
}

@ObjectType('RiderTerms', { description: 'A chosen protection rider.', simpleResolvers: true })
@InputType('RiderInput', { description: 'A protection rider to add.' })
class RiderTermsType implements RiderTerms {
  @Field(() => ID, { description: "One of the plan's `riders`." })
  code!: string;

  @Field(() => WonScalar, { description: "The rider's own 보험가입금액." })
  sumInsured!: Won;
}

// Also an object type, so that `Terms` inherits its fields.
@ObjectType()
@InputType({ description: "What the customer asks for. A plan's `kind` says which fields it takes." })
export class TermsInput {
  @Field(() => ID, { description: 'The product code.' })
  product!: string;

  @Field(() => ID, { description: 'The plan code.' })
  plan!: string;

  @Field(() => LocalDateScalar, { description: 'Of the insured.' })
  birthDate!: LocalDate;

  @Field(() => SexEnum, { description: 'Of the insured.' })
  sex!: Sex;

  @Field(() => LocalDateScalar, { nullable: true, description: 'Default: today in Seoul.' })
  contractDate?: LocalDate;

  @Field(() => Int, { nullable: true, description: '보험기간. Absent for whole life and annuities.' })
  termYears?: number;

  @Field(() => Int, { nullable: true, description: '납입기간. Absent for a single premium.' })
  paymentYears?: number;

  @Field(() => WonScalar, {
    nullable: true,
    description: 'Before any discount. Absent for whole life, which is priced from `sumInsured`.',
  })
  basePremium?: Won;

  @Field(() => WonScalar, { nullable: true, description: '보험가입금액, for whole life only.' })
  sumInsured?: Won;

  @Field(() => Int, { nullable: true, description: '구좌, for money-plan. Default 1.' })
  units?: number;

  @Field(() => AnnuityTermsType, { nullable: true, description: 'For annuities only.' })
  annuity?: AnnuityTerms;

  @Field(() => [RiderTermsType], {
    nullable: true,
    description: 'Protection riders, where the plan has some.',
  })
  riders?: RiderTerms[];

  @Field(() => LocalDateScalar, {
    nullable: true,
    description: '주가지수평가기간 시작일, where the company set a day before the first monthiversary.',
  })
  indexStartDate?: LocalDate;
}

@ObjectType('Terms', {
  description: 'The terms that were priced, in the shape of `TermsInput`.',
  simpleResolvers: true,
})
export class TermsType extends TermsInput {
  @Field(() => LocalDateScalar, { description: '계약일.' })
  override contractDate?: LocalDate = undefined;
}
