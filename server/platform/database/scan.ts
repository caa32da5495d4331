import type { EntityManager } from 'typeorm';
import { dialectOf, rawQuery } from './queries';
import { isBinary, quotedNames, type Table } from './tables';

const BATCH_ROWS = 500;
const BATCH_BYTES = 1024 * 1024;

/** Where a row lies, and how much it holds. */
interface Extent {
  place: unknown;
  bytes: number;
}

/** Runs of about a megabyte, in order. An item that is larger goes alone. */
export function* batchesByBytes<T>(items: readonly T[], bytesOf: (item: T) => number): Generator<T[]> {
  let batch: T[] = [];
  let bytes = 0;
  for (const item of items) {
    const size = bytesOf(item);
    if (batch.length > 0 && bytes + size > BATCH_BYTES) {
      yield batch;
      [batch, bytes] = [[], 0];
    }
    batch.push(item);
    bytes += size;
  }
  if (batch.length > 0) yield batch;
}

/** Both databases know a value's length without reading it. */
async function* extentsOf(db: EntityManager, table: Table): AsyncGenerator<Extent[]> {
  const lengths = table.columns
    .filter((column) => column.type === 'text' || isBinary(column))
    .map(({ name }) => `COALESCE(octet_length("${name}"), 0)`);
  const source = `${['0', ...lengths].join(' + ')} AS bytes FROM "${table.name}"`;
  if (dialectOf(db) === 'sqlite') {
    for (let after: unknown = 0; after !== undefined;) {
      const sql = `SELECT rowid AS place, ${source} WHERE rowid > :after ORDER BY rowid LIMIT ${BATCH_ROWS}`;
      const extents: Extent[] = await rawQuery(db, sql, { after });
      yield extents;
      after = extents.at(-1)?.place;
    }
    return;
  }
  const order = table.references
    .filter((key) => key.table === table.name)
    .map(({ column }) => `"${table.name}"."${column}" NULLS FIRST`);
  const orderBy = order.length > 0 ? `ORDER BY ${order.join(', ')}` : '';
  await db.query(`DECLARE scan CURSOR FOR SELECT ctid AS place, ${source} ${orderBy}`);
  for (;;) {
    const extents = await rawQuery<Extent>(db, `FETCH ${BATCH_ROWS} FROM scan`);
    if (extents.length === 0) break;
    yield extents;
  }
  await db.query('CLOSE scan');
}

/**
 * Every row, in batches, with a row that refers to its own table after the one it refers to.
 * Needs a transaction in which the table does not change.
 */
export async function* scanTable(db: EntityManager, table: Table): AsyncGenerator<Record<string, unknown>[]> {
  const [place, isAmong] =
    dialectOf(db) === 'sqlite' ? ['rowid', 'IN (:...places)'] : ['ctid', '= ANY (CAST(:places AS tid[]))'];
  const sql = `SELECT ${place} AS _place, ${quotedNames(table.columns)} FROM "${table.name}" WHERE ${place} ${isAmong}`;
  for await (const extents of extentsOf(db, table)) {
    for (const batch of batchesByBytes(extents, ({ bytes }) => bytes)) {
      const places = batch.map((extent) => extent.place);
      const rows = await rawQuery<Record<string, unknown>>(db, sql, { places });
      const ranks = new Map(places.map((each, rank) => [each, rank]));
      yield rows.sort((a, b) => Number(ranks.get(a._place)) - Number(ranks.get(b._place)));
    }
  }
}
