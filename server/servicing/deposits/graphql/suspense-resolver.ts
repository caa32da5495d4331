import { Arg, Args, Ctx, FieldResolver, ID, Mutation, Query, Resolver, Root } from 'type-graphql';
import { Allow, type Context, COST, orViolations, type Page, PageArgs, Payload } from '../../../platform';
import type { Deposit } from '../../cash/entities';
import type { Contract } from '../../contracts/entities';
import { ContractPayload, ContractType } from '../../contracts/graphql/contract-types';
import { requireContract } from '../../contracts/service';
import { PostTransactionInput } from '../../ledger/graphql/transaction-types';
import { PayoutPayload } from '../../payouts/graphql/types';
import { applySuspense } from '../apply';
import { assignDeposit, cancelRefund, listHeld, recordDeposit, refundDeposit, voidDeposit } from '../desk';
import { type Suggestion, suggestionsFor } from '../suggestions';
import {
  AssignDepositInput,
  DepositConnection,
  DepositSuggestion,
  DepositType,
  RecordDepositInput,
  RefundDepositInput,
  VoidDepositInput,
} from './suspense-types';

@Resolver(() => DepositType)
export class SuspenseResolver {
  @Allow('ADMIN')
  @Query(() => DepositConnection, { description: 'The deposits that wait as 가수금, oldest first.' })
  heldDeposits(
    @Ctx() ctx: Context,
    @Args(() => PageArgs) page: PageArgs,
    @Arg('contractId', () => ID, { nullable: true, description: "Only this contract's." })
    contractId?: string,
  ): Promise<Page<Deposit>> {
    return listHeld(ctx, page, contractId);
  }

  @Allow('ADMIN')
  @Mutation(() => Payload, { complexity: COST.valuation, description: "Adds to a contract's 가수금." })
  recordDeposit(
    @Ctx() ctx: Context,
    @Arg('input', () => RecordDepositInput, { description: 'What to do.' }) input: RecordDepositInput,
  ): Promise<Payload> {
    return orViolations('done', recordDeposit(ctx, input));
  }

  @Allow('ADMIN')
  @Mutation(() => Payload, {
    complexity: COST.valuation,
    description: 'Moves 가수금 to the contracts that it is for.',
  })
  assignDeposit(
    @Ctx() ctx: Context,
    @Arg('input', () => AssignDepositInput, { description: 'What to do.' }) input: AssignDepositInput,
  ): Promise<Payload> {
    return orViolations('done', assignDeposit(ctx, input));
  }

  @Allow('ADMIN')
  @Mutation(() => ContractPayload, {
    complexity: COST.valuation,
    description:
      "Posts a transaction that the contract's 가수금 pays for: oldest first, doubtful money last.",
  })
  applySuspense(
    @Ctx() ctx: Context,
    @Arg('input', () => PostTransactionInput, { description: 'What to do.' }) input: PostTransactionInput,
  ): Promise<ContractPayload> {
    return orViolations('contract', applySuspense(ctx, input));
  }

  @Allow('ADMIN')
  @Mutation(() => PayoutPayload, { complexity: COST.valuation, description: 'Turns 가수금 into a payout.' })
  refundDeposit(
    @Ctx() ctx: Context,
    @Arg('input', () => RefundDepositInput, { description: 'What to do.' }) input: RefundDepositInput,
  ): Promise<PayoutPayload> {
    return orViolations('payout', refundDeposit(ctx, input));
  }

  @Allow('ADMIN')
  @Mutation(() => Payload, {
    complexity: COST.valuation,
    description: 'For money that never came, was recorded twice, or is not for insurance.',
  })
  voidDeposit(
    @Ctx() ctx: Context,
    @Arg('input', () => VoidDepositInput, { description: 'What to do.' }) input: VoidDepositInput,
  ): Promise<Payload> {
    return orViolations('done', voidDeposit(ctx, input));
  }

  @Allow('ADMIN')
  @Mutation(() => PayoutPayload, {
    description: 'Puts a refund of 가수금 back, before it is on a transfer list.',
  })
  cancelRefund(
    @Ctx() ctx: Context,
    @Arg('payoutId', () => ID, { description: 'The refund.' }) payoutId: string,
  ): Promise<PayoutPayload> {
    return orViolations('payout', cancelRefund(ctx, payoutId));
  }

  @FieldResolver(() => ContractType, { nullable: true, description: 'Null until it is assigned.' })
  contract(@Ctx() ctx: Context, @Root() { contractId }: Deposit): Promise<Contract> | null {
    return contractId === null ? null : requireContract(ctx, contractId);
  }

  @FieldResolver(() => [DepositSuggestion], {
    complexity: COST.quote,
    description: "Up to five contracts, by the payer's name and the amount.",
  })
  suggestions(@Ctx() ctx: Context, @Root() deposit: Deposit): Promise<Suggestion[]> {
    return suggestionsFor(ctx, deposit);
  }
}
