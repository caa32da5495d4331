import { Field, ID, InputType, ObjectType } from 'type-graphql';
import type { LocalDate } from '../../../../shared/dates';
import type { Sex } from '../../../engine/model/terms';
import { connectionOf, type Instant, InstantScalar, LocalDateScalar, Payload } from '../../../platform';
import { SexEnum } from '../../../pricing/catalog/graphql/enum-types';
import type { Customer } from '../entities';
import { PersonType } from './person-types';

@ObjectType('Customer', { description: "A person in an agent's book.", simpleResolvers: true })
export class CustomerType {
  @Field(() => ID, { description: 'Identifies the customer.' })
  id!: string;

  @Field(() => String, { description: 'The full name.' })
  name!: string;

  @Field(() => LocalDateScalar, { description: 'The date of birth.' })
  birthDate!: LocalDate;

  @Field(() => SexEnum, { nullable: true, description: 'Null until it is entered or the person is quoted.' })
  sex?: Sex;

  @Field(() => String, { nullable: true, description: 'Digits only, such as "01012345678".' })
  phone?: string;

  @Field(() => String, { nullable: true, description: "The agent's own note." })
  memo?: string;

  @Field(() => InstantScalar, { description: 'When the customer was added.' })
  createdAt!: Instant;
}

export const CustomerConnection = connectionOf('Customer', () => CustomerType);

@InputType({ description: 'All the details of a customer. An absent one is cleared.' })
export class CustomerInput extends PersonType {
  @Field(() => SexEnum, { nullable: true, description: 'Needed to quote for the customer.' })
  sex?: Sex;

  @Field(() => String, { nullable: true, description: 'A Korean phone number, with or without hyphens.' })
  phone?: string;

  @Field(() => String, { nullable: true, description: 'A note of at most 1,000 characters.' })
  memo?: string;
}

@ObjectType({ description: 'The outcome of adding or changing a customer.' })
export class CustomerPayload extends Payload {
  @Field(() => CustomerType, { nullable: true, description: 'Null when refused.' })
  customer?: Customer;
}
