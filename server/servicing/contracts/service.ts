import { In, Not } from 'typeorm';
import { indexBy } from '../../../shared/collections';
import { CONTRACT_STATUS_NAMES, type ContractStatus } from '../../../shared/contract-status';
import type { LocalDate } from '../../../shared/dates';
import type { PolicyStatus } from '../../engine/model/ledger';
import {
  type Context,
  defineLoader,
  emit,
  type Grant,
  lockRow,
  ownedBy,
  refuse,
  type Tx,
} from '../../platform';
import { Contract } from './entities';
import './events';
import { recordStep } from './history';

export const CONTRACT_READERS: [Grant, ...Grant[]] = ['AGENT', 'ADMIN', 'PARTNER:APPLY', 'PARTNER:SERVICE'];

/** Undefined for a missing contract and for another's alike. */
export const loadContract = defineLoader(async (ctx, ids: string[]) =>
  indexBy(await ctx.db.findBy(Contract, { id: In(ids), ...ownedBy(ctx.caller) }), ({ id }) => id),
);

/** The application or contract that holds a saved quote. A rejected or withdrawn one has let go of it. */
export const contractOfQuote = defineLoader(async (ctx, savedQuoteIds: string[]) => {
  const where = { savedQuoteId: In(savedQuoteIds), status: Not(In(['REJECTED', 'WITHDRAWN'])) };
  const contracts = await ctx.db.findBy(Contract, { ...where, ...ownedBy(ctx.caller) });
  return indexBy(contracts, ({ savedQuoteId }) => savedQuoteId);
});

function refuseMissingContract(): never {
  return refuse('NOT_FOUND', '계약을 찾을 수 없습니다.', 'contractId');
}

export async function requireContract(ctx: Context, id: string): Promise<Contract> {
  return (await loadContract(ctx, id)) ?? refuseMissingContract();
}

/** As `requireContract`, and other writers wait until the transaction ends. */
export async function lockContract(tx: Tx, id: string): Promise<Contract> {
  return (await lockRow(tx, Contract, { id, ...ownedBy(tx.caller) })) ?? refuseMissingContract();
}

/** `verb` completes "…할 수 없습니다", such as "심사". */
export function requireStatus(contract: Contract, allowed: ContractStatus[], verb: string): void {
  if (allowed.includes(contract.status)) return;
  const names = allowed.map((status) => `‘${CONTRACT_STATUS_NAMES[status]}’`).join(' 또는 ');
  const now = isIssued(contract)
    ? '이미 승인된 계약이라'
    : `지금 ‘${CONTRACT_STATUS_NAMES[contract.status]}’ 상태라`;
  refuse('CONTRACT_STATUS', `${now} ${verb}할 수 없습니다. ${names} 상태의 청약만 ${verb}할 수 있습니다.`);
}

export function isIssued(contract: Contract): boolean {
  return contract.issuedOn !== null;
}

/** `contract` must be locked. */
export async function updateContract(
  tx: Tx,
  contract: Contract,
  change: Partial<Contract>,
): Promise<Contract> {
  await tx.db.update(Contract, { id: contract.id }, change);
  return { ...contract, ...change };
}

/** Stores the status that the ledger has worked out for a locked, issued contract. The same status is a no-op. */
export async function changeContractStatus(
  tx: Tx,
  contract: Contract,
  status: PolicyStatus,
  { since, note }: { since?: LocalDate; note?: string } = {},
): Promise<Contract> {
  if (!isIssued(contract)) throw new Error(`Contract ${contract.id} has not been issued.`);
  const previous = contract.status;
  if (status === previous) return contract;
  const changed = await updateContract(tx, contract, { status });
  await recordStep(tx, changed, { kind: 'STATUS_CHANGED', date: since, note, detail: { previous } });
  await emit(tx, 'contract.statusChanged', { contract: changed, previous });
  return changed;
}

/** Keeps the columns that lists and totals read in step with the ledger, as after a 감액. */
export async function changeContractCover(
  tx: Tx,
  contract: Contract,
  { premiumPayable, sumInsured }: Pick<Contract, 'premiumPayable' | 'sumInsured'>,
): Promise<Contract> {
  if (premiumPayable === contract.premiumPayable && sumInsured === contract.sumInsured) return contract;
  return updateContract(tx, contract, { premiumPayable, sumInsured });
}
