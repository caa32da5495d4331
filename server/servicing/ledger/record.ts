import { describeAction } from '../../engine';
import { emit, type Tx } from '../../platform';
import { audit } from '../../platform/audit/service';
import type { Contract } from '../contracts/entities';
import { loadBalance, settle, type Settlement, storeSettlement, withNextEventOn } from './balance';
import { LedgerEntry } from './entities';
import './events';
import { appended, type Ledger } from './ledger';

/** Drafted rows, and the balance that they lead to. */
export interface LedgerChange {
  rows: readonly LedgerEntry[];
  settlement: Settlement;
}

async function announce(tx: Tx, contract: Contract, entry: LedgerEntry): Promise<void> {
  const { id, sequence, date, action, receipt, reversesId, reason, source } = entry;
  await audit(tx, {
    action: reversesId ? 'contract.reverseTransaction' : 'contract.postTransaction',
    subjectId: contract.id,
    summary: `${contract.number} ${date} ${describeAction(action)}${reversesId ? ' 취소' : ''}`,
    detail: {
      transactionId: id,
      sequence,
      source,
      ...(receipt ? { received: receipt.received, paidOut: receipt.paidOut } : { reversesId, reason }),
    },
  });
  await emit(tx, reversesId ? 'transaction.reversed' : 'transaction.posted', { contract, entry });
}

/** The one way into the ledger. `contract` must be locked, and its ledger as it was when the rows were drafted. */
export async function recordChange(
  tx: Tx,
  contract: Contract,
  { rows, settlement }: LedgerChange,
): Promise<Contract> {
  for (const row of rows) await tx.db.insert(LedgerEntry, row);
  // Only the cycle makes the yearly notices, so a posting must not put off a visit that is already due.
  const before = await loadBalance(tx, contract.id);
  const visit = before ? before.nextEventDate : tx.today;
  const isVisitDue = visit !== null && visit <= tx.today;
  const changed = await storeSettlement(
    tx,
    contract,
    isVisitDue ? withNextEventOn(settlement, visit) : settlement,
  );
  for (const row of rows) await announce(tx, changed, row);
  return changed;
}

export async function recordRow(tx: Tx, ledger: Ledger, row: LedgerEntry): Promise<Ledger> {
  const after = appended(ledger, row);
  const contract = await recordChange(tx, ledger.contract, {
    rows: [row],
    settlement: settle(after, tx.today),
  });
  return { ...after, contract };
}
