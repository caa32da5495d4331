import { Field, ID, ObjectType } from 'type-graphql';
import type { LocalDate } from '../../../../shared/dates';
import type { Won } from '../../../../shared/money';
import { defineEnum, LocalDateScalar, Payload, WonScalar } from '../../../platform';
import type { CashAccount } from '../../../servicing/cash/accounts';

const AccountEnum = defineEnum<CashAccount>('CashAccount', 'An account of the cash book.', {
  BANK: 'Cash in and out.',
  LOANS: '보험계약대출 with its interest.',
  RECEIVABLE: 'Sums to recover.',
  SUSPENSE: '가수금.',
  PAYABLE: 'Payouts that are not paid yet.',
  TAX: 'Tax withheld.',
  RESERVE: 'Account values.',
  RESULT: 'The other side of whatever contracts bring and cost.',
});

@ObjectType('AccountMovement', { description: "One kind of an account's movements in one product." })
class AccountMovementType {
  @Field(() => String, { description: 'A `PayoutKind`, an `ActionKind` or another stable word.' })
  kind!: string;

  @Field(() => String, { description: 'Its Korean name.' })
  label!: string;

  @Field(() => ID, { nullable: true, description: 'Null for money that belongs to no contract.' })
  productCode?: string | null;

  @Field(() => String, { nullable: true, description: 'The name of that product.' })
  productName?: string | null;

  @Field(() => WonScalar, { description: 'For BANK, cash in.' })
  increase!: Won;

  @Field(() => WonScalar, { description: 'For BANK, cash out.' })
  decrease!: Won;
}

@ObjectType('RollForward', {
  description: 'An account over a period: opening + increase − decrease = closing.',
})
class RollForwardType {
  @Field(() => AccountEnum, { description: 'Which.' })
  account!: CashAccount;

  @Field(() => String, { description: 'Its Korean name.' })
  name!: string;

  @Field(() => WonScalar, { description: 'At the start of the first day.' })
  opening!: Won;

  @Field(() => WonScalar, { description: 'The total of its movements.' })
  increase!: Won;

  @Field(() => WonScalar, { description: 'The total of its movements.' })
  decrease!: Won;

  @Field(() => WonScalar, { description: 'At the end of the last day.' })
  closing!: Won;

  @Field(() => [AccountMovementType], { description: 'By kind and product.' })
  movements!: AccountMovementType[];
}

@ObjectType('CashReport', { description: 'The cash book over a period.' })
export class CashReportType {
  @Field(() => LocalDateScalar, { description: 'The first day.' })
  from!: LocalDate;

  @Field(() => LocalDateScalar, { description: 'The last day.' })
  to!: LocalDate;

  @Field(() => Boolean, { description: 'Whether all of it lies in closed months, and so never changes.' })
  isClosed!: boolean;

  @Field(() => [RollForwardType], { description: 'Every account.' })
  accounts!: RollForwardType[];

  @Field(() => [String], {
    description: 'Korean: up to 20 contracts that lack market data, and are left out of RESERVE and LOANS.',
  })
  unvalued!: string[];
}

@ObjectType({ description: 'The outcome of closing a month.' })
export class CloseMonthPayload extends Payload {
  @Field(() => LocalDateScalar, { nullable: true, description: 'Its last day. Null when refused.' })
  closedThrough?: LocalDate | null;
}
