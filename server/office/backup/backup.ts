import type { EntityManager } from 'typeorm';
import type { Database } from '../../platform/database/database';
import { appliedMigrations } from '../../platform/database/migrate';
import { isBinary, listTables, quotedNames, scanTable, type Table } from '../../platform/database/tables';
import { FORMAT, type Line, writeArchive } from './archive';

/** These describe the running installation, not its business: a backup omits them and a restore leaves them be. */
const LOCAL_TABLES = ['migrations', 'leases', 'usage_windows'];

export async function businessTables(db: EntityManager): Promise<Table[]> {
  return (await listTables(db)).filter(({ name }) => !LOCAL_TABLES.includes(name));
}

/** The same JSON whichever database the value came from. */
function portable(value: unknown, column: Table['columns'][number]): unknown {
  if (value === null) return null;
  if (isBinary(column)) return (value as Buffer).toString('base64');
  if (column.type === 'boolean') return Boolean(value);
  return column.type === 'bigint' ? String(value) : value;
}

/** Writes the database as it stands at one moment, while others go on writing. Returns the number of rows. */
export async function backUp(database: Database, file: string): Promise<number> {
  // A restored session could be one that its user has since ended.
  const tables = (await businessTables(database.reader)).filter(({ name }) => name !== 'sessions');
  let rowCount = 0;

  async function* linesOf(db: EntityManager): AsyncGenerator<Line> {
    // Taken before the snapshot begins, because a restore's TRUNCATE would show through it.
    if (database.dialect === 'postgres') await db.query(`LOCK ${quotedNames(tables)} IN ACCESS SHARE MODE`);
    yield {
      kind: 'header',
      format: FORMAT,
      createdAt: new Date().toISOString(),
      migrations: await appliedMigrations(db),
    };
    for (const table of tables) {
      for await (const batch of scanTable(db, table)) {
        rowCount += batch.length;
        const rows = batch.map((row) => table.columns.map((column) => portable(row[column.name], column)));
        yield { kind: 'rows', table: table.name, columns: table.columns.map(({ name }) => name), rows };
      }
    }
    yield { kind: 'end', rowCount };
  }

  await database.snapshot((db) => writeArchive(file, linesOf(db)));
  return rowCount;
}
