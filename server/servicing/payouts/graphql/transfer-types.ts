import { Field, ID, InputType, ObjectType } from 'type-graphql';
import type { LocalDate } from '../../../../shared/dates';
import type { Won } from '../../../../shared/money';
import { connectionOf, defineEnum, LocalDateScalar, Payload, WonScalar } from '../../../platform';
import type { TransferList, TransferStatus } from '../entities';

const TransferStatusEnum = defineEnum<TransferStatus>(
  'TransferStatus',
  'What the bank did with a transfer.',
  {
    SENT: 'No result is recorded yet.',
    PAID: 'It went through.',
    FAILED: 'It failed or came back, and its payout waits for a payee again.',
  },
);

@ObjectType('Transfer', { description: "One payee's line on a transfer list." })
export class TransferType {
  @Field(() => ID, { description: 'Identifies it.' })
  id!: string;

  @Field(() => String, { description: 'The holder of the account.' })
  name!: string;

  @Field(() => String, { description: 'The bank.' })
  bank!: string;

  @Field(() => String, { description: 'The account number.' })
  account!: string;

  @Field(() => WonScalar, { description: 'After interest and tax.' })
  amount!: Won;

  @Field(() => TransferStatusEnum, { description: 'What became of it.' })
  status!: TransferStatus;

  @Field(() => String, { nullable: true, description: 'Why it failed.' })
  failure?: string | null;
}

@ObjectType('TransferList', { description: 'Payouts that go to the bank together.' })
export class TransferListType {
  @Field(() => ID, { description: 'Identifies it.' })
  id!: string;

  @Field(() => String, { description: 'Such as T2026-000001.' })
  number!: string;

  @Field(() => LocalDateScalar, { description: 'The day that it was made, up to which its interest runs.' })
  payOn!: LocalDate;
}

export const TransferListConnection = connectionOf('TransferList', () => TransferListType);

@ObjectType({ description: 'The outcome of a change to a transfer list.' })
export class TransferListPayload extends Payload {
  @Field(() => TransferListType, { nullable: true, description: 'Null when refused.' })
  list?: TransferList | null;
}

@InputType({ description: 'The payouts for a list.' })
export class CreateTransferListInput {
  @Field(() => [ID], { description: 'At most 200. Those that are not READY are left off.' })
  payoutIds!: string[];

  @Field(() => String, { description: 'A repeat with the same key changes nothing more.' })
  idempotencyKey!: string;
}

@InputType({ description: 'What the bank did with one transfer.' })
class TransferResultInput {
  @Field(() => ID, { description: 'The transfer.' })
  transferId!: string;

  @Field(() => String, { nullable: true, description: 'Why it failed. Without this, it was paid.' })
  failure?: string;
}

@InputType({ description: "The bank's results for all or part of a list." })
export class RecordTransfersInput {
  @Field(() => ID, { description: 'The list.' })
  listId!: string;

  @Field(() => LocalDateScalar, { nullable: true, description: 'The day of the transfers. Default today.' })
  date?: LocalDate;

  @Field(() => [TransferResultInput], { description: 'One for each transfer whose result is known.' })
  results!: TransferResultInput[];
}

@InputType({ description: 'A paid transfer that came back.' })
export class ReturnTransferInput {
  @Field(() => ID, { description: 'The transfer.' })
  transferId!: string;

  @Field(() => String, { description: 'Why.' })
  reason!: string;
}
