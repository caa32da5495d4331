import path from 'node:path';
import type { EntityManager } from 'typeorm';
import { rawQuery } from '../../platform';
import { openDatabase } from '../../platform/database/database';
import { migrate } from '../../platform/database/migrate';
import { dialectOf } from '../../platform/database/queries';
import { batchesByBytes } from '../../platform/database/scan';
import { isBinary, quotedNames, type Table } from '../../platform/database/tables';
import { type Batch, type Header, readArchive } from './archive';
import { backUp, businessTables } from './backup';

function lengthOf(row: unknown[]): number {
  return row.reduce<number>((sum, value) => sum + String(value).length, 0);
}

async function insert(db: EntityManager, tables: Table[], batch: Batch): Promise<void> {
  const table = tables.find(({ name }) => name === batch.table);
  if (!table || table.columns.map(({ name }) => name).join() !== batch.columns.join()) {
    throw new Error(
      `The backup's table ${JSON.stringify(batch.table)} does not match this database. Nothing was restored.`,
    );
  }
  // Earlier versions wrote batches of any size.
  for (const part of batchesByBytes(batch.rows, lengthOf)) {
    const rows = part.map((row) =>
      table.columns.map((column, at) =>
        isBinary(column) && row[at] !== null ? Buffer.from(String(row[at]), 'base64') : row[at],
      ),
    );
    const values = rows.map((_, at) => `(:...row${at})`).join(', ');
    const parameters = Object.fromEntries(rows.map((row, at) => [`row${at}`, row]));
    await rawQuery(
      db,
      `INSERT INTO "${table.name}" (${quotedNames(table.columns)}) VALUES ${values}`,
      parameters,
    );
  }
}

export async function replaceRows(db: EntityManager, tables: Table[], file: string): Promise<void> {
  if (dialectOf(db) === 'postgres') await db.query(`TRUNCATE ${quotedNames(tables)}`);
  else for (const { name } of tables.toReversed()) await db.query(`DELETE FROM "${name}"`);
  for await (const part of readArchive(file)) if (part.kind === 'rows') await insert(db, tables, part);
}

/** Loads an older version's backup into a scratch database of its day, migrates that, and backs it up anew. */
export async function upgrade(file: string, header: Header, folder: string): Promise<string> {
  const scratch = await openDatabase(`sqlite:${path.join(folder, 'scratch.sqlite')}`, []);
  try {
    await migrate(scratch, header.migrations);
    await scratch.transaction(async (db) => replaceRows(db, await businessTables(db), file));
    await migrate(scratch);
    const upgraded = path.join(folder, 'upgraded.backup');
    await backUp(scratch, upgraded);
    return upgraded;
  } finally {
    await scratch.close();
  }
}
