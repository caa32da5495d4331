import { Field, ObjectType } from 'type-graphql';
import type { LocalDate } from '../../../../shared/dates';
import type { Won } from '../../../../shared/money';
import type { Violation } from '../../../../shared/violations';
import { connectionOf, defineEnum, LocalDateScalar, ViolationType, WonScalar } from '../../../platform';
import type { Customer } from '../../../sales/customers/entities';
import { CustomerType } from '../../../sales/customers/graphql/types';
import type { SavedQuote } from '../../../sales/quotes/entities';
import { SavedQuoteType } from '../../../sales/quotes/graphql/types';

export const DueKindEnum = defineEnum('DueKind', 'What is due on a contract in force.', {
  UNPAID_PREMIUM: 'A premium is past its due day.',
  MATURITY: 'It matures, or its annuity starts, within 30 days.',
  INDEX_CHOICE: 'The choice for the next evaluation year closes within 30 days.',
  REDUCTION_REQUEST: 'A request for a 감액 awaits its answer. It stays listed after its last day.',
});
export type DueKind = keyof typeof DueKindEnum;

@ObjectType({ description: "What needs doing in the caller's book; for an admin, in every book." })
export class Agenda {
  @Field(() => LocalDateScalar, { description: 'The business date that it is for.' })
  today!: LocalDate;
}

@ObjectType({ description: "A customer's latest terms, priced today and on their 상령일 at today's rates." })
export class PremiumChange {
  @Field(() => SavedQuoteType, { description: 'Their latest quote as the insured.' })
  savedQuote!: SavedQuote;

  @Field(() => WonScalar, { description: 'The premium payable for a contract made today.' })
  before!: Won;

  @Field(() => WonScalar, {
    nullable: true,
    description: 'The same from the 상령일. Null if it is then refused.',
  })
  after?: Won;

  @Field(() => WonScalar, {
    nullable: true,
    description: '`after` less `before`; 0 where age sets no premium.',
  })
  rise?: Won;

  @Field(() => [ViolationType], { description: 'The rules that the terms will break from the 상령일.' })
  violations!: Violation[];
}

@ObjectType({ description: 'A customer whose 보험나이 is about to rise.' })
export class AgeChange {
  @Field(() => CustomerType, { description: 'The customer.' })
  customer!: Customer;

  @Field(() => LocalDateScalar, { description: '상령일.' })
  date!: LocalDate;
}

@ObjectType({ description: 'A contract with something due.' })
export class ContractDue {
  contractId!: string;

  @Field(() => LocalDateScalar, {
    description:
      'The due day of the oldest unpaid premium, the maturity or annuity start, or the last day to choose or answer.',
  })
  date!: LocalDate;

  @Field(() => LocalDateScalar, {
    nullable: true,
    description: 'The last day to pay under a running 납입최고.',
  })
  graceEnds?: LocalDate;
}

export const AgeChangeConnection = connectionOf('AgeChange', () => AgeChange);
export const ContractDueConnection = connectionOf('ContractDue', () => ContractDue);
