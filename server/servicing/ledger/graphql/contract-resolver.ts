import type { ComplexityEstimatorArgs } from 'graphql-query-complexity';
import { Arg, Args, Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import type { ContractStatus } from '../../../../shared/contract-status';
import type { LocalDate } from '../../../../shared/dates';
import type { Valuation } from '../../../engine/model/ledger';
import { type Context, COST, Length, LocalDateScalar, type Page, PageArgs } from '../../../platform';
import type { Contract } from '../../contracts/entities';
import { ContractStatusEnum, ContractType } from '../../contracts/graphql/contract-types';
import type { LedgerEntry } from '../entities';
import { type ContractStatement, statementOf } from '../statement';
import { listEntries } from '../transactions';
import { allowancesOn, statusToday, valuationOn } from '../valuation';
import { AllowanceType } from './action-types';
import { PeriodArgs, StatementType } from './statement-types';
import { TransactionConnection } from './transaction-types';
import { ValuationType } from './valuation-types';

const AS_OF = {
  nullable: true,
  description:
    'From the contract date to age 110. A day after today assumes that no more transactions, premiums included, come in.',
};
const WHEN_NULL = 'Null before approval; null with a MARKET_DATA_MISSING error where index data is lacking.';

/** Another day than today may need the whole ledger, or decades ahead. */
function foldCost({ args, childComplexity }: ComplexityEstimatorArgs): number {
  return COST.valuation * (args.asOf == null ? 1 : 3) + childComplexity;
}

@Resolver(() => ContractType)
export class ContractLedgerResolver {
  @FieldResolver(() => ContractStatusEnum)
  status(@Ctx() ctx: Context, @Root() contract: Contract): Promise<ContractStatus> {
    return statusToday(ctx, contract);
  }

  @FieldResolver(() => ValuationType, {
    nullable: true,
    description: `On \`asOf\` (default today), after that day's transactions. Null for a day before the contract date. ${WHEN_NULL}`,
    complexity: foldCost,
  })
  valuation(
    @Ctx() ctx: Context,
    @Root() contract: Contract,
    @Arg('asOf', () => LocalDateScalar, AS_OF) asOf?: LocalDate,
  ): Promise<Valuation | null> {
    return valuationOn(ctx, contract, asOf);
  }

  @Length(24)
  @FieldResolver(() => [AllowanceType], {
    nullable: true,
    description: `One for each kind of transaction that the plan has, on \`asOf\` (default today). ${WHEN_NULL}`,
    complexity: foldCost,
  })
  allowances(
    @Ctx() ctx: Context,
    @Root() contract: Contract,
    @Arg('asOf', () => LocalDateScalar, AS_OF) asOf?: LocalDate,
  ): Promise<AllowanceType[] | null> {
    return allowancesOn(ctx, contract, asOf);
  }

  @FieldResolver(() => TransactionConnection, {
    description: 'The ledger, reversals included, the latest date first.',
    complexity: COST.valuation,
  })
  transactions(
    @Ctx() ctx: Context,
    @Root() contract: Contract,
    @Args(() => PageArgs) page: PageArgs,
  ): Promise<Page<LedgerEntry>> {
    return listEntries(ctx, contract, page);
  }

  @FieldResolver(() => StatementType, {
    nullable: true,
    description: `Every movement of the account value in a period. ${WHEN_NULL}`,
    complexity: 5 * COST.quote,
  })
  statement(
    @Ctx() ctx: Context,
    @Root() contract: Contract,
    @Args(() => PeriodArgs) period: PeriodArgs,
  ): Promise<ContractStatement | null> {
    return statementOf(ctx, contract, period);
  }
}
