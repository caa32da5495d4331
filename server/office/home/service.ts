import { Between, IsNull, LessThan, MoreThanOrEqual, Not } from 'typeorm';
import { addDays } from '../../../shared/dates';
import { type Context, mapPage, ownedBy, type Page, type PageRequest, paginate } from '../../platform';
import type { SavedQuote } from '../../sales/quotes/entities';
import { savedQuotesQuery } from '../../sales/quotes/service';
import { Contract } from '../../servicing/contracts/entities';
import { ContractBalance } from '../../servicing/ledger/entities';
import type { ContractDue, DueKind } from './graphql/types';
import { HORIZON_DAYS } from './horizon';

/** Newest first. An older quote that was never signed has been dropped, not forgotten. */
export function listUnsignedForms(ctx: Context, page: PageRequest): Promise<Page<SavedQuote>> {
  const query = savedQuotesQuery(ctx, { needsConfirmation: true })
    .andWhere({ savedOn: MoreThanOrEqual(addDays(ctx.today, -HORIZON_DAYS)) })
    .andWhere(
      'NOT EXISTS (SELECT 1 FROM signed_confirmations form WHERE form."savedQuoteId" = "quote"."id")',
    );
  return paginate(query, page);
}

async function listMaturities(ctx: Context, page: PageRequest): Promise<Page<ContractDue>> {
  const endDate = Between(ctx.today, addDays(ctx.today, HORIZON_DAYS));
  const query = ctx.db
    .createQueryBuilder(Contract, 'contract')
    .where({ ...ownedBy(ctx.caller), status: 'IN_FORCE', endDate });
  const contracts = await paginate(query, page, { by: ['endDate', 'id'], direction: 'ASC' });
  return mapPage(contracts, (contract) => ({ contractId: contract.id, date: contract.endDate ?? ctx.today }));
}

/** Earliest first. */
export async function listContractsDue(
  ctx: Context,
  kind: DueKind,
  page: PageRequest,
): Promise<Page<ContractDue>> {
  if (kind === 'MATURITY') return listMaturities(ctx, page);
  const filters = {
    UNPAID_PREMIUM: ['nextPremiumDate', LessThan(ctx.today)],
    INDEX_CHOICE: ['indexChoiceDeadline', Between(ctx.today, addDays(ctx.today, HORIZON_DAYS))],
    REDUCTION_REQUEST: ['reductionAnswerBy', Not(IsNull())],
  } as const;
  const [column, when] = filters[kind];
  const query = ctx.db
    .createQueryBuilder(ContractBalance, 'balance')
    .select(['balance.contractId', 'balance.graceEnds', `balance.${column}`])
    .where({ status: 'IN_FORCE', [column]: when });
  const { ownerId } = ownedBy(ctx.caller);
  if (ownerId)
    query.andWhere('balance.contractId IN (SELECT id FROM contracts WHERE "ownerId" = :ownerId)', {
      ownerId,
    });
  const balances = await paginate(query, page, { by: [column, 'contractId'], direction: 'ASC' });
  return mapPage(balances, (balance) => ({
    contractId: balance.contractId,
    date: balance[column] ?? ctx.today,
    graceEnds: balance.graceEnds ?? undefined,
  }));
}
