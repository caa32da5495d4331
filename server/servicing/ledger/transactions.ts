import { In } from 'typeorm';
import { indexBy } from '../../../shared/collections';
import { type Decimal, dec, sum, toWon, type Won } from '../../../shared/money';
import { replay } from '../../engine';
import type { Receipt } from '../../engine/model/ledger';
import { type Context, defineLoader, type Page, type PageRequest, paginate } from '../../platform';
import type { Contract } from '../contracts/entities';
import { isIssued, requireContract } from '../contracts/service';
import { LedgerEntry } from './entities';
import { lastEntryDate, loadLedger, standingEntries } from './ledger';
import { whereDataIsMissing } from './missing-data';

/** The latest date first. */
export function listEntries(ctx: Context, contract: Contract, page: PageRequest): Promise<Page<LedgerEntry>> {
  const query = ctx.db.createQueryBuilder(LedgerEntry, 'entry').where({ contractId: contract.id });
  return paginate(query, page, { by: ['date', 'sequence'] });
}

/** Applies no ownership: pass only ids that come from a contract that the caller may see. */
export const loadEntry = defineLoader(async (ctx, ids: string[]) =>
  indexBy(await ctx.db.findBy(LedgerEntry, { id: In(ids) }), ({ id }) => id),
);

export const reversalOf = defineLoader(async (ctx, ids: (string | null)[]) =>
  indexBy(await ctx.db.findBy(LedgerEntry, { reversesId: In(ids) }), ({ reversesId }) => reversesId),
);

/** A standing entry's cash as the ledger now gives it, and what was posted less that. */
interface CurrentCash {
  receipt: Receipt;
  /** Positive where the company owes the customer. */
  difference: Won;
}

function netReceived(receipt: Receipt | null): Decimal {
  return dec(receipt?.received ?? 0).minus(receipt?.paidOut ?? 0);
}

/**
 * By entry; undefined where market data is lacking. A backdated entry, a corrected rate or a corrected rule can
 * change the cash of an entry that was posted before it.
 */
function cashByEntry(ctx: Context, contractId: string): Promise<Map<string, CurrentCash> | undefined> {
  return ctx.memo(`cash ${contractId}`, async () => {
    const ledger = await loadLedger(ctx, await requireContract(ctx, contractId));
    const entries = standingEntries(ledger);
    const receipts = whereDataIsMissing(
      () => replay(ledger.policy, entries, lastEntryDate(ledger)).receipts,
      () => undefined,
    );
    if (!receipts) return undefined;
    const cash = new Map<string, CurrentCash>();
    for (const [position, { id, receipt: posted }] of entries.entries()) {
      const receipt = receipts[position];
      if (receipt)
        cash.set(id, { receipt, difference: toWon(netReceived(posted).minus(netReceived(receipt))) });
    }
    return cash;
  });
}

export async function currentCash(
  ctx: Context,
  { id, contractId }: LedgerEntry,
): Promise<CurrentCash | undefined> {
  return (await cashByEntry(ctx, contractId))?.get(id);
}

export async function cashDifference(ctx: Context, contract: Contract): Promise<Won | undefined> {
  const cash = isIssued(contract) ? await cashByEntry(ctx, contract.id) : undefined;
  return cash && toWon(sum([...cash.values()].map(({ difference }) => difference)));
}
