import { Field, InputType, ObjectType } from 'type-graphql';
import type { LocalDate } from '../../../../shared/dates';
import { LocalDateScalar } from '../../../platform';
import type { Person } from '../person';

@ObjectType('Person', { description: 'A party to a quote or contract.', simpleResolvers: true })
@InputType('PersonInput', { description: 'A party to a quote or contract. Never send a 주민등록번호.' })
export class PersonType implements Person {
  @Field(() => String, { description: 'The full name, in at most 100 characters.' })
  name!: string;

  @Field(() => LocalDateScalar, { description: 'The date of birth.' })
  birthDate!: LocalDate;
}
