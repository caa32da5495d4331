import { Field, InputType, Int, ObjectType } from 'type-graphql';
import type { LocalDate } from '../../../../shared/dates';
import type { Rate } from '../../../../shared/money';
import type { IndexElection } from '../../../engine/model/terms';
import { LocalDateScalar, RateScalar } from '../../../platform';
import type { FirstIndexYear } from '../application/index-terms';

@ObjectType('IndexChoice', { description: 'The 연동이율 that an application chose.' })
@InputType('IndexChoiceInput', { description: 'The 연동이율 from the first evaluation year on.' })
export class IndexChoiceType implements IndexElection {
  @Field(() => Boolean, { description: 'True for the index, false for the 공시이율.' })
  linked!: boolean;

  @Field(() => Int, {
    nullable: true,
    description: 'With `linked`: a position in `FirstIndexYear.participations`, from 0. Default 0.',
  })
  participationOption?: number;
}

@ObjectType('FirstIndexYear', { description: 'The first 주가지수평가기간 of an application.' })
export class FirstIndexYearType implements FirstIndexYear {
  @Field(() => LocalDateScalar, { description: '주가지수평가기간 시작일.' })
  start!: LocalDate;

  @Field(() => Boolean, { description: 'Whether the company has withdrawn the index for that year.' })
  suspended!: boolean;

  @Field(() => [RateScalar], {
    description: 'The announced 참여율, the default first. Empty until announced.',
  })
  participations!: readonly Rate[];

  @Field(() => IndexChoiceType, {
    nullable: true,
    description:
      'As the application carried it. Null: the index at the default 참여율. The ledger holds later changes.',
  })
  choice?: IndexElection;

  @Field(() => String, { description: 'What that choice comes to, in Korean.' })
  description!: string;
}
