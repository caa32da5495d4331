import { Arg, Ctx, FieldResolver, ID, Mutation, Query, Resolver, Root } from 'type-graphql';
import type { Won } from '../../../../shared/money';
import { describeAction } from '../../../engine';
import type { Receipt } from '../../../engine/model/ledger';
import { ActorType, Allow, type Context, COST, loadActor, payloadOf, WonScalar } from '../../../platform';
import { CONTRACT_READERS } from '../../contracts/service';
import { BlockedByLaterEntry } from '../drafts';
import type { LedgerEntry } from '../entities';
import { postTransaction, previewTransaction, reverseTransaction } from '../posting';
import { currentCash, loadEntry, reversalOf } from '../transactions';
import { TransactionInput } from './action-input-types';
import { ActionType, ReceiptType } from './action-types';
import {
  type LedgerPayload,
  PostTransactionInput,
  ReverseTransactionInput,
  TransactionPayload,
  TransactionPreview,
  TransactionType,
} from './transaction-types';

function ledgerPayloadOf(work: Promise<object>): Promise<LedgerPayload> {
  return payloadOf(
    work.catch((error: unknown) => {
      if (error instanceof BlockedByLaterEntry)
        return { violations: error.violations, blockedBy: error.entry };
      throw error;
    }),
  );
}

@Resolver(() => TransactionType)
export class TransactionResolver {
  @Allow(...CONTRACT_READERS)
  @Query(() => TransactionPreview, {
    description: 'Decides a transaction as `postTransaction` would. Stores nothing.',
    complexity: COST.quote,
  })
  previewTransaction(
    @Ctx() ctx: Context,
    @Arg('contractId', () => ID, { description: 'An approved contract.' }) contractId: string,
    @Arg('transaction', () => TransactionInput, { description: 'What to try.' })
    transaction: TransactionInput,
  ): Promise<TransactionPreview> {
    return ledgerPayloadOf(previewTransaction(ctx, contractId, transaction));
  }

  @Allow('ADMIN', 'PARTNER:SERVICE')
  @Mutation(() => TransactionPayload, {
    description: 'Adds a transaction to the ledger. A backdated one acts as if it had come in date order.',
    complexity: COST.valuation,
  })
  postTransaction(
    @Ctx() ctx: Context,
    @Arg('input', () => PostTransactionInput, { description: 'What to post.' }) input: PostTransactionInput,
  ): Promise<TransactionPayload> {
    return ledgerPayloadOf(postTransaction(ctx, input));
  }

  @Allow('ADMIN', 'PARTNER:SERVICE')
  @Mutation(() => TransactionPayload, {
    description: 'Undoes a transaction with a new row. The first one stays in the ledger.',
    complexity: COST.valuation,
  })
  reverseTransaction(
    @Ctx() ctx: Context,
    @Arg('input', () => ReverseTransactionInput, { description: 'What to undo, and why.' })
    input: ReverseTransactionInput,
  ): Promise<TransactionPayload> {
    return ledgerPayloadOf(reverseTransaction(ctx, input));
  }

  /** How someone died, and what they did not tell, is health data. */
  @FieldResolver(() => ActionType)
  action(@Ctx() ctx: Context, @Root() { action }: LedgerEntry): object {
    const isSensitive = action.kind === 'claimDeath' || action.kind === 'endForNonDisclosure';
    return isSensitive && ctx.caller.role !== 'ADMIN'
      ? { ...action, cause: null, explanation: null }
      : action;
  }

  @FieldResolver(() => String, { description: 'The action in Korean, such as "중도인출 1,000,000원".' })
  label(@Root() entry: LedgerEntry): string {
    return describeAction(entry.action);
  }

  @FieldResolver(() => ReceiptType, {
    nullable: true,
    description:
      'Its cash as the ledger and rates now give it. Null for a reversal, a reversed entry, or where market data is lacking.',
  })
  async receipt(@Ctx() ctx: Context, @Root() entry: LedgerEntry): Promise<Receipt | undefined> {
    return (await currentCash(ctx, entry))?.receipt;
  }

  @FieldResolver(() => WonScalar, {
    nullable: true,
    description:
      'The cash in less the cash out of `postedReceipt`, less the same of `receipt`. Positive: the company owes the customer. Null with `receipt`.',
  })
  async difference(@Ctx() ctx: Context, @Root() entry: LedgerEntry): Promise<Won | undefined> {
    return (await currentCash(ctx, entry))?.difference;
  }

  @FieldResolver(() => ReceiptType, {
    nullable: true,
    description: 'Its cash when it was posted. Null for a reversal.',
  })
  postedReceipt(@Root() entry: LedgerEntry): Receipt | null {
    return entry.receipt;
  }

  @FieldResolver(() => ActorType, { description: 'Who entered it.' })
  postedBy(@Ctx() ctx: Context, @Root() entry: LedgerEntry): Promise<ActorType> {
    return loadActor(ctx, entry.actorId);
  }

  @FieldResolver(() => TransactionType, { nullable: true, description: 'For a reversal: what it undoes.' })
  async reverses(@Ctx() ctx: Context, @Root() { reversesId }: LedgerEntry): Promise<LedgerEntry | undefined> {
    return reversesId === null ? undefined : loadEntry(ctx, reversesId);
  }

  @FieldResolver(() => TransactionType, { nullable: true, description: 'The reversal that undid it.' })
  reversedBy(@Ctx() ctx: Context, @Root() entry: LedgerEntry): Promise<LedgerEntry | undefined> {
    return reversalOf(ctx, entry.id);
  }
}
