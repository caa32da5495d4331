import { Column, type ColumnOptions } from 'typeorm';

const TEXT = { sqlite: 'text', postgres: 'text', entity: { type: 'text' } } as const;

/**
 * The kinds of column that behave alike on both databases. Dates, instants and rates are text, so that no
 * driver shifts a time zone or rounds a digit. Won is an integer that SQL can sum, and a string in entities.
 */
export const COLUMN_KINDS = {
  /** The primary key, from `newId`. */
  id: { ...TEXT, entity: { type: 'text', primary: true } },
  text: TEXT,
  date: TEXT,
  instant: TEXT,
  rate: TEXT,
  json: { ...TEXT, entity: { type: 'simple-json' } },
  integer: { sqlite: 'integer', postgres: 'integer', entity: { type: 'integer' } },
  boolean: { sqlite: 'boolean', postgres: 'boolean', entity: { type: 'boolean' } },
  won: {
    sqlite: 'bigint',
    postgres: 'bigint',
    entity: {
      type: 'bigint',
      transformer: { to: (won: unknown) => won, from: (won: unknown) => (won == null ? won : String(won)) },
    },
  },
  // TypeORM has no binary type that both databases accept, and passes a Buffer through a text column untouched.
  binary: { sqlite: 'blob', postgres: 'bytea', entity: { type: 'text' } },
} satisfies Record<string, { sqlite: string; postgres: string; entity: ColumnOptions }>;

type ColumnKind = keyof typeof COLUMN_KINDS;
/** A trailing "?" allows null. */
export type ColumnSpec = ColumnKind | `${ColumnKind}?`;

export function parseColumnSpec(spec: ColumnSpec): { kind: ColumnKind; nullable: boolean } {
  return { kind: spec.replace('?', '') as ColumnKind, nullable: spec.endsWith('?') };
}

/** An entity's column, in the words of its migration. */
export function StoredAs(
  spec: ColumnSpec,
  options: Pick<ColumnOptions, 'primary' | 'select'> = {},
): PropertyDecorator {
  const { kind, nullable } = parseColumnSpec(spec);
  return Column({ ...COLUMN_KINDS[kind].entity, nullable, ...options });
}
