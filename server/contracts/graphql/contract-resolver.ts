import { Arg, Args, Ctx, FieldResolver, ID, Query, Resolver, Root } from 'type-graphql';
import { ActorType, Allow, type Context, loadActor, type Page, PageArgs } from '../../common';
import type { Contract } from '../entities';
import { type ContractOrder, listContracts } from '../listing';
import { CONTRACT_READERS, loadContract } from '../service';
import { ContractConnection, ContractFilterInput, ContractOrderEnum, ContractType } from './contract-types';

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
}
