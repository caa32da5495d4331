import { Field, ID, InputType, Int, ObjectType } from 'type-graphql';
import type { LocalDate } from '../../../../shared/dates';
import type { Rate, Won } from '../../../../shared/money';
import type { Terms } from '../../../engine/model/terms';
import {
  connectionOf,
  type Instant,
  InstantScalar,
  LocalDateScalar,
  Payload,
  RateScalar,
  RetriableInput,
  WonScalar,
} from '../../../platform';
import { PersonType } from '../../customers/graphql/person-types';
import type { Person } from '../../customers/person';
import type { SavedQuote } from '../entities';
import { TermsInput, TermsType } from './terms-types';

@ObjectType('SavedQuote', {
  description: 'A quote as the customer saw it. Later rates and bases do not change it.',
  simpleResolvers: true,
})
export class SavedQuoteType {
  @Field(() => ID, { description: 'Identifies the saved quote.' })
  id!: string;

  @Field(() => String, { description: '설계번호, such as "Q2026-000012".' })
  number!: string;

  @Field(() => String, { nullable: true, description: "Its owner's own reference, such as an order number." })
  reference?: string;

  @Field(() => TermsType, { description: 'What was priced.' })
  terms!: Terms;

  @Field(() => RateScalar, { nullable: true, description: 'The rate of its INDEX_ASSUMED scenario, if any.' })
  indexRate?: Rate;

  @Field(() => Int, { description: '보험나이 of the insured on the contract date.' })
  insuranceAge!: number;

  @Field(() => WonScalar, { description: 'As in `quote`, which a list need not load for it.' })
  sumInsured!: Won;

  @Field(() => WonScalar, { description: 'As in `quote`, which a list need not load for it.' })
  premiumPayable!: Won;

  @Field(() => LocalDateScalar, { description: 'The business date on which it was saved.' })
  savedOn!: LocalDate;

  @Field(() => InstantScalar, { description: 'When it was saved, in real time.' })
  createdAt!: Instant;
}

export const SavedQuoteConnection = connectionOf('SavedQuote', () => SavedQuoteType);

@InputType({ description: 'Terms to save, and whom they are for.' })
export class SaveQuoteInput extends RetriableInput {
  @Field(() => TermsInput, { description: 'What to price.' })
  terms!: TermsInput;

  @Field(() => PersonType, { description: 'Also the insured, unless `insured` names another.' })
  policyholder!: Person;

  @Field(() => PersonType, {
    nullable: true,
    description: "Another insured, whose birth date is the terms'.",
  })
  insured?: Person;

  @Field(() => RateScalar, { nullable: true, description: 'Adds the INDEX_ASSUMED scenario.' })
  indexRate?: Rate;

  @Field(() => ID, {
    nullable: true,
    description:
      "The policyholder's customer record. Default: the caller's of that name and birth date, made if new.",
  })
  customerId?: string;

  @Field(() => String, { nullable: true, description: "The policyholder's phone, for the customer record." })
  phone?: string;

  @Field(() => String, {
    nullable: true,
    description:
      'Your own reference, such as an order number: up to 200 characters, not necessarily unique. An application inherits it.',
  })
  reference?: string;
}

@ObjectType({ description: 'The outcome of saving a quote.' })
export class SaveQuotePayload extends Payload {
  @Field(() => SavedQuoteType, { nullable: true, description: 'Null when refused.' })
  savedQuote?: SavedQuote;
}

@InputType({ description: 'Narrows a list of saved quotes. All given conditions must hold.' })
export class SavedQuoteFilter {
  @Field(() => String, { nullable: true, description: "Part of the number, or of a party's name." })
  search?: string;

  @Field(() => ID, { nullable: true, description: 'Only this product.' })
  product?: string;

  @Field(() => ID, { nullable: true, description: 'Only this customer.' })
  customerId?: string;

  @Field(() => String, { nullable: true, description: 'Only those with exactly this reference.' })
  reference?: string;

  @Field(() => Boolean, {
    nullable: true,
    description: 'Only plans that need the 확인서, or only the others.',
  })
  needsConfirmation?: boolean;
}
