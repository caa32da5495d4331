import { Arg, Args, Ctx, FieldResolver, ID, Query, Resolver, Root } from 'type-graphql';
import { ActorType, Allow, type Context, COST, loadActor, type Page, PageArgs } from '../../../platform';
import { PlanType, ProductType } from '../../../pricing/catalog/graphql/types';
import { describePlan, describeProduct, requirePlan } from '../../../pricing/catalog/service';
import type { SavedQuote } from '../../../sales/quotes/entities';
import { SavedQuoteType } from '../../../sales/quotes/graphql/types';
import { requireSavedQuote } from '../../../sales/quotes/service';
import { type FirstIndexYear, firstIndexYear } from '../application/index-terms';
import type { Contract, ContractEvent } from '../entities';
import { checksAtSubmission, historyOf, statusReason } from '../history';
import { type ContractOrder, listContracts } from '../listing';
import type { ApplicationCheck } from '../model';
import { policyUrl } from '../policy-document';
import { CONTRACT_READERS, loadContract } from '../service';
import { ApplicationCheckType } from './application-types';
import { ContractConnection, ContractFilterInput, ContractOrderEnum, ContractType } from './contract-types';
import { ContractEventType } from './history-types';
import { FirstIndexYearType } from './index-types';

@Resolver(() => ContractType)
export class ContractResolver {
  @Allow(...CONTRACT_READERS)
  @Query(() => ContractType, { nullable: true, description: "Null if there is none, or it is another's." })
  contract(
    @Ctx() ctx: Context,
    @Arg('id', () => ID, { description: 'The id of the contract.' }) id: string,
  ): Promise<Contract | undefined> {
    return loadContract(ctx, id);
  }

  @Allow(...CONTRACT_READERS)
  @Query(() => ContractConnection, {
    description: "The caller's applications and contracts. An admin sees everyone's.",
  })
  contracts(
    @Ctx() ctx: Context,
    @Args(() => PageArgs) page: PageArgs,
    @Arg('filter', () => ContractFilterInput, { nullable: true, description: 'Which contracts.' })
    filter?: ContractFilterInput,
    @Arg('order', () => ContractOrderEnum, { nullable: true, description: 'Default NEWEST.' })
    order?: ContractOrder,
  ): Promise<Page<Contract>> {
    return listContracts(ctx, page, filter, order);
  }

  @FieldResolver(() => ActorType, { description: 'The agent or partner whose contract it is.' })
  owner(@Ctx() ctx: Context, @Root() contract: Contract): Promise<ActorType> {
    return loadActor(ctx, contract.ownerId);
  }

  @FieldResolver(() => ActorType, { description: 'Who last submitted it.' })
  submittedBy(@Ctx() ctx: Context, @Root() contract: Contract): Promise<ActorType> {
    return loadActor(ctx, contract.submittedById);
  }

  @FieldResolver(() => ProductType, { description: 'The product.' })
  product(@Root() contract: Contract): ProductType {
    return describeProduct(requirePlan(contract.product, contract.plan).product);
  }

  @FieldResolver(() => PlanType, { description: 'The plan.' })
  plan(@Root() contract: Contract): PlanType {
    const { product, plan } = requirePlan(contract.product, contract.plan);
    return describePlan(product, plan);
  }

  @Allow('AGENT', 'ADMIN', 'PARTNER:APPLY')
  @FieldResolver(() => SavedQuoteType, { description: 'The quote that was applied for, with its documents.' })
  savedQuote(@Ctx() ctx: Context, @Root() contract: Contract): Promise<SavedQuote> {
    return requireSavedQuote(ctx, contract.savedQuoteId);
  }

  @FieldResolver(() => String, {
    nullable: true,
    description: 'Path of the 보험증권 PDF; it needs the same credentials as the API. Null before approval.',
  })
  documentUrl(@Root() contract: Contract): string | null {
    return policyUrl(contract);
  }

  @FieldResolver(() => String, {
    nullable: true,
    description: 'Why it stands returned, rejected or withdrawn.',
  })
  statusReason(@Ctx() ctx: Context, @Root() contract: Contract): Promise<string | null> {
    return statusReason(ctx, contract);
  }

  @FieldResolver(() => FirstIndexYearType, {
    nullable: true,
    description: "With the application's choice. Null for a plan without an index.",
    complexity: COST.valuation,
  })
  firstIndexYear(@Ctx() ctx: Context, @Root() contract: Contract): Promise<FirstIndexYear | undefined> {
    return firstIndexYear(ctx, contract);
  }

  @FieldResolver(() => [ApplicationCheckType], { description: 'The rules that it met when last submitted.' })
  checks(@Ctx() ctx: Context, @Root() contract: Contract): Promise<ApplicationCheck[]> {
    return checksAtSubmission(ctx, contract);
  }

  @FieldResolver(() => [ContractEventType], {
    description: 'Every submission, decision and change of status, oldest first.',
  })
  history(@Ctx() ctx: Context, @Root() contract: Contract): Promise<ContractEvent[]> {
    return historyOf(ctx, contract);
  }
}
