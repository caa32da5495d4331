import { addDays, type LocalDate } from '../../../shared/dates';
import { dec, type Numeric, toWon, type Won } from '../../../shared/money';
import { type Context, lockName, newId, rawQuery, type Tx } from '../../platform';
import type { Contract } from '../contracts/entities';
import type { CashAccount } from './accounts';
import { CashLine, type ClosedPeriod } from './entities';

export const CLOSING_LOCK = 'closing';

/** A negative amount swaps the sides, and zero books nothing. */
export interface Booking extends Partial<
  Pick<CashLine, 'date' | 'entryId' | 'depositId' | 'payoutId' | 'product'>
> {
  kind: string;
  debit: CashAccount;
  credit: CashAccount;
  amount: Numeric;
}

export async function closedThrough({ db }: Context): Promise<LocalDate | undefined> {
  const [last] = await rawQuery<{ through: LocalDate | null }>(
    db,
    'SELECT MAX(through) AS through FROM closed_periods',
  );
  return last?.through ?? undefined;
}

export function lineOf({ debit, credit, amount, ...rest }: Booking & { date: LocalDate }): CashLine {
  const sides = dec(amount).isNegative() ? { debit: credit, credit: debit } : { debit, credit };
  const nothing = { product: null, contractId: null, entryId: null, depositId: null, payoutId: null };
  return { id: newId(), ...nothing, ...rest, ...sides, amount: toWon(dec(amount).abs()) };
}

/** The one way into the cash book. A date in a closed month moves to the first open day. */
export async function book(tx: Tx, contract: Contract | undefined, ...bookings: Booking[]): Promise<void> {
  const moving = bookings.filter(({ amount }) => !dec(amount).isZero());
  if (moving.length === 0) return;
  await lockName(tx, CLOSING_LOCK, 'shared');
  const closed = await closedThrough(tx);
  const lines = moving.map(({ date = tx.today, ...booking }) => ({
    ...lineOf({ ...booking, date: closed && date <= closed ? addDays(closed, 1) : date }),
    contractId: contract?.id ?? null,
    product: contract?.product ?? null,
  }));
  await tx.db.insert(CashLine, lines);
}

// As text, because SQLite's driver reads a large integer as a double.
const NET_TO_CUSTOMER = `CAST(COALESCE(SUM(CASE WHEN debit = 'RESULT' THEN amount ELSE -amount END), 0) AS text) AS amount`;
const OF_ENTRIES = 'FROM cash_lines WHERE "contractId" = :contractId AND "entryId" IS NOT NULL';

/** What the cash book has answered for, as the ledger counts it: paid or owed out, less received. */
export async function bookedCash({ db }: Context, contractId: string): Promise<Won> {
  const [total] = await rawQuery<{ amount: Won }>(db, `SELECT ${NET_TO_CUSTOMER} ${OF_ENTRIES}`, {
    contractId,
  });
  return total?.amount ?? '0';
}

export async function bookedByEntry({ db }: Context, contractId: string): Promise<Map<string, Won>> {
  const sql = `SELECT "entryId", ${NET_TO_CUSTOMER} ${OF_ENTRIES} GROUP BY "entryId"`;
  const rows = await rawQuery<{ entryId: string; amount: Won }>(db, sql, { contractId });
  return new Map(rows.map(({ entryId, amount }) => [entryId, amount]));
}

export async function linesUpTo(
  { db }: Context,
  through: LocalDate,
): Promise<Pick<ClosedPeriod, 'lineCount' | 'lineTotal'>> {
  const [totals] = await rawQuery<Pick<ClosedPeriod, 'lineCount' | 'lineTotal'>>(
    db,
    `SELECT CAST(COUNT(*) AS text) AS "lineCount", CAST(COALESCE(SUM(amount), 0) AS text) AS "lineTotal" FROM cash_lines WHERE date <= :through`,
    { through },
  );
  return totals ?? { lineCount: '0', lineTotal: '0' };
}
