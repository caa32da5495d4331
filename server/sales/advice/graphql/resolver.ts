import { Arg, Ctx, Query, Resolver } from 'type-graphql';
import { Allow, type Context, COST, orViolations, payloadOf } from '../../../platform';
import { QuoteResult, TermsInput } from '../../quotes/graphql/types';
import { compareQuotes } from '../compare';
import { findPlans } from '../finder';
import { solveTerms } from '../solve';
import { CompareQuotesInput, CompareQuotesResult } from './compare-types';
import { FindPlansInput, FindPlansResult } from './finder-types';
import { TargetInput } from './solve-types';

@Resolver()
export class AdviceResolver {
  @Allow('AGENT', 'ADMIN', 'PARTNER:QUOTE')
  @Query(() => QuoteResult, {
    description:
      'The quote with the least premium (in steps of 1,000 won) or sum insured (100만원) that meets the target, on the CURRENT or FIXED scenario. Leave that amount out of `terms`.',
    complexity: 5 * COST.quote,
  })
  solve(
    @Ctx() ctx: Context,
    @Arg('terms', () => TermsInput, { description: 'Without the amount to be found.' }) terms: TermsInput,
    @Arg('target', () => TargetInput, { description: 'What the customer wants.' }) target: TargetInput,
  ): Promise<QuoteResult> {
    return payloadOf(solveTerms(ctx, terms, target));
  }

  @Allow('AGENT', 'ADMIN', 'PARTNER:QUOTE')
  @Query(() => FindPlansResult, {
    description: 'Every plan that a person and a budget qualify for, and for the others the reason.',
    complexity: COST.heavy,
  })
  findPlans(
    @Ctx() ctx: Context,
    @Arg('input', () => FindPlansInput, { description: 'The person and the budget.' }) input: FindPlansInput,
  ): Promise<FindPlansResult> {
    return orViolations('matches', findPlans(ctx, input));
  }

  @Allow('AGENT', 'ADMIN', 'PARTNER:QUOTE')
  @Query(() => CompareQuotesResult, {
    description: 'Sets up to four quotes side by side. Stores nothing.',
    complexity: 4 * COST.quote,
  })
  compareQuotes(
    @Ctx() ctx: Context,
    @Arg('input', () => CompareQuotesInput, { description: 'What to compare, and when.' })
    input: CompareQuotesInput,
  ): Promise<CompareQuotesResult> {
    return orViolations('columns', compareQuotes(ctx, input));
  }
}
