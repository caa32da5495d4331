import { Field, ID, Int, ObjectType } from 'type-graphql';
import type { ContractStatus } from '../../../../shared/contract-status';
import type { Won } from '../../../../shared/money';
import { type Instant, InstantScalar, WonScalar } from '../../../platform';
import type { BookGroup, BookOverview, BookTotals, ReviewQueue } from '../overview';
import { ContractStatusEnum } from './contract-types';

@ObjectType('BookTotals', { description: 'The size of a part of the book.' })
class BookTotalsType implements BookTotals {
  @Field(() => Int, { description: 'How many applications and contracts.' })
  count!: number;

  @Field(() => WonScalar, {
    description: "One month's agreed premium of each monthly contract, paid up or not.",
  })
  monthlyPremium!: Won;

  @Field(() => WonScalar, { description: 'The single premiums.' })
  singlePremium!: Won;

  @Field(() => WonScalar, { description: 'The sums insured.' })
  sumInsured!: Won;
}

@ObjectType('StatusTotals', { description: 'All contracts of one status.' })
class StatusTotalsType extends BookTotalsType {
  @Field(() => ContractStatusEnum, { description: 'The status.' })
  status!: ContractStatus;
}

@ObjectType('BookGroup', { description: 'The contracts of one product and status.' })
class BookGroupType extends StatusTotalsType implements BookGroup {
  @Field(() => ID, { description: 'The code of the product.' })
  productCode!: string;

  @Field(() => String, { description: 'The name of the product.' })
  productName!: string;
}

@ObjectType('BookOverview', {
  description: 'Counts and totals of the whole book. Empty groups are left out.',
})
export class BookOverviewType implements BookOverview {
  @Field(() => [BookGroupType], { description: 'By product, then status.' })
  groups!: BookGroupType[];

  @Field(() => [StatusTotalsType], { description: 'By status, over all products.' })
  byStatus!: StatusTotalsType[];

  @Field(() => BookTotalsType, { description: 'Everything, whatever its status.' })
  total!: BookTotalsType;

  @Field(() => BookTotalsType, { description: 'The contracts that are in force or pay an annuity.' })
  running!: BookTotalsType;
}

@ObjectType('ReviewQueue', {
  description: 'How long applications have waited since their latest submission.',
})
export class ReviewQueueType implements ReviewQueue {
  @Field(() => Int, { description: 'How many are waiting.' })
  count!: number;

  @Field(() => InstantScalar, { nullable: true, description: 'Null when none is waiting.' })
  oldestSubmittedAt!: Instant | null;

  @Field(() => Int, { nullable: true, description: 'In whole days of 24 hours. Null when none is waiting.' })
  longestWaitDays!: number | null;

  @Field(() => Int, { description: 'How many have waited a day or more.' })
  overOneDay!: number;

  @Field(() => Int, { description: 'How many have waited three days or more.' })
  overThreeDays!: number;

  @Field(() => Int, { description: 'How many have waited seven days or more.' })
  overSevenDays!: number;
}
