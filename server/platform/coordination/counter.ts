import type { Tx } from '../context/context';
import { rawQuery } from '../database/queries';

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

/** "Q" → "Q2026-000001", then "Q2026-000002": without gaps, and afresh each year. */
export async function nextDocumentNumber(tx: Tx, prefix: string): Promise<string> {
  const series = `${prefix}${tx.today.slice(0, 4)}`;
  return `${series}-${String(await advanceCounter(tx, series)).padStart(6, '0')}`;
}
