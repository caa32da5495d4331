import type { ComplexityEstimator } from 'graphql-query-complexity';
import { Arg, Args, Ctx, FieldResolver, ID, Mutation, Query, Resolver, Root } from 'type-graphql';
import { Allow, type Context, COST, orViolations, Payload, payloadOf } from '../../../platform';
import type { SavedQuote } from '../../../sales/quotes/entities';
import { SavedQuoteType, TermsInput } from '../../../sales/quotes/graphql/types';
import { QUOTE_KEEPERS } from '../../../sales/quotes/service';
import type { Contract } from '../../contracts/entities';
import { ContractType } from '../../contracts/graphql/contract-types';
import type { SavedWhatIf } from '../entities';
import { deleteWhatIf, saveWhatIf, whatIfsOf } from '../saved';
import { simulateTerms, type Trial } from '../simulate';
import { type WhatIf, whatIfOnContract, whatIfOnQuote } from '../what-if';
import {
  SavedWhatIfType,
  SaveWhatIfInput,
  SaveWhatIfPayload,
  SimulationResult,
  TrialArgs,
  WhatIfResult,
} from './types';

function costOfPasses(passes: number): ComplexityEstimator {
  return ({ args, childComplexity }) => {
    const { transactions, scenario } = args as Trial;
    const steps = (transactions?.length ?? 0) + (scenario?.rateChanges?.length ?? 0);
    return passes * COST.quote + steps * COST.transaction + childComplexity;
  };
}

async function resultOf(work: Promise<WhatIf>): Promise<WhatIfResult> {
  return { outcomes: [], points: [], ...(await payloadOf(work)) };
}

@Resolver(() => SavedQuoteType)
export class SimulationResolver {
  @Allow('AGENT', 'ADMIN', 'PARTNER:QUOTE')
  @Query(() => SimulationResult, {
    description:
      'Plays transactions on a contract whose base premiums are all paid on their due days. Stores nothing.',
    complexity: costOfPasses(1),
  })
  async simulate(
    @Ctx() ctx: Context,
    @Arg('terms', () => TermsInput, { description: 'Checked as `quote` checks them.' }) terms: TermsInput,
    @Args(() => TrialArgs) trial: TrialArgs,
  ): Promise<SimulationResult> {
    return { outcomes: [], ...(await payloadOf(simulateTerms(ctx, terms, trial))) };
  }

  @FieldResolver(() => WhatIfResult, {
    description:
      'As `simulate`, on the basis and rates of this quote and beside its plain case. Stores nothing.',
    complexity: costOfPasses(2),
  })
  whatIf(
    @Ctx() ctx: Context,
    @Root() saved: SavedQuote,
    @Args(() => TrialArgs) trial: TrialArgs,
  ): Promise<WhatIfResult> {
    return resultOf(whatIfOnQuote(ctx, saved, trial));
  }

  @FieldResolver(() => [SavedWhatIfType], {
    description: 'The what-ifs kept with it, oldest first; 20 at most.',
  })
  savedWhatIfs(@Ctx() ctx: Context, @Root() saved: SavedQuote): Promise<SavedWhatIf[]> {
    return whatIfsOf(ctx, saved);
  }

  @Allow(...QUOTE_KEEPERS)
  @Mutation(() => SaveWhatIfPayload, { description: 'Keeps a what-if with its quote.' })
  saveWhatIf(
    @Ctx() ctx: Context,
    @Arg('input', () => SaveWhatIfInput, { description: 'What to keep.' }) input: SaveWhatIfInput,
  ): Promise<SaveWhatIfPayload> {
    return orViolations('whatIf', saveWhatIf(ctx, input));
  }

  @Allow(...QUOTE_KEEPERS)
  @Mutation(() => Payload, { description: 'Deletes a saved what-if.' })
  deleteWhatIf(
    @Ctx() ctx: Context,
    @Arg('id', () => ID, { description: 'The saved what-if.' }) id: string,
  ): Promise<Payload> {
    return payloadOf(deleteWhatIf(ctx, id));
  }
}

@Resolver(() => ContractType)
export class ContractWhatIfResolver {
  @FieldResolver(() => WhatIfResult, {
    description:
      'Carries a contract in force forward from today, with overdue and future premiums paid. Assumed rates apply only after today. Stores nothing.',
    complexity: costOfPasses(2),
  })
  whatIf(
    @Ctx() ctx: Context,
    @Root() contract: Contract,
    @Args(() => TrialArgs) trial: TrialArgs,
  ): Promise<WhatIfResult> {
    return resultOf(whatIfOnContract(ctx, contract, trial));
  }
}
