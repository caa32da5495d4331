import type { Column, Columns } from './columns';
import type { Sheet } from './sheet';

const ROWS_SEARCHED = 50;
const COLUMNS_SEARCHED = 500;
const LONGEST_HEADER = 100;
const TRAILING_UNIT = /[([]\s*(단위\s*:?)?\s*(연리?\s*%|%|[천만]?\s*원|년|krw|won|pt?|포인트)\s*[)\]]$/;

export interface Header {
  /** Index into the sheet's rows. */
  index: number;
  /** For each column key, every position whose header names it. */
  positions: Map<string, number[]>;
  /** Labels of the required columns that the row lacks. */
  missing: string[];
}

/** "국고채 (3년) (연%)" → "국고채3년". */
export function reduceName(text: string): string {
  return text
    .normalize('NFKC')
    .toLowerCase()
    .replace(TRAILING_UNIT, '')
    .replace(/[^\p{L}\p{N}]/gu, '');
}

export function isNameOf(column: Pick<Column<unknown>, 'label' | 'aliases'>, text: string): boolean {
  if (!text || text.length > LONGEST_HEADER) return false;
  const name = reduceName(text);
  return [column.label, ...column.aliases].some((alias) =>
    typeof alias === 'string' ? reduceName(alias) === name : alias.test(name),
  );
}

/** The first row that names every required column, or else the row that comes nearest. */
export function findHeader(sheet: Sheet, columns: Columns): Header | undefined {
  let nearest: Header | undefined;
  for (const [index, cells] of sheet.rows.slice(0, ROWS_SEARCHED).entries()) {
    const header = matchRow(cells, index, columns);
    if (isComplete(header, columns)) return header;
    if (header.positions.size > (nearest?.positions.size ?? 0)) nearest = header;
  }
  return nearest;
}

/** One name alone may be a title, or the corner of a table that runs across. */
export function isComplete(header: Header, columns: Columns): boolean {
  return header.missing.length === 0 && header.positions.size >= Math.min(2, Object.keys(columns).length);
}

function matchRow(cells: readonly string[], index: number, columns: Columns): Header {
  const header: Header = { index, positions: new Map(), missing: [] };
  for (const [key, column] of Object.entries(columns)) {
    const named = (aliases: Column<unknown>['aliases']): number[] =>
      cells
        .slice(0, COLUMNS_SEARCHED)
        .flatMap((text, at) => (isNameOf({ ...column, aliases }, text) ? [at] : []));
    let positions = named(column.aliases);
    if (positions.length === 0 && column.fallbacks) positions = named(column.fallbacks);
    if (positions.length > 0) header.positions.set(key, positions);
    else if (column.required) header.missing.push(column.label);
  }
  return header;
}
