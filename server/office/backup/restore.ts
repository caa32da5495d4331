import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import type { EntityManager } from 'typeorm';
import { type Context, newId, rawQuery, type Tx } from '../../platform';
import { audit } from '../../platform/audit/service';
import { recordRestore } from '../../platform/context/generation';
import { openDatabase } from '../../platform/database/database';
import { appliedMigrations, migrate } from '../../platform/database/migrate';
import { dialectOf } from '../../platform/database/queries';
import { isBinary, quotedNames, type Table } from '../../platform/database/tables';
import { type Batch, checkArchive, type Header, readArchive } from './archive';
import { backUp, businessTables } from './backup';

async function insert(db: EntityManager, tables: Table[], batch: Batch): Promise<void> {
  const table = tables.find(({ name }) => name === batch.table);
  if (!table || table.columns.map(({ name }) => name).join() !== batch.columns.join()) {
    throw new Error(
      `The backup's table ${JSON.stringify(batch.table)} does not match this database. Nothing was restored.`,
    );
  }
  const rows = batch.rows.map((row) =>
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

async function replaceRows(db: EntityManager, tables: Table[], file: string): Promise<void> {
  if (dialectOf(db) === 'postgres') await db.query(`TRUNCATE ${quotedNames(tables)}`);
  else for (const { name } of tables.toReversed()) await db.query(`DELETE FROM "${name}"`);
  for await (const part of readArchive(file)) if (part.kind === 'rows') await insert(db, tables, part);
}

/** Loads an older version's backup into a scratch database of its day, migrates that, and backs it up anew. */
async function upgrade(file: string, header: Header, folder: string): Promise<string> {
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

/** Every change leaves an audit entry, so a database without one is as the migrations made it. */
async function holdsRecords({ db }: Tx): Promise<boolean> {
  return (await rawQuery(db, 'SELECT 1 FROM audit_entries LIMIT 1')).length > 0;
}

/** Replaces everything with the backup's content, in one transaction. Returns when the backup was made. */
export async function restore(ctx: Context, file: string, { force = false } = {}): Promise<string> {
  const header = await checkArchive(file);
  const current = await appliedMigrations(ctx.db);
  const unknown = header.migrations.find((name) => !current.includes(name));
  if (unknown)
    throw new Error(`The backup was made by a newer Seolgye (migration ${unknown}). Upgrade first.`);
  const folder = await mkdtemp(path.join(tmpdir(), 'seolgye-restore-'));
  try {
    const source = header.migrations.length < current.length ? await upgrade(file, header, folder) : file;
    await ctx.transaction(async (tx) => {
      const tables = await businessTables(tx.db);
      if (!force) {
        if (dialectOf(tx.db) === 'postgres') await tx.db.query('LOCK audit_entries IN SHARE MODE');
        if (await holdsRecords(tx))
          throw new Error('The database is not empty. Add --force to replace all that it holds.');
      }
      await recordRestore(tx, () => replaceRows(tx.db, tables, source));
      await audit(tx, {
        action: 'database.restore',
        subjectId: newId(),
        summary: '백업에서 데이터베이스 복원',
        detail: { backupMadeAt: header.createdAt },
      });
    });
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
  return header.createdAt;
}
