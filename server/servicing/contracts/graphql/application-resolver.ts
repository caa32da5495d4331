import { Arg, Ctx, FieldResolver, Mutation, Resolver, Root } from 'type-graphql';
import type { LocalDate } from '../../../../shared/dates';
import { Allow, type Context, COST, LocalDateScalar, orViolations } from '../../../platform';
import type { SavedQuote } from '../../../sales/quotes/entities';
import { SavedQuoteType } from '../../../sales/quotes/graphql/types';
import { assessApplication } from '../application/assess';
import { type FirstIndexYear, firstIndexYear } from '../application/index-terms';
import { reviewApplication } from '../application/review';
import { submitApplication } from '../application/submit';
import { retractApplication } from '../application/withdraw';
import type { Contract } from '../entities';
import type { ApplicationCheck } from '../model';
import { contractOfQuote } from '../service';
import {
  ApplicationCheckType,
  ReviewApplicationInput,
  SubmitApplicationInput,
  WithdrawApplicationInput,
} from './application-types';
import { ContractPayload, ContractType } from './contract-types';
import { FirstIndexYearType } from './index-types';

@Resolver(() => SavedQuoteType)
export class ApplicationResolver {
  @Allow('AGENT', 'ADMIN', 'PARTNER:APPLY')
  @Mutation(() => ContractPayload, {
    description: 'Applies for a saved quote, or corrects and resubmits a returned application.',
    complexity: COST.quote,
  })
  submitApplication(
    @Ctx() ctx: Context,
    @Arg('input', () => SubmitApplicationInput, { description: 'The application.' })
    input: SubmitApplicationInput,
  ): Promise<ContractPayload> {
    return orViolations('contract', submitApplication(ctx, input));
  }

  @Allow('ADMIN')
  @Mutation(() => ContractPayload, {
    description:
      'Decides an application. Approval issues the 증권번호 and the 보험증권, and records the first premium.',
    complexity: COST.heavy,
  })
  reviewApplication(
    @Ctx() ctx: Context,
    @Arg('input', () => ReviewApplicationInput, { description: 'The decision.' })
    input: ReviewApplicationInput,
  ): Promise<ContractPayload> {
    return orViolations('contract', reviewApplication(ctx, input));
  }

  @Allow('AGENT', 'ADMIN', 'PARTNER:APPLY')
  @Mutation(() => ContractPayload, {
    description:
      '청약 취하: takes back an application that has not been issued. After issue, 청약철회 is a transaction.',
  })
  retractApplication(
    @Ctx() ctx: Context,
    @Arg('input', () => WithdrawApplicationInput, { description: 'Which, and why.' })
    input: WithdrawApplicationInput,
  ): Promise<ContractPayload> {
    return orViolations('contract', retractApplication(ctx, input));
  }

  @Allow('AGENT', 'ADMIN', 'PARTNER:APPLY')
  @Mutation(() => ContractPayload, {
    description: 'The same as `retractApplication`.',
    deprecationReason:
      'Use `retractApplication`. This is 청약 취하, while the transaction of this name is 청약철회.',
  })
  withdrawApplication(
    @Ctx() ctx: Context,
    @Arg('input', () => WithdrawApplicationInput, { description: 'Which, and why.' })
    input: WithdrawApplicationInput,
  ): Promise<ContractPayload> {
    return orViolations('contract', retractApplication(ctx, input));
  }

  @FieldResolver(() => ContractType, {
    nullable: true,
    description: 'The application or contract made from it, unless that was rejected or withdrawn.',
  })
  contract(@Ctx() ctx: Context, @Root() saved: SavedQuote): Promise<Contract | undefined> {
    return contractOfQuote(ctx, saved.id);
  }

  @FieldResolver(() => [ApplicationCheckType], {
    description:
      'How an application by the caller would stand today, with no consents given. Stores nothing.',
    complexity: COST.quote,
  })
  async applicationChecks(
    @Ctx() ctx: Context,
    @Root() saved: SavedQuote,
    @Arg('contractDate', () => LocalDateScalar, { nullable: true, description: 'As in `submitApplication`.' })
    contractDate?: LocalDate,
  ): Promise<ApplicationCheck[]> {
    return (await assessApplication(ctx, saved, { contractDate })).checks;
  }

  @FieldResolver(() => FirstIndexYearType, {
    nullable: true,
    description:
      'What an application would choose from. Null for a plan without an index, or terms that can no longer be quoted.',
    complexity: COST.quote,
  })
  async firstIndexYear(
    @Ctx() ctx: Context,
    @Root() saved: SavedQuote,
    @Arg('contractDate', () => LocalDateScalar, { nullable: true, description: 'As in `submitApplication`.' })
    contractDate?: LocalDate,
  ): Promise<FirstIndexYear | undefined> {
    const { terms, checks } = await assessApplication(ctx, saved, { contractDate });
    const offersChoice = checks.some(({ kind }) => kind === 'INDEX_CHOICE');
    return offersChoice ? firstIndexYear(ctx, { ...saved, terms }) : undefined;
  }
}
