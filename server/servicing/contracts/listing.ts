import type { ObjectLiteral, SelectQueryBuilder } from 'typeorm';
import type { ContractStatus } from '../../../shared/contract-status';
import type { LocalDate } from '../../../shared/dates';
import {
  cleanText,
  type Context,
  mapPage,
  ownedBy,
  type Page,
  type PageRequest,
  paginate,
} from '../../platform';
import { Contract, ContractSearchKey } from './entities';
import { parseSearch } from './search';

export interface ContractFilter {
  status?: ContractStatus;
  product?: string;
  agentId?: string;
  customerId?: string;
  reference?: string;
  contractDateFrom?: LocalDate;
  contractDateTo?: LocalDate;
  search?: string;
}

export type ContractOrder = 'NEWEST' | 'OLDEST';

const CONDITIONS = [
  ['ownerId', 'ownerId', '='],
  ['agentId', 'ownerId', '='],
  ['status', 'status', '='],
  ['product', 'product', '='],
  ['customerId', 'customerId', '='],
  ['reference', 'reference', '='],
  ['contractDateFrom', 'contractDate', '>='],
  ['contractDateTo', 'contractDate', '<='],
] as const;

function narrow<T extends ObjectLiteral>(
  ctx: Context,
  query: SelectQueryBuilder<T>,
  filter: ContractFilter,
): SelectQueryBuilder<T> {
  const values = {
    ...filter,
    reference: filter.reference && cleanText(filter.reference),
    ...ownedBy(ctx.caller),
  };
  // Appending '' hides a column's index, so that a search starts from its matches and not from a whole status.
  const suffix = filter.search?.trim() ? " || ''" : '';
  for (const [name, column, operator] of CONDITIONS) {
    if (values[name] === undefined) continue;
    query.andWhere(`contract.${column}${suffix} ${operator} :${name}`, { [name]: values[name] });
  }
  return query;
}

function columnsInOrder({ contractDateFrom, contractDateTo }: ContractFilter): (keyof Contract)[] {
  return contractDateFrom || contractDateTo ? ['contractDate', 'id'] : ['id'];
}

/**
 * The caller's own applications and contracts, or everyone's for an admin, in the order of first submission.
 * A range of numbers or dates comes in the order of its own index, since any other would sort the whole range.
 */
export async function listContracts(
  ctx: Context,
  page: PageRequest,
  filter: ContractFilter = {},
  order: ContractOrder = 'NEWEST',
): Promise<Page<Contract>> {
  const direction = order === 'NEWEST' ? 'DESC' : 'ASC';
  const search = parseSearch(filter.search);
  if (search && 'key' in search) {
    const matches = ctx.db
      .createQueryBuilder<ContractSearchKey & { contract: Contract }>(ContractSearchKey, 'found')
      .innerJoinAndMapOne('found.contract', Contract, 'contract', 'contract.id = found.contractId')
      .where('found.text = :key', search);
    const found = await paginate(narrow(ctx, matches, filter), page, { by: ['contractId'], direction });
    return mapPage(found, ({ contract }) => contract);
  }
  const query = ctx.db.createQueryBuilder(Contract, 'contract');
  if (search) query.where(`contract.${search.column} BETWEEN :from AND :to`, search);
  return paginate(narrow(ctx, query, filter), page, {
    by: search ? [search.column] : columnsInOrder(filter),
    direction,
  });
}
