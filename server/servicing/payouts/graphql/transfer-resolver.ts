import { Arg, Args, Ctx, FieldResolver, Mutation, Query, Resolver, Root } from 'type-graphql';
import {
  ActorType,
  Allow,
  type Context,
  COST,
  Length,
  loadActor,
  orViolations,
  type Page,
  PageArgs,
} from '../../../platform';
import { Payout, type Transfer, type TransferList } from '../entities';
import { loadPayout } from '../store';
import { createTransferList, listTransferLists, MOST_ON_A_LIST, transfersOn } from '../transfer-lists';
import { recordTransfers, returnTransfer } from '../transfer-results';
import {
  CreateTransferListInput,
  RecordTransfersInput,
  ReturnTransferInput,
  TransferListConnection,
  TransferListPayload,
  TransferListType,
  TransferType,
} from './transfer-types';
import { PayoutType } from './types';

@Resolver(() => TransferListType)
export class TransferListResolver {
  @Allow('ADMIN')
  @Query(() => TransferListConnection, { description: 'Transfer lists, newest first.' })
  transferLists(
    @Ctx() ctx: Context,
    @Args(() => PageArgs) page: PageArgs,
    @Arg('isOpen', () => Boolean, { nullable: true, description: 'Whether some result is still lacking.' })
    isOpen?: boolean,
  ): Promise<Page<TransferList>> {
    return listTransferLists(ctx, page, isOpen);
  }

  @Allow('ADMIN')
  @Mutation(() => TransferListPayload, {
    complexity: COST.heavy,
    description: 'Fixes the amounts of ready payouts as of today, and lists them for the bank.',
  })
  createTransferList(
    @Ctx() ctx: Context,
    @Arg('input', () => CreateTransferListInput, { description: 'What to do.' })
    input: CreateTransferListInput,
  ): Promise<TransferListPayload> {
    return orViolations('list', createTransferList(ctx, input));
  }

  @Allow('ADMIN')
  @Mutation(() => TransferListPayload, {
    complexity: COST.heavy,
    description: 'Marks transfers paid or failed. A repeat changes nothing.',
  })
  recordTransfers(
    @Ctx() ctx: Context,
    @Arg('input', () => RecordTransfersInput, { description: 'What to do.' }) input: RecordTransfersInput,
  ): Promise<TransferListPayload> {
    return orViolations('list', recordTransfers(ctx, input));
  }

  @Allow('ADMIN')
  @Mutation(() => TransferListPayload, {
    complexity: COST.valuation,
    description: 'Marks a paid transfer as having come back, so that it is owed again.',
  })
  returnTransfer(
    @Ctx() ctx: Context,
    @Arg('input', () => ReturnTransferInput, { description: 'What to do.' }) input: ReturnTransferInput,
  ): Promise<TransferListPayload> {
    return orViolations('list', returnTransfer(ctx, input));
  }

  @Length(MOST_ON_A_LIST)
  @FieldResolver(() => [TransferType], { complexity: COST.valuation, description: 'Its lines.' })
  async transfers(@Ctx() ctx: Context, @Root() { id }: TransferList): Promise<Transfer[]> {
    return (await transfersOn(ctx, id)) ?? [];
  }

  @FieldResolver(() => ActorType, { description: 'Who made it.' })
  madeBy(@Ctx() ctx: Context, @Root() { madeById }: TransferList): Promise<ActorType> {
    return loadActor(ctx, madeById);
  }

  @FieldResolver(() => String, {
    description: 'Downloads the transfers that have no result yet. With .xlsx for .csv, the same for Excel.',
  })
  csvUrl(@Root() { id }: TransferList): string {
    return `/documents/transfer-lists/${id}.csv`;
  }
}

@Resolver(() => TransferType)
export class TransferResolver {
  @FieldResolver(() => PayoutType, { description: 'What it pays.' })
  payout(@Ctx() ctx: Context, @Root() { payoutId }: Transfer): Promise<Payout | undefined> {
    return loadPayout(ctx, payoutId);
  }
}
