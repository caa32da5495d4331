/** What a cell type may look at before it reads a cell: 01/02/2024 is settled by a 13/02/2024 further down. */
export interface ColumnContext {
  /** As written, with the cells of any 단위 or Ticker row appended. */
  header: string;
  /** Every cell of the column that is not blank. */
  cells: readonly string[];
  date1904: boolean;
  /** Tells the user something that does not stop the import. */
  remark?(message: string): void;
}

/** Makes the parser of one column. The parser never sees a blank, and throws CellError for what it cannot read. */
export type CellType<T> = (column: ColumnContext) => (text: string) => T;

export interface Column<T> {
  /** Korean, for messages. It is also accepted as a header. */
  label: string;
  /** Case, spaces, punctuation and a unit or hint such as (원) or (8자리) are ignored. A pattern sees the header so reduced. */
  aliases: readonly (string | RegExp)[];
  /** Vague names, such as 구분, that count only where no header is one of the aliases. The first that is found wins. */
  fallbacks?: readonly (string | RegExp)[];
  type: CellType<unknown>;
  required: boolean;
  /** The key of a column that can stand in for this required one. */
  unless?: string;
  /** Reads every column so named, and not only one. */
  many?: boolean;
  /** May be the unnamed first column of periods. */
  corner?: boolean;
  /** A merged cell cannot apply to several rows, as money would then count twice. */
  unshared?: boolean;
  /** Never set: it carries the type of the value. */
  value?: T;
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

/** Reads as a list, from every column so named. Its parser also sees blanks, as "", and may return nothing. */
export function every<T>(
  label: string,
  aliases: Column<T>['aliases'],
  type: CellType<T | undefined>,
): Column<T[] | undefined> {
  return { label, aliases, type, required: false, many: true };
}

export interface ExportColumn<Row> {
  header: string;
  /** Default text. A number is a decimal string, a percent is a fraction, and a date is YYYY-MM-DD. */
  kind?: 'text' | 'number' | 'percent' | 'date';
  value(row: Row): string | number | null | undefined;
}
