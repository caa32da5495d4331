import { Arg, Args, Ctx, FieldResolver, Query, Resolver, Root } from 'type-graphql';
import { Allow, type Context, COST, type Page, PageArgs } from '../../../platform';
import type { SavedQuote } from '../../../sales/quotes/entities';
import { SavedQuoteConnection } from '../../../sales/quotes/graphql/types';
import type { Contract } from '../../../servicing/contracts/entities';
import { ContractConnection, ContractType } from '../../../servicing/contracts/graphql/contract-types';
import { listContracts } from '../../../servicing/contracts/listing';
import { requireContract } from '../../../servicing/contracts/service';
import { listAgeChanges, premiumChange } from '../age-changes';
import { listContractsDue, listUnsignedForms } from '../service';
import {
  AgeChange,
  AgeChangeConnection,
  Agenda,
  ContractDue,
  ContractDueConnection,
  type DueKind,
  DueKindEnum,
  PremiumChange,
} from './types';

@Resolver(() => Agenda)
export class AgendaResolver {
  @Allow('AGENT', 'ADMIN')
  @Query(() => Agenda, { description: 'What needs doing today.' })
  agenda(@Ctx() ctx: Context): Agenda {
    return { today: ctx.today };
  }

  @FieldResolver(() => AgeChangeConnection, { description: 'Each 상령일 within 30 days, soonest first.' })
  ageChanges(@Ctx() ctx: Context, @Args(() => PageArgs) page: PageArgs): Promise<Page<AgeChange>> {
    return listAgeChanges(ctx, page);
  }

  @FieldResolver(() => SavedQuoteConnection, {
    description: 'Quotes of the last 30 days whose 확인서 is not signed, newest first.',
  })
  unsignedForms(@Ctx() ctx: Context, @Args(() => PageArgs) page: PageArgs): Promise<Page<SavedQuote>> {
    return listUnsignedForms(ctx, page);
  }

  @FieldResolver(() => ContractConnection, { description: 'Applications that wait for a correction.' })
  returnedApplications(@Ctx() ctx: Context, @Args(() => PageArgs) page: PageArgs): Promise<Page<Contract>> {
    return listContracts(ctx, page, { status: 'RETURNED' });
  }

  @FieldResolver(() => ContractDueConnection, {
    description: 'Contracts with something due, earliest first.',
  })
  contractsDue(
    @Ctx() ctx: Context,
    @Arg('kind', () => DueKindEnum, { description: 'What is due.' }) kind: DueKind,
    @Args(() => PageArgs) page: PageArgs,
  ): Promise<Page<ContractDue>> {
    return listContractsDue(ctx, kind, page);
  }
}

@Resolver(() => AgeChange)
export class AgeChangeResolver {
  @FieldResolver(() => PremiumChange, {
    nullable: true,
    description: 'Null without a quote that insures the customer and could be had today.',
    complexity: COST.quote,
  })
  premium(@Ctx() ctx: Context, @Root() change: AgeChange): Promise<PremiumChange | undefined> {
    return premiumChange(ctx, change);
  }
}

@Resolver(() => ContractDue)
export class ContractDueResolver {
  @FieldResolver(() => ContractType, { description: 'The contract.' })
  contract(@Ctx() ctx: Context, @Root() due: ContractDue): Promise<Contract> {
    return requireContract(ctx, due.contractId);
  }
}
