import { In } from 'typeorm';
import { indexBy } from '../../../shared/collections';
import { toWon, type Won } from '../../../shared/money';
import type { Receipt } from '../../engine/model/ledger';
import { type Context, defineLoader, type Page, type PageRequest, paginate } from '../../platform';
import type { Contract } from '../contracts/entities';
import { requireContract } from '../contracts/service';
import { LedgerEntry } from './entities';
import { currentReceipts, loadLedger, netCashOf } from './ledger';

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

export async function currentCash(
  ctx: Context,
  { id, contractId, receipt: posted }: LedgerEntry,
): Promise<CurrentCash | undefined> {
  const receipts = await ctx.memo(`cash ${contractId}`, async () =>
    currentReceipts(await loadLedger(ctx, await requireContract(ctx, contractId))),
  );
  const receipt = receipts?.get(id);
  return receipt && { receipt, difference: toWon(netCashOf(receipt).minus(netCashOf(posted))) };
}
