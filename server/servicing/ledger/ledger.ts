import { In } from 'typeorm';
import { groupBy } from '../../../shared/collections';
import type { LocalDate } from '../../../shared/dates';
import { dec, type Decimal } from '../../../shared/money';
import { openPolicy, type Policy, replay } from '../../engine';
import type { Receipt } from '../../engine/model/ledger';
import { type Context, defineLoader } from '../../platform';
import { basisByVersion } from '../../pricing/basis/service';
import { requirePlan } from '../../pricing/catalog/service';
import { marketFor } from '../../pricing/rates/service';
import type { Contract } from '../contracts/entities';
import { LedgerEntry } from './entities';
import { whereDataIsMissing } from './missing-data';

/** A contract as the engine sees it, on the market that `stamp` names. */
export interface OpenContract {
  contract: Contract;
  policy: Policy;
  stamp: string;
}

export interface Ledger extends OpenContract {
  /** Every row in the order entered, reversals included. */
  rows: readonly LedgerEntry[];
}

export async function openContract(ctx: Context, contract: Contract): Promise<OpenContract> {
  const { product } = requirePlan(contract.product, contract.plan);
  const { market, stamp } = await marketFor(ctx, product.code);
  const basis = await basisByVersion(ctx, contract.basisVersion);
  return { contract, stamp, policy: openPolicy(product, contract.terms, basis, market) };
}

/** An old ledger has hundreds of rows, and those of one statement are built without a pause. */
const LEDGERS_PER_READ = 25;

const loadRows = defineLoader(
  async (ctx, ids: string[]) =>
    groupBy(
      await ctx.db.find(LedgerEntry, { where: { contractId: In(ids) }, order: { sequence: 'ASC' } }),
      ({ contractId }) => contractId,
    ),
  LEDGERS_PER_READ,
);

export async function withRows(ctx: Context, open: OpenContract): Promise<Ledger> {
  return { ...open, rows: (await loadRows(ctx, open.contract.id)) ?? [] };
}

export async function loadLedger(ctx: Context, contract: Contract): Promise<Ledger> {
  const ledger = await withRows(ctx, await openContract(ctx, contract));
  // Whoever asks for this is about to fold it.
  await ctx.pace.turn();
  return ledger;
}

export function appended(ledger: Ledger, ...rows: LedgerEntry[]): Ledger {
  return { ...ledger, rows: [...ledger.rows, ...rows] };
}

/** What the engine folds: the rows that neither are a reversal nor have one. */
export function standingEntries({ rows }: Pick<Ledger, 'rows'>): LedgerEntry[] {
  const reversed = new Set(rows.map(({ reversesId }) => reversesId));
  return rows.filter(({ id, reversesId }) => reversesId === null && !reversed.has(id));
}

export function lastEntryDate(ledger: Ledger): LocalDate {
  return standingEntries(ledger).reduce(
    (last, { date }) => (date > last ? date : last),
    ledger.contract.contractDate,
  );
}

/** Paid out less received. */
export function netCashOf(receipt?: Receipt | null): Decimal {
  return dec(receipt?.paidOut ?? 0).minus(receipt?.received ?? 0);
}

/**
 * The cash of each standing entry as the ledger now gives it, by id; undefined where market data is lacking.
 * A backdated entry, a corrected rate or a corrected rule can change it after the entry was posted.
 */
export function currentReceipts(ledger: Ledger): Map<string, Receipt | undefined> | undefined {
  const entries = standingEntries(ledger);
  return whereDataIsMissing(
    () => {
      const { receipts } = replay(ledger.policy, entries, lastEntryDate(ledger));
      return new Map(entries.map(({ id }, position) => [id, receipts[position]]));
    },
    () => undefined,
  );
}
