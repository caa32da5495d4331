import type { EntityManager } from 'typeorm';
import { dialectOf, rawQuery } from './queries';

export interface Table {
  name: string;
  /** In name order, with the database's own word for each type. */
  columns: { name: string; type: string }[];
  references: { column: string; table: string }[];
}

const CATALOG = {
  sqlite: {
    columns: `SELECT t.name AS owner, c.name, lower(c.type) AS type FROM sqlite_master t, pragma_table_info(t.name) c
              WHERE t.type = 'table' AND t.name NOT LIKE 'sqlite%'`,
    references: `SELECT t.name AS owner, k."from" AS "column", k."table" FROM sqlite_master t, pragma_foreign_key_list(t.name) k
                 WHERE t.type = 'table'`,
  },
  postgres: {
    columns: `SELECT table_name AS owner, column_name AS name, data_type AS type
              FROM information_schema.columns JOIN information_schema.tables USING (table_schema, table_name)
              WHERE table_schema = current_schema() AND table_type = 'BASE TABLE'`,
    references: `SELECT t.relname AS owner, c.attname AS "column", target.relname AS "table" FROM pg_constraint k
                 JOIN pg_class t ON t.oid = k.conrelid JOIN pg_class target ON target.oid = k.confrelid
                 JOIN pg_attribute c ON c.attrelid = t.oid AND c.attnum = k.conkey[1]
                 WHERE k.contype = 'f' AND pg_table_is_visible(t.oid)`,
  },
};

function parentsFirst(tables: Table[]): Table[] {
  if (tables.length === 0) return [];
  const waits = ({ name, references }: Table): boolean =>
    references.some(({ table }) => table !== name && tables.some((other) => other.name === table));
  const ready = tables.filter((table) => !waits(table));
  if (ready.length === 0) throw new Error('The foreign keys form a cycle.');
  return [...ready, ...parentsFirst(tables.filter(waits))];
}

/** The tables as the database itself lists them, each after those it refers to. */
export async function listTables(db: EntityManager): Promise<Table[]> {
  const catalog = CATALOG[dialectOf(db)];
  const columns = await rawQuery<Table['columns'][number] & { owner: string }>(db, catalog.columns);
  const references = await rawQuery<Table['references'][number] & { owner: string }>(db, catalog.references);
  return parentsFirst(
    [...new Set(columns.map(({ owner }) => owner))].sort().map((name) => ({
      name,
      columns: columns.filter(({ owner }) => owner === name).sort((a, b) => (a.name < b.name ? -1 : 1)),
      references: references.filter(({ owner }) => owner === name),
    })),
  );
}

export function quotedNames(parts: readonly { name: string }[]): string {
  return parts.map(({ name }) => `"${name}"`).join(', ');
}

export function isBinary({ type }: { type: string }): boolean {
  return type === 'blob' || type === 'bytea';
}
