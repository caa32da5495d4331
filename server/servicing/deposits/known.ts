import { sum } from '../../../shared/money';
import type { LedgerEntry } from '../ledger/entities';
import { type Ledger, standingEntries } from '../ledger/ledger';
import type { StoredDeposit } from './entities';
import type { Deposit } from './file';

/** Money that the ledger has had. One that was posted by hand, or on approval, has not been seen in a file yet. */
export type Known = StoredDeposit & { seenInFile: boolean };

/** A premium that was posted by hand arrives at the bank alone, or with the 월정기 추가납입 of its day. */
function depositsBehind(entry: LedgerEntry, entries: readonly LedgerEntry[]): Known[] {
  const { id: entryId, contractId, date, action } = entry;
  const topUp = entries.find((other) => other.date === date && other.action.kind === 'payRegularTopUp');
  const ways = action.kind === 'payPremium' && topUp ? [[entry], [entry, topUp]] : [[entry]];
  return ways.map((paid) => {
    const amount = sum(paid.map(({ receipt }) => receipt?.received ?? 0)).toString();
    return { entryId, contractId, date, amount, referenceHash: null, seenInFile: false };
  });
}

export function knownDeposits(ledger: Ledger, stored: readonly StoredDeposit[]): Known[] {
  const seen = new Set(stored.map(({ entryId }) => entryId));
  const byHand = standingEntries(ledger).filter(
    ({ id, source, receipt }) => source !== 'BANK' && receipt?.received !== '0' && !seen.has(id),
  );
  return [
    ...stored.map((deposit) => ({ ...deposit, seenInFile: true })),
    ...byHand.flatMap((entry) => depositsBehind(entry, byHand)),
  ];
}

/**
 * Pairs each deposit with the known one that it repeats: by reference first, and then by day and amount unless
 * both have references. Each known one is paired once, so of two equal deposits the second is new.
 */
export function pairWithKnown(deposits: readonly Deposit[], known: readonly Known[]): Map<Deposit, Known> {
  const pairs = new Map<Deposit, Known>();
  const used = new Set<string>();
  const tests = [
    (deposit: Deposit, other: Known) => deposit.referenceHash === other.referenceHash,
    (deposit: Deposit, other: Known) => deposit.referenceHash === null || other.referenceHash === null,
  ];
  for (const isSame of tests) {
    for (const deposit of deposits.filter((each) => !pairs.has(each))) {
      const twin = known.find(
        (other) =>
          other.date === deposit.date &&
          other.amount === deposit.amount &&
          !used.has(other.entryId) &&
          isSame(deposit, other),
      );
      if (!twin) continue;
      pairs.set(deposit, twin);
      used.add(twin.entryId);
    }
  }
  return pairs;
}
