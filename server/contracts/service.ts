import { In } from 'typeorm';
import type { LocalDate } from '../../shared/dates';
import {
  type Context,
  defineLoader,
  emit,
  type Grant,
  indexBy,
  lockRow,
  ownedBy,
  refuse,
  type Tx,
} from '../common';
import type { PolicyStatus } from '../engine/model/ledger';
import { Contract } from './entities';
import './events';
import { recordStep } from './history';

export const CONTRACT_READERS: [Grant, ...Grant[]] = ['AGENT', 'ADMIN', 'PARTNER:APPLY', 'PARTNER:SERVICE'];

/** Undefined for a missing contract and for another's alike. */
export const loadContract = defineLoader(async (ctx, ids: string[]) =>
  indexBy(await ctx.db.findBy(Contract, { id: In(ids), ...ownedBy(ctx.caller) }), ({ id }) => id),
);

export function refuseMissingContract(field = 'contractId'): never {
  return refuse('NOT_FOUND', '계약을 찾을 수 없습니다.', field);
}

export async function requireContract(ctx: Context, id: string): Promise<Contract> {
  return (await loadContract(ctx, id)) ?? refuseMissingContract();
}

/** As `requireContract`, and other writers wait until the transaction ends. */
export async function lockContract(tx: Tx, id: string): Promise<Contract> {
  return (await lockRow(tx, Contract, { id, ...ownedBy(tx.caller) })) ?? refuseMissingContract();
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
