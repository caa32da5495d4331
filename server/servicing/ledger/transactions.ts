import { In } from 'typeorm';
import { indexBy } from '../../../shared/collections';
import { replay } from '../../engine';
import type { Receipt } from '../../engine/model/ledger';
import { type Context, defineLoader, type Page, type PageRequest, paginate } from '../../platform';
import type { Contract } from '../contracts/entities';
import { requireContract } from '../contracts/service';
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

async function receiptsById(ctx: Context, contractId: string): Promise<Map<string, Receipt | undefined>> {
  const ledger = await loadLedger(ctx, await requireContract(ctx, contractId));
  const entries = standingEntries(ledger);
  const receipts = whereDataIsMissing(
    () => replay(ledger.policy, entries, lastEntryDate(ledger)).receipts,
    () => [],
  );
  return new Map(entries.map(({ id }, position) => [id, receipts[position]]));
}

/** A backdated entry or a corrected rate can change a later entry's cash, such as its 연체이자. */
export async function currentReceipt(
  ctx: Context,
  { id, contractId }: LedgerEntry,
): Promise<Receipt | undefined> {
  return (await ctx.memo(`receipts ${contractId}`, () => receiptsById(ctx, contractId))).get(id);
}
