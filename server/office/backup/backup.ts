import type { EntityManager } from 'typeorm';
import { type Context, rawQuery } from '../../platform';
import type { Database } from '../../platform/database/database';
import { appliedMigrations } from '../../platform/database/migrate';
import { scanTable } from '../../platform/database/scan';
import { isBinary, listTables, quotedNames, type Table } from '../../platform/database/tables';
import { FORMAT, type Line, writeArchive } from './archive';

/** These describe the running installation, not its business: a backup omits them and a restore leaves them be. */
const LOCAL_TABLES = ['migrations', 'leases', 'usage_windows'];

export async function businessTables(db: EntityManager): Promise<Table[]> {
  return (await listTables(db)).filter(({ name }) => !LOCAL_TABLES.includes(name));
}

/** Every change leaves an audit entry, so a database without one is as the migrations made it. */
export async function holdsRecords({ db }: Context): Promise<boolean> {
  return (await rawQuery(db, 'SELECT 1 FROM audit_entries LIMIT 1')).length > 0;
}

/** The same JSON whichever database the value came from. */
function portable(value: unknown, column: Table['columns'][number]): unknown {
  if (value === null) return null;
  if (isBinary(column)) return (value as Buffer).toString('base64');
  if (column.type === 'boolean') return Boolean(value);
  return column.type === 'bigint' ? String(value) : value;
}

/** Needs a transaction in which `tables` do not change. Returns the number of rows. */
export async function writeTables(db: EntityManager, tables: Table[], file: string): Promise<number> {
  let rowCount = 0;

  async function* lines(): AsyncGenerator<Line> {
    yield {
      kind: 'header',
      format: FORMAT,
      createdAt: new Date().toISOString(),
      migrations: await appliedMigrations(db),
    };
    // A restored session could be one that its user has since ended.
    for (const table of tables.filter(({ name }) => name !== 'sessions')) {
      for await (const batch of scanTable(db, table)) {
        rowCount += batch.length;
        const rows = batch.map((row) => table.columns.map((column) => portable(row[column.name], column)));
        yield { kind: 'rows', table: table.name, columns: table.columns.map(({ name }) => name), rows };
      }
    }
    yield { kind: 'end', rowCount };
  }

  await writeArchive(file, lines());
  return rowCount;
}

/** Writes the database as it stands at one moment, while others go on writing. Returns the number of rows. */
export async function backUp(database: Database, file: string): Promise<number> {
  const tables = await businessTables(database.reader);
  return database.snapshot(async (db) => {
    // Taken before the snapshot begins, because a restore's TRUNCATE would show through it.
    if (database.dialect === 'postgres') await db.query(`LOCK ${quotedNames(tables)} IN ACCESS SHARE MODE`);
    return writeTables(db, tables, file);
  });
}
