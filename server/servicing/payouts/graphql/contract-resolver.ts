import { Arg, Args, Ctx, FieldResolver, Mutation, Resolver, Root } from 'type-graphql';
import type { Milestone } from '../../../engine/advice/waiting';
import { Allow, type Context, COST, orViolations, type Page, PageArgs } from '../../../platform';
import type { Contract } from '../../contracts/entities';
import { ContractPayload, ContractType } from '../../contracts/graphql/contract-types';
import { TransactionPreview } from '../../ledger/graphql/transaction-types';
import type { Preview } from '../../ledger/posting';
import { assessDeathClaim, attachClaimPaper, listClaimPapers } from '../claims';
import type { ClaimPaper, Payout } from '../entities';
import { type Estimate, estimateOf, milestonesOf } from '../estimate';
import { listPayouts } from '../store';
import { AssessDeathClaimInput, AttachClaimPaperInput } from './input-types';
import { ClaimPaperPayload, ClaimPaperType, MilestoneType, PayoutConnection, PayoutEstimate } from './types';

@Resolver(() => ContractType)
export class ContractPayoutsResolver {
  @FieldResolver(() => PayoutConnection, {
    description: 'Cash that the company owes or has paid on this contract, newest first.',
  })
  payouts(
    @Ctx() ctx: Context,
    @Root() contract: Contract,
    @Args(() => PageArgs) page: PageArgs,
  ): Promise<Page<Payout>> {
    return listPayouts(ctx, page, { contractId: contract.id });
  }

  @FieldResolver(() => [MilestoneType], {
    complexity: 2 * COST.quote,
    description: 'What keeping the contract would bring: the next three days that matter.',
  })
  milestones(@Ctx() ctx: Context, @Root() contract: Contract): Promise<Milestone[]> {
    return milestonesOf(ctx, contract);
  }

  @FieldResolver(() => [ClaimPaperType], {
    nullable: true,
    complexity: COST.valuation,
    description: 'The papers of its claims, oldest first. Null but for admins.',
  })
  claimPapers(@Ctx() ctx: Context, @Root() contract: Contract): Promise<ClaimPaper[]> | null {
    return ctx.caller.role === 'ADMIN' ? listClaimPapers(ctx, contract.id) : null;
  }

  @Allow('ADMIN')
  @Mutation(() => ContractPayload, {
    complexity: COST.valuation,
    description: 'Corrects the day or cause of a standing death claim, or declines it.',
  })
  assessDeathClaim(
    @Ctx() ctx: Context,
    @Arg('input', () => AssessDeathClaimInput, { description: 'What to do.' }) input: AssessDeathClaimInput,
  ): Promise<ContractPayload> {
    return orViolations('contract', assessDeathClaim(ctx, input));
  }
}

@Resolver(() => ClaimPaperType)
export class ClaimPaperResolver {
  @Allow('ADMIN')
  @Mutation(() => ClaimPaperPayload, {
    complexity: COST.heavy,
    description: 'Stores a paper of a claim. The same file again adds nothing.',
  })
  attachClaimPaper(
    @Ctx() ctx: Context,
    @Arg('input', () => AttachClaimPaperInput, { description: 'What to do.' }) input: AttachClaimPaperInput,
  ): Promise<ClaimPaperPayload> {
    return orViolations('paper', attachClaimPaper(ctx, input));
  }

  @FieldResolver(() => String, { description: 'Downloads it. Each reading is audited.' })
  url(@Root() { id }: ClaimPaper): string {
    return `/documents/claim-papers/${id}`;
  }
}

@Resolver(() => TransactionPreview)
export class PayoutEstimateResolver {
  @FieldResolver(() => PayoutEstimate, {
    nullable: true,
    complexity: COST.quote,
    description: 'Null where nothing would be paid out.',
  })
  estimate(
    @Ctx() ctx: Context,
    @Root() { draft }: Partial<Preview>,
  ): Promise<Estimate | undefined> | undefined {
    return draft && estimateOf(ctx, draft);
  }
}
