import { Arg, Args, Ctx, FieldResolver, ID, Mutation, Query, Resolver, Root } from 'type-graphql';
import { atLeastZero, Decimal, toWon, type Won } from '../../../../shared/money';
import type { Elsewhere } from '../../../engine/law/tax';
import {
  ActorType,
  Allow,
  type Context,
  COST,
  loadActor,
  orViolations,
  type Page,
  PageArgs,
  WonScalar,
} from '../../../platform';
import type { Contract } from '../../contracts/entities';
import { ContractType } from '../../contracts/graphql/contract-types';
import { requireContract } from '../../contracts/service';
import { LedgerEntry } from '../../ledger/entities';
import { TransactionType } from '../../ledger/graphql/transaction-types';
import { loadEntry } from '../../ledger/transactions';
import { approvePayout, holdPayout, preparePayout } from '../desk';
import { type Figures, type Payee, Payout, type PayoutStage } from '../entities';
import { figuresOf, grossOf, netOf, setOffOf, withAmounts } from '../figures';
import { listPayouts, loadPayout } from '../store';
import { HoldPayoutInput, PayoutFilterInput, PayoutRevisionInput, PreparePayoutInput } from './input-types';
import {
  ElsewhereType,
  PayeeType,
  PayoutConnection,
  PayoutPayload,
  type PayoutStatus,
  PayoutStatusEnum,
  PayoutType,
} from './types';

const STATUSES: Record<PayoutStage, PayoutStatus> = {
  NEEDS_PAYEE: 'PENDING',
  NEEDS_APPROVAL: 'PENDING',
  READY: 'APPROVED',
  SENT: 'APPROVED',
  PAID: 'PAID',
  CANCELLED: 'CANCELLED',
};

function figuresFor(ctx: Context, payout: Payout): Promise<Figures> {
  return ctx.memo(payout, () => figuresOf(ctx, payout));
}

/** Accounts, and reasons that speak of the customer's other contracts, are not for whoever sold this one. */
function forAdmins<T>({ caller }: Context, value: T): T | undefined {
  return caller.role === 'ADMIN' ? value : undefined;
}

@Resolver(() => PayoutType)
export class PayoutResolver {
  @Allow('ADMIN')
  @Query(() => PayoutConnection, {
    description: 'Payouts: oldest first where only waiting stages are asked for, else newest first.',
  })
  payouts(
    @Ctx() ctx: Context,
    @Args(() => PageArgs) page: PageArgs,
    @Arg('filter', () => PayoutFilterInput, { nullable: true, description: 'Which.' })
    filter?: PayoutFilterInput,
  ): Promise<Page<Payout>> {
    return listPayouts(ctx, page, filter);
  }

  @Allow('ADMIN')
  @Query(() => PayoutType, { nullable: true, description: 'One payout.' })
  payout(
    @Ctx() ctx: Context,
    @Arg('id', () => ID, { description: 'Its id.' }) id: string,
  ): Promise<Payout | undefined> {
    return loadPayout(ctx, id);
  }

  @Allow('ADMIN')
  @Mutation(() => PayoutPayload, {
    complexity: COST.valuation,
    description: 'Names the payees. A death claim needs its cause and a paper first.',
  })
  preparePayout(
    @Ctx() ctx: Context,
    @Arg('input', () => PreparePayoutInput, { description: 'What to do.' }) input: PreparePayoutInput,
  ): Promise<PayoutPayload> {
    return orViolations('payout', preparePayout(ctx, input));
  }

  @Allow('ADMIN')
  @Mutation(() => PayoutPayload, {
    complexity: COST.valuation,
    description: 'Approves what another admin has prepared.',
  })
  approvePayout(
    @Ctx() ctx: Context,
    @Arg('input', () => PayoutRevisionInput, { description: 'What to do.' }) input: PayoutRevisionInput,
  ): Promise<PayoutPayload> {
    return orViolations('payout', approvePayout(ctx, input));
  }

  @Allow('ADMIN')
  @Mutation(() => PayoutPayload, {
    complexity: COST.valuation,
    description: 'Sends a payout back to be prepared again. Its interest runs on.',
  })
  holdPayout(
    @Ctx() ctx: Context,
    @Arg('input', () => HoldPayoutInput, { description: 'What to do.' }) input: HoldPayoutInput,
  ): Promise<PayoutPayload> {
    return orViolations('payout', holdPayout(ctx, input));
  }

  @FieldResolver(() => PayoutStatusEnum, { description: 'Where it stands.' })
  status(@Root() payout: Payout): PayoutStatus {
    return STATUSES[payout.stage];
  }

  @FieldResolver(() => WonScalar, {
    description:
      'What the ledger or the suspense account owes, after loans and `setOff`, and before interest and tax.',
  })
  gross(@Root() payout: Payout): Won {
    return toWon(atLeastZero(grossOf(payout)));
  }

  @FieldResolver(() => WonScalar, {
    description: 'What the customer owed on this contract and was taken from it.',
  })
  setOff(@Root() payout: Payout): Won {
    return toWon(Decimal.min(setOffOf(payout), payout.owed));
  }

  @FieldResolver(() => WonScalar, {
    description:
      'For late or unclaimed money: to the day of its transfer list, or to today until it is on one.',
  })
  async interest(@Ctx() ctx: Context, @Root() payout: Payout): Promise<Won> {
    // A set-off that takes back all of a failed transfer takes its interest too.
    return toWon(Decimal.min(grossOf(payout), 0).plus((await figuresFor(ctx, payout)).interest));
  }

  @FieldResolver(() => WonScalar, { description: 'The part that is taxed.' })
  async taxedGain(@Ctx() ctx: Context, @Root() payout: Payout): Promise<Won> {
    return (await figuresFor(ctx, payout)).taxedGain;
  }

  @FieldResolver(() => WonScalar, { description: '소득세 withheld.' })
  async incomeTax(@Ctx() ctx: Context, @Root() payout: Payout): Promise<Won> {
    return (await figuresFor(ctx, payout)).incomeTax;
  }

  @FieldResolver(() => WonScalar, { description: '지방소득세 withheld.' })
  async localTax(@Ctx() ctx: Context, @Root() payout: Payout): Promise<Won> {
    return (await figuresFor(ctx, payout)).localTax;
  }

  @FieldResolver(() => WonScalar, { description: 'gross + interest − incomeTax − localTax.' })
  async net(@Ctx() ctx: Context, @Root() payout: Payout): Promise<Won> {
    return toWon(netOf(payout, await figuresFor(ctx, payout)));
  }

  @FieldResolver(() => Boolean, {
    description: 'Whether its amounts are fixed, by a transfer list or a payment.',
  })
  isFixed(@Root() payout: Payout): boolean {
    return payout.figures !== null;
  }

  @FieldResolver(() => String, {
    nullable: true,
    description: 'Korean: why it is taxed or not. Null but for admins.',
  })
  taxReason(@Ctx() ctx: Context, @Root() payout: Payout): string | undefined {
    return forAdmins(ctx, payout.taxReason);
  }

  @FieldResolver(() => String, {
    nullable: true,
    description: 'Korean: why it is back on the desk. Null but for admins.',
  })
  failure(@Ctx() ctx: Context, @Root() payout: Payout): string | null | undefined {
    return forAdmins(ctx, payout.failure);
  }

  @FieldResolver(() => ElsewhereType, {
    nullable: true,
    description: 'What the policyholder has stated. Null but for admins.',
  })
  elsewhere(@Ctx() ctx: Context, @Root() payout: Payout): Elsewhere | undefined {
    return forAdmins(ctx, payout.elsewhere);
  }

  @FieldResolver(() => [PayeeType], { nullable: true, description: 'Who is paid. Null but for admins.' })
  async payees(@Ctx() ctx: Context, @Root() payout: Payout): Promise<Payee[] | undefined> {
    return forAdmins(
      ctx,
      payout.figures
        ? payout.payees
        : withAmounts(payout.payees, netOf(payout, await figuresFor(ctx, payout))),
    );
  }

  @FieldResolver(() => ActorType, { nullable: true, description: 'Who named the payees.' })
  preparedBy(@Ctx() ctx: Context, @Root() { preparedById }: Payout): Promise<ActorType> | null {
    return preparedById === null ? null : loadActor(ctx, preparedById);
  }

  @FieldResolver(() => ActorType, { nullable: true, description: 'The second admin.' })
  approvedBy(@Ctx() ctx: Context, @Root() { approvedById }: Payout): Promise<ActorType> | null {
    return approvedById === null ? null : loadActor(ctx, approvedById);
  }

  @FieldResolver(() => ContractType, {
    nullable: true,
    description: 'Null for 가수금 that belongs to no contract.',
  })
  contract(@Ctx() ctx: Context, @Root() { contractId }: Payout): Promise<Contract> | null {
    return contractId === null ? null : requireContract(ctx, contractId);
  }

  @FieldResolver(() => TransactionType, {
    nullable: true,
    description: 'The entry that owes it. Null for a refund of premiums or 가수금.',
  })
  transaction(@Ctx() ctx: Context, @Root() { entryId }: Payout): Promise<LedgerEntry | undefined> | null {
    return entryId === null ? null : loadEntry(ctx, entryId);
  }
}
