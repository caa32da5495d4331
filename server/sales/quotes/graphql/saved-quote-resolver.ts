import { Arg, Args, Ctx, FieldResolver, ID, Mutation, Query, Resolver, Root } from 'type-graphql';
import {
  ActorType,
  Allow,
  type Context,
  COST,
  IdempotencyKeyArg,
  loadActor,
  orViolations,
  type Page,
  PageArgs,
} from '../../../platform';
import { PlanType, ProductType } from '../../../pricing/catalog/graphql/types';
import { describePlan, describeProduct, requirePlan } from '../../../pricing/catalog/service';
import type { Customer } from '../../customers/entities';
import { PersonType } from '../../customers/graphql/person-types';
import { CustomerType } from '../../customers/graphql/types';
import type { Person } from '../../customers/person';
import { findCustomer } from '../../customers/service';
import type { SavedQuote } from '../entities';
import { savedFigures } from '../figures';
import { setQuoteReference } from '../reference';
import { copyQuote, saveQuote } from '../save';
import { findSavedQuote, insuredOf, listSavedQuotes, policyholderOf, QUOTE_KEEPERS } from '../service';
import {
  QuoteType,
  SavedQuoteConnection,
  SavedQuoteFilter,
  SavedQuoteType,
  SaveQuoteInput,
  SaveQuotePayload,
} from './types';

@Resolver(() => SavedQuoteType)
export class SavedQuoteResolver {
  @Allow(...QUOTE_KEEPERS)
  @Query(() => SavedQuoteType, { nullable: true, description: "Null if missing or another's." })
  savedQuote(
    @Ctx() ctx: Context,
    @Arg('id', () => ID, { description: 'The saved quote.' }) id: string,
  ): Promise<SavedQuote | undefined> {
    return findSavedQuote(ctx, id);
  }

  @Allow(...QUOTE_KEEPERS)
  @Query(() => SavedQuoteConnection, {
    description: "The caller's saved quotes, newest first; for an admin, all.",
  })
  savedQuotes(
    @Ctx() ctx: Context,
    @Args(() => PageArgs) page: PageArgs,
    @Arg('filter', () => SavedQuoteFilter, { nullable: true, description: 'Which quotes.' })
    filter?: SavedQuoteFilter,
  ): Promise<Page<SavedQuote>> {
    return listSavedQuotes(ctx, page, filter);
  }

  @Allow(...QUOTE_KEEPERS)
  @Mutation(() => SaveQuotePayload, {
    description: "Prices terms and keeps the figures, under the policyholder's customer record.",
    complexity: COST.quote,
  })
  saveQuote(
    @Ctx() ctx: Context,
    @Arg('input', () => SaveQuoteInput, { description: 'The terms and the parties.' }) input: SaveQuoteInput,
  ): Promise<SaveQuotePayload> {
    return orViolations('savedQuote', saveQuote(ctx, input));
  }

  @Allow(...QUOTE_KEEPERS)
  @Mutation(() => SaveQuotePayload, {
    description: "Saves the same terms and parties as a new quote, at today's date, rates and basis.",
    complexity: COST.quote,
  })
  copyQuote(
    @Ctx() ctx: Context,
    @Arg('id', () => ID, { description: 'The saved quote to copy.' }) id: string,
    @Arg('reference', () => String, { nullable: true, description: "Default: the original's." })
    reference?: string,
    @IdempotencyKeyArg() key?: string,
  ): Promise<SaveQuotePayload> {
    return orViolations('savedQuote', copyQuote(ctx, id, reference, key));
  }

  @Allow(...QUOTE_KEEPERS)
  @Mutation(() => SaveQuotePayload, {
    description: "Changes a saved quote's reference. An application already made keeps its own.",
  })
  setQuoteReference(
    @Ctx() ctx: Context,
    @Arg('id', () => ID, { description: 'The saved quote.' }) id: string,
    @Arg('reference', () => String, { description: 'Up to 200 characters. Empty removes it.' })
    reference: string,
    @IdempotencyKeyArg() key?: string,
  ): Promise<SaveQuotePayload> {
    return orViolations('savedQuote', setQuoteReference(ctx, id, reference, key));
  }

  @FieldResolver(() => QuoteType, {
    description: 'The figures as they were saved.',
    complexity: COST.valuation,
  })
  quote(@Ctx() ctx: Context, @Root() saved: SavedQuote): Promise<QuoteType> {
    return savedFigures(ctx, saved);
  }

  @FieldResolver(() => String, {
    description: 'Path of the 가입설계서 PDF; it needs the same credentials as the API.',
  })
  documentUrl(@Root() saved: SavedQuote): string {
    return `/documents/quotes/${saved.id}.pdf`;
  }

  @FieldResolver(() => ProductType, { description: 'The product quoted.' })
  product(@Root() saved: SavedQuote): ProductType {
    return describeProduct(requirePlan(saved.productCode, saved.planCode).product);
  }

  @FieldResolver(() => PlanType, { description: 'The plan quoted.' })
  plan(@Root() saved: SavedQuote): PlanType {
    const { product, plan } = requirePlan(saved.productCode, saved.planCode);
    return describePlan(product, plan);
  }

  @FieldResolver(() => PersonType, { description: '계약자.' })
  policyholder(@Root() saved: SavedQuote): Person {
    return policyholderOf(saved);
  }

  @FieldResolver(() => PersonType, { description: '피보험자, who may be the policyholder.' })
  insured(@Root() saved: SavedQuote): Person {
    return insuredOf(saved);
  }

  @FieldResolver(() => Boolean, {
    description: 'Whether the insured is someone other than the policyholder.',
  })
  insuresAnother(@Root() saved: SavedQuote): boolean {
    return saved.insuredName !== null;
  }

  @FieldResolver(() => CustomerType, { description: "The policyholder's customer record." })
  customer(@Ctx() ctx: Context, @Root() saved: SavedQuote): Promise<Customer | undefined> {
    return findCustomer(ctx, saved.customerId);
  }

  @FieldResolver(() => ActorType, { description: 'The agent or partner whose quote it is.' })
  owner(@Ctx() ctx: Context, @Root() saved: SavedQuote): Promise<ActorType> {
    return loadActor(ctx, saved.ownerId);
  }
}
