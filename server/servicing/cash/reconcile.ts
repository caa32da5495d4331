import { In } from 'typeorm';
import { dec, type Decimal, sum } from '../../../shared/money';
import { on, type Tx } from '../../platform';
import type { LedgerEntry } from '../ledger/entities';
import { currentReceipts, type Ledger, loadLedger, netCashOf } from '../ledger/ledger';
import { oweLess, oweMore } from '../payouts/owing';
import { setOffRecoveries } from '../payouts/set-off';
import { CashLine } from './entities';
import { bookedByEntry, bookedCash } from './journal';
import { recover } from './recoveries';
import { freeDeposits, receiveByHand } from './suspense';

async function answerFor(
  tx: Tx,
  ledger: Ledger,
  entry: LedgerEntry,
  gap: Decimal,
  { isNew, stands, movesCash }: { isNew: boolean; stands: boolean; movesCash: boolean },
): Promise<void> {
  const cameIn = entry.receipt?.received !== '0';
  const rest = cameIn && !stands && gap.gt(0) ? await freeDeposits(tx, ledger.contract, entry, gap) : gap;
  if (rest.gt(0)) await oweMore(tx, ledger, entry, rest, isNew);
  else if (rest.lt(0))
    await recover(tx, ledger.contract, entry, await oweLess(tx, ledger, entry, rest.neg()), movesCash);
}

/**
 * Whatever the ledger says is owed, less what the cash book has answered for, becomes an open item: a payout, a sum
 * to recover, or 가수금. A new entry, a reversal, a death reported late and a corrected rate all settle here.
 * The contract must be locked.
 */
export async function reconcile(tx: Tx, ledger: Ledger): Promise<void> {
  const receipts = currentReceipts(ledger);
  if (!receipts) return;
  const booked = await bookedByEntry(tx, ledger.contract.id);
  let hasChanged = false;
  for (const entry of ledger.rows) {
    if (!entry.receipt) continue;
    const {
      id,
      receipt: { received },
    } = entry;
    const [isNew, stands] = [!booked.has(id), receipts.has(id)];
    if (isNew && stands && received !== '0') {
      await receiveByHand(tx, ledger.contract, entry, received);
      booked.set(id, `-${received}`);
    }
    const cash = netCashOf(receipts.get(id));
    const gap = cash.minus(booked.get(id) ?? 0);
    if (gap.isZero()) continue;
    await answerFor(tx, ledger, entry, gap, { isNew, stands, movesCash: !cash.isZero() });
    hasChanged = true;
  }
  if (hasChanged) await setOffRecoveries(tx, ledger.contract);
}

/** Nearly always the totals agree, and then no ledger is read. */
export const reconcileOnSettling = on('ledger.settled', async (tx, { contract, netCash }) => {
  if ((await bookedCash(tx, contract.id)) !== netCash) await reconcile(tx, await loadLedger(tx, contract));
});

/**
 * A premium that a death or 납입면제 had sent to a refund may never have come at all. Reversing it changes no total,
 * and must still take that refund back and make it 가수금 like any other.
 */
export const withdrawRefundOnReversal = on('transaction.reversed', async (tx, { contract, entry }) => {
  const entryId = entry.reversesId ?? '';
  const lines = await tx.db.findBy(CashLine, {
    contractId: contract.id,
    entryId,
    kind: In(['REFUND', 'OVERPAID']),
  });
  const refunded = sum(lines.map(({ debit, amount }) => (debit === 'RESULT' ? amount : dec(amount).neg())));
  if (refunded.lte(0)) return;
  const ledger = await loadLedger(tx, contract);
  const premium = ledger.rows.find(({ id }) => id === entryId);
  if (!premium || premium.receipt?.received === '0') return;
  await recover(tx, contract, premium, await oweLess(tx, ledger, premium, refunded), false);
  await reconcile(tx, ledger);
});
