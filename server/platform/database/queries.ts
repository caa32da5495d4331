import type { EntityManager, EntityTarget, FindOptionsWhere, ObjectLiteral } from 'typeorm';

export type Dialect = 'sqlite' | 'postgres';

export function dialectOf(db: EntityManager): Dialect {
  return db.connection.options.type === 'postgres' ? 'postgres' : 'sqlite';
}

/** SQL with `:name` and `:...list` parameters. Quote camelCase columns; sums and counts may come back as strings. */
export function rawQuery<Row = unknown>(
  db: EntityManager,
  sql: string,
  parameters: ObjectLiteral = {},
): Promise<Row[]> {
  const [text, values] = db.connection.driver.escapeQueryWithParameters(sql, parameters, {});
  // The leading space stops TypeORM from dropping the RETURNING rows of a SQLite write.
  const result = db.query<Row[] | [Row[], number]>(` ${text}`, values);
  // On PostgreSQL it pairs the rows of an UPDATE or DELETE with their count.
  return result.then((rows) => (Array.isArray(rows[0]) ? rows[0] : (rows as Row[])));
}

/** Reads a row and keeps other writers off it until the transaction ends. SQLite has one writer anyway. */
export function lockRow<T extends ObjectLiteral>(
  { db }: { db: EntityManager; inTransaction: true },
  entity: EntityTarget<T>,
  where: FindOptionsWhere<T>,
): Promise<T | null> {
  return db.findOne(entity, {
    where,
    lock: dialectOf(db) === 'postgres' ? { mode: 'for_no_key_update' } : undefined,
  });
}

/** Makes transactions that name the same thing take turns, where there is no row to lock. */
export async function lockName(
  { db }: { db: EntityManager },
  name: string,
  mode: 'alone' | 'shared' = 'alone',
): Promise<void> {
  if (dialectOf(db) === 'postgres')
    await db.query(
      `SELECT pg_advisory_xact_lock${mode === 'shared' ? '_shared' : ''}(hashtextextended($1, 0))`,
      [name],
    );
}
