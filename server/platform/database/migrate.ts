import type { EntityManager } from 'typeorm';
import type { Database } from './database';
import { MIGRATIONS } from './migrations';
import { lockName, rawQuery } from './queries';
import { SchemaBuilder } from './schema-builder';

export async function appliedMigrations(db: EntityManager): Promise<string[]> {
  return (await rawQuery<{ name: string }>(db, 'SELECT name FROM migrations')).map(({ name }) => name).sort();
}

/** Applies what is missing, all or nothing. A process that starts at the same moment waits, then finds it done. */
export async function migrate(database: Database, only?: string[]): Promise<void> {
  const migrations = MIGRATIONS.filter(({ name }) => only?.includes(name) ?? true);
  // A current database needs no write, so a read-only one can still be backed up. A new one has no such table.
  const found = await appliedMigrations(database.reader).catch(() => undefined);
  if (found?.join() === migrations.map(({ name }) => name).join()) return;
  await database.transaction(async (db) => {
    await lockName({ db }, 'migrations');
    await db.query(
      'CREATE TABLE IF NOT EXISTS migrations (name text PRIMARY KEY, "appliedAt" text NOT NULL)',
    );
    const applied = await appliedMigrations(db);
    const unknown = applied.find((name) => !migrations.some((migration) => migration.name === name));
    if (unknown)
      throw new Error(`The database was written by a newer Seolgye (migration ${unknown}). Upgrade first.`);
    for (const { name, apply } of migrations.filter(({ name }) => !applied.includes(name))) {
      await apply(new SchemaBuilder(db));
      await rawQuery(db, 'INSERT INTO migrations VALUES (:name, :now)', {
        name,
        now: new Date().toISOString(),
      });
    }
  });
}
