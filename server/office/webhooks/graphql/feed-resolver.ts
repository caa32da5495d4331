import { Args, Ctx, FieldResolver, Query, Resolver, Root } from 'type-graphql';
import { Allow, type Context, type Page, PageArgs } from '../../../platform';
import type { Contract } from '../../../servicing/contracts/entities';
import { ContractType } from '../../../servicing/contracts/graphql/contract-types';
import { CONTRACT_READERS, loadContract } from '../../../servicing/contracts/service';
import type { FeedEvent } from '../entities';
import { readFeed } from '../feed';
import { FeedEventConnection, FeedEventType } from './types';

@Resolver(() => FeedEventType)
export class FeedResolver {
  @Allow(...CONTRACT_READERS)
  @Query(() => FeedEventConnection, {
    description:
      "What happened to the caller's contracts, oldest first; for an admin, to all. It needs no webhook endpoint. `after` takes an event's id, `totalCount` counts what follows it, and an empty page gives it back as `endCursor`.",
  })
  events(@Ctx() ctx: Context, @Args(() => PageArgs) page: PageArgs): Promise<Page<FeedEvent>> {
    return readFeed(ctx, page);
  }

  @FieldResolver(() => ContractType, {
    nullable: true,
    description: 'The contract as it stands now, if the caller may read it.',
  })
  contract(@Ctx() ctx: Context, @Root() { contractId }: FeedEvent): Promise<Contract | undefined> {
    return loadContract(ctx, contractId);
  }
}
