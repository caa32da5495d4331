/** What a cell type may look at before it reads a cell: 01/02/2024 is settled by a 13/02/2024 further down. */
export interface ColumnContext {
  /** As written, with the unit of an ECOS 단위 row appended. */
  header: string;
  /** Every cell of the column that is not blank. */
  cells: readonly string[];
  date1904: boolean;
}

/** Makes the parser of one column. The parser never sees a blank, and throws CellError for what it cannot read. */
export type CellType<T> = (column: ColumnContext) => (text: string) => T;

export interface Column<T> {
  /** Korean, for messages. It is also accepted as a header. */
  label: string;
  /** Case, spaces, punctuation and a trailing unit such as (원) or (%) are ignored. A pattern sees the header so reduced. */
  aliases: readonly (string | RegExp)[];
  /** Vague names, such as 구분, that count only where no header is one of the aliases. */
  fallbacks?: readonly (string | RegExp)[];
  type: CellType<T>;
  required: boolean;
}

export type Columns = Record<string, Column<unknown>>;
export type ValuesOf<C extends Columns> = { [K in keyof C]: C[K] extends Column<infer T> ? T : never };

/** The header must be there and no cell may be blank. */
export function required<T>(label: string, aliases: Column<T>['aliases'], type: CellType<T>): Column<T> {
  return { label, aliases, type, required: true };
}

/** Reads as undefined where the header is absent or the cell is blank, "-" or "N/A". */
export function optional<T>(
  label: string,
  aliases: Column<T>['aliases'],
  type: CellType<T>,
): Column<T | undefined> {
  return { label, aliases, type, required: false };
}
