import type { Context, Tx } from '../context/context';
import { rawQuery } from '../database/queries';

/** These say what kind of book it is, and so come and go with its content. Every other counter only ever rises. */
const MARKS = ['demo', 'live'];

export interface Count {
  name: string;
  value: number;
}

/** Adds to the named counter and returns its new value. It stays locked until the transaction ends. */
export async function advanceCounter(tx: Tx, name: string, by = 1): Promise<number> {
  const [row] = await rawQuery<{ value: number | string }>(
    tx.db,
    `INSERT INTO counters (name, value) VALUES (:name, :by)
     ON CONFLICT (name) DO UPDATE SET value = counters.value + :by RETURNING value`,
    { name, by },
  );
  return Number(row?.value);
}

export function readCounters({ db }: Context): Promise<Count[]> {
  const sql = 'SELECT name, value FROM counters WHERE name NOT IN (:...marks) ORDER BY name';
  return rawQuery<Count>(db, sql, { marks: MARKS });
}

/** Brings each counter up to at least the given value. */
export async function raiseCounters(tx: Tx, counts: readonly Count[]): Promise<void> {
  for (const count of counts) {
    await rawQuery(
      tx.db,
      `INSERT INTO counters (name, value) VALUES (:name, :value)
       ON CONFLICT (name) DO UPDATE SET value = :value WHERE counters.value < :value`,
      count,
    );
  }
}

function documentNumberOf({ name, value }: Count): string {
  return `${name}-${String(value).padStart(6, '0')}`;
}

/** "C2026-000046" is the 46th of the series "C2026". Undefined for any other text. */
export function parseDocumentNumber(text: string): Count | undefined {
  const [, name, serial] = /^([A-Z]+\d{4})-(\d{6,9})$/.exec(text) ?? [];
  return name === undefined ? undefined : { name, value: Number(serial) };
}

/** The last number that each series has issued. */
export async function lastDocumentNumbers(ctx: Context): Promise<string[]> {
  return (await readCounters(ctx)).map(documentNumberOf).filter(parseDocumentNumber);
}

/** "Q" → "Q2026-000001", then "Q2026-000002": never the same twice, and afresh each year. */
export async function nextDocumentNumber(tx: Tx, prefix: string): Promise<string> {
  const name = `${prefix}${tx.today.slice(0, 4)}`;
  return documentNumberOf({ name, value: await advanceCounter(tx, name) });
}
