import { Arg, Args, Ctx, FieldResolver, ID, Mutation, Query, Resolver, Root } from 'type-graphql';
import { toWon, type Won } from '../../../../shared/money';
import { Allow, type Context, COST, orViolations, type Page, PageArgs, WonScalar } from '../../../platform';
import type { Contract } from '../../contracts/entities';
import { ContractType } from '../../contracts/graphql/contract-types';
import { requireContract } from '../../contracts/service';
import type { Recovery } from '../entities';
import { listRecoveries, openRecoveriesOf, settleRecovery } from '../recoveries';
import { balanceOf, heldOn } from '../suspense';
import { RecoveryConnection, RecoveryPayload, RecoveryType, SettleRecoveryInput } from './types';

@Resolver(() => RecoveryType)
export class RecoveryResolver {
  @Allow('ADMIN')
  @Query(() => RecoveryConnection, { description: 'Sums still to recover, oldest first.' })
  recoveries(
    @Ctx() ctx: Context,
    @Args(() => PageArgs) page: PageArgs,
    @Arg('contractId', () => ID, { nullable: true, description: "Only this contract's." })
    contractId?: string,
  ): Promise<Page<Recovery>> {
    return listRecoveries(ctx, page, contractId);
  }

  @Allow('ADMIN')
  @Mutation(() => RecoveryPayload, {
    complexity: COST.valuation,
    description: 'Records a recovery, or writes it off.',
  })
  settleRecovery(
    @Ctx() ctx: Context,
    @Arg('input', () => SettleRecoveryInput, { description: 'What to do.' }) input: SettleRecoveryInput,
  ): Promise<RecoveryPayload> {
    return orViolations('recovery', settleRecovery(ctx, input));
  }

  @FieldResolver(() => ContractType, { description: 'Its contract.' })
  contract(@Ctx() ctx: Context, @Root() { contractId }: Recovery): Promise<Contract> {
    return requireContract(ctx, contractId);
  }
}

@Resolver(() => ContractType)
export class ContractCashResolver {
  @FieldResolver(() => WonScalar, {
    description: '가수금: cash received for this contract that is neither applied nor refunded.',
  })
  async suspenseBalance(@Ctx() ctx: Context, @Root() { id }: Contract): Promise<Won> {
    return toWon(balanceOf(await heldOn(ctx, id)));
  }

  @FieldResolver(() => WonScalar, { description: 'What the company has yet to recover on this contract.' })
  async recoveryBalance(@Ctx() ctx: Context, @Root() { id }: Contract): Promise<Won> {
    return toWon(balanceOf(await openRecoveriesOf(ctx, id)));
  }
}
