import { Field, ID, InputType, Int, ObjectType } from 'type-graphql';
import type { LocalDate } from '../../../../shared/dates';
import type { Action, Receipt, Valuation } from '../../../engine/model/ledger';
import {
  connectionOf,
  defineEnum,
  type Instant,
  InstantScalar,
  LocalDateScalar,
  Payload,
} from '../../../platform';
import type { Contract } from '../../contracts/entities';
import { ContractType } from '../../contracts/graphql/contract-types';
import type { EntrySource, LedgerEntry } from '../entities';
import type { PostRequest, ReverseRequest } from '../posting';
import { TransactionInput } from './action-input-types';
import { ActionType, ReceiptType } from './action-types';
import { ValuationType } from './valuation-types';

const TransactionSourceEnum = defineEnum<EntrySource>(
  'TransactionSource',
  'How an entry reached the ledger.',
  {
    APPROVAL: 'The first premium, recorded on approval.',
    MANUAL: '`postTransaction` or `reverseTransaction`.',
    BANK: "A bank's file of receipts, or the contract's 가수금.",
    CYCLE: 'The daily cycle.',
  },
);

@ObjectType('Transaction', { description: 'A row of the ledger: a transaction, or the reversal of one.' })
export class TransactionType {
  @Field(() => ID, { description: 'For `reverseTransaction`.' })
  id!: string;

  @Field(() => Int, { description: "Its place in the order entered, from 1, in the contract's ledger." })
  sequence!: number;

  @Field(() => LocalDateScalar, {
    description: 'When it takes effect. A reversal has the date of what it undoes.',
  })
  date!: LocalDate;

  @Field(() => ActionType, { description: 'What was done, or for a reversal undone.' })
  action!: Action;

  @Field(() => String, { nullable: true, description: 'For a reversal: why.' })
  reason?: string;

  @Field(() => TransactionSourceEnum, { description: 'How it reached the ledger.' })
  source!: EntrySource;

  @Field(() => InstantScalar, { description: 'When it was entered.' })
  postedAt!: Instant;
}

export const TransactionConnection = connectionOf('Transaction', () => TransactionType);

@ObjectType({ description: 'The outcome of a change that a later entry may stand in the way of.' })
export class LedgerPayload extends Payload {
  @Field(() => TransactionType, {
    nullable: true,
    description: 'The later entry that the change would make break a rule, where that is why it is refused.',
  })
  blockedBy?: LedgerEntry;
}

@ObjectType({ description: 'The outcome of a posting or a reversal.' })
export class TransactionPayload extends LedgerPayload {
  @Field(() => TransactionType, { nullable: true, description: 'The new row. Null when refused.' })
  transaction?: LedgerEntry;

  @Field(() => ContractType, { nullable: true, description: 'As it now stands. Null when refused.' })
  contract?: Contract;
}

@ObjectType({ description: 'What posting a transaction would do. When it is refused, the rest is null.' })
export class TransactionPreview extends LedgerPayload {
  @Field(() => ReceiptType, { nullable: true, description: 'The cash that it would move.' })
  receipt?: Receipt;

  @Field(() => ValuationType, { nullable: true, description: 'The contract today, without it.' })
  before?: Valuation;

  @Field(() => ValuationType, { nullable: true, description: 'The contract today, with it.' })
  after?: Valuation;
}

const KEY = 'A repeat with the same key returns the first result. A refusal leaves the key unused.';

@InputType({ description: 'A transaction for a real contract.' })
export class PostTransactionInput implements PostRequest {
  @Field(() => ID, { description: 'An approved contract.' })
  contractId!: string;

  @Field(() => TransactionInput, { description: 'Dated from the contract date to today.' })
  transaction!: TransactionInput;

  @Field(() => String, { description: KEY })
  idempotencyKey!: string;
}

@InputType({ description: 'Undoes a transaction, as if it had never been posted.' })
export class ReverseTransactionInput implements ReverseRequest {
  @Field(() => ID, { description: 'A transaction that is no reversal and has none.' })
  transactionId!: string;

  @Field(() => String, { description: 'Why, in at most 500 characters.' })
  reason!: string;

  @Field(() => String, { description: KEY })
  idempotencyKey!: string;
}
