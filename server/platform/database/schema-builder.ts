import type { EntityManager } from 'typeorm';
import { COLUMN_KINDS, type ColumnSpec, parseColumnSpec } from './columns';
import { dialectOf } from './queries';

/** A foreign key to the `id` of a table. */
interface Reference {
  references: string;
  nullable?: boolean;
  cascade?: boolean;
}

interface TableOptions {
  /** For a table without an `id` column. */
  primaryKey?: string[];
  unique?: string[][];
  indexes?: string[][];
}

/** The default export of a file in db/migrations. It runs in a transaction. */
export type Migration = (schema: SchemaBuilder) => Promise<void>;

function quoted(names: string[]): string {
  return names.map((name) => `"${name}"`).join(', ');
}

/** Writes DDL that means the same on SQLite and PostgreSQL. */
export class SchemaBuilder {
  constructor(readonly db: EntityManager) {}

  async createTable(
    table: string,
    columns: Record<string, ColumnSpec | Reference>,
    { primaryKey = ['id'], unique = [], indexes = [] }: TableOptions = {},
  ): Promise<void> {
    const definitions = Object.entries(columns).map(([name, column]) => this.define(name, column));
    await this.db.query(
      `CREATE TABLE "${table}" (${definitions.join(', ')}, PRIMARY KEY (${quoted(primaryKey)}))`,
    );
    for (const names of unique) await this.createIndex(table, names, { unique: true });
    for (const names of indexes) await this.createIndex(table, names);
  }

  async addColumn(table: string, name: string, column: ColumnSpec | Reference): Promise<void> {
    await this.db.query(`ALTER TABLE "${table}" ADD COLUMN ${this.define(name, column)}`);
  }

  /** `where` makes a partial index; quote its column names. */
  async createIndex(
    table: string,
    columns: string[],
    { unique, where }: { unique?: boolean; where?: string } = {},
  ): Promise<void> {
    const name = [table, ...columns, unique ? 'key' : 'idx'].join('_');
    await this.db.query(
      `CREATE ${unique ? 'UNIQUE ' : ''}INDEX "${name}" ON "${table}" (${quoted(columns)})${where ? ` WHERE ${where}` : ''}`,
    );
  }

  private define(name: string, column: ColumnSpec | Reference): string {
    if (typeof column === 'object') {
      const key = this.define(name, column.nullable ? 'text?' : 'text');
      return `${key} REFERENCES "${column.references}" (id)${column.cascade ? ' ON DELETE CASCADE' : ''}`;
    }
    const { kind, nullable } = parseColumnSpec(column);
    return `"${name}" ${COLUMN_KINDS[kind][dialectOf(this.db)]}${nullable ? '' : ' NOT NULL'}`;
  }
}
