import { replay } from '../../engine';
import type { Context } from '../../platform';
import { bookedCash } from '../cash/journal';
import type { Contract } from '../contracts/entities';
import { isIssued, lockContract } from '../contracts/service';
import { canResume, loadBalance, settlementOf } from './balance';
import { lastEntryDate, loadLedger, standingEntries } from './ledger';

export interface BalanceCheck {
  /** In English, for the operator. Empty where the stored balance is sound. */
  differences: string[];
  /** The balance rests on an older market or format. Nothing reads it, so its figures were not compared. */
  stale: boolean;
}

function differencesIn<T extends object>(subject: string, stored: T, replayed: T): string[] {
  const fields = new Set([...Object.keys(stored), ...Object.keys(replayed)]) as Set<keyof T & string>;
  return [...fields].flatMap((field) => {
    const [has, wants] = [stored[field], replayed[field]].map((value) => JSON.stringify(value));
    return has === wants ? [] : [`${subject} ${field} is ${has}, but the ledger gives ${wants}`];
  });
}

async function compare(ctx: Context, contract: Contract): Promise<BalanceCheck> {
  const ledger = await loadLedger(ctx, contract);
  const stored = await loadBalance(ctx, contract.id);
  const broken = (difference: string): BalanceCheck => ({ differences: [difference], stale: false });
  if (!stored) return broken('it has no stored balance');
  const gap = ledger.rows.findIndex(({ sequence }, at) => sequence !== at + 1);
  if (gap >= 0) return broken(`ledger entry ${gap + 1} is missing`);
  if (stored.sequence !== ledger.rows.length)
    return broken(
      `the balance includes ${stored.sequence} entries, but the ledger has ${ledger.rows.length}`,
    );
  if (stored.asOf < lastEntryDate(ledger)) return broken('an entry is dated after the balance');
  if (!canResume(stored, ledger.stamp, stored.asOf)) return { differences: [], stale: true };

  const whole = replay(ledger.policy, standingEntries(ledger), stored.asOf);
  const resumed = replay(ledger.policy, [], stored.asOf, stored.checkpoint);
  const { balance, netCash } = settlementOf(ledger, stored.sequence, whole);
  const booked = await bookedCash(ctx, contract.id);
  const { checkpoint, nextEventDate } = stored;
  const { status, premiumPayable, sumInsured } = whole.valuation;
  return {
    stale: false,
    differences: [
      ...(booked === netCash
        ? []
        : [`the cash book has ${booked} won out less in, but the ledger gives ${netCash}`]),
      ...differencesIn("the balance's", stored, { ...balance, checkpoint, nextEventDate }),
      ...differencesIn("the checkpoint's", resumed.valuation, whole.valuation),
      ...differencesIn("the contract's", contract, { ...contract, status, premiumPayable, sumInsured }),
    ],
  };
}

/** Replays one contract from nothing and compares the result with what is stored. It changes nothing. */
export async function verifyBalance(ctx: Context, contract: Contract): Promise<BalanceCheck> {
  if (!isIssued(contract)) return { differences: [], stale: false };
  const check = await compare(ctx, contract);
  if (check.differences.length === 0) return check;
  // A posting between the reads looks like a difference, so look again with writers kept out.
  return ctx.transaction(async (tx) => compare(tx, await lockContract(tx, contract.id)));
}
