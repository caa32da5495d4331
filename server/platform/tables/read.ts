import { setImmediate as nextTurn } from 'node:timers/promises';
import { type BodyRow, bodyOf, hasShiftedCells } from './body';
import type { Column, Columns, ValuesOf } from './columns';
import { type LocatedTable, locateTable } from './locate';
import { CellError, refuseFile, TableError, type TableProblem } from './problems';
import { columnLetters } from './sheet';

export interface ReadOptions {
  /** Also accept the table on its side, with periods across, as ECOS saves it. */
  across?: boolean;
}

export interface TableRow<C extends Columns> {
  /** The file's row, from 1. */
  row: number;
  values: ValuesOf<C>;
  /** The file's row of one value. It differs from `row` only in a table on its side. */
  rowOf(key: keyof C & string): number;
}

/** `values` is complete where `problems` is empty; otherwise it has the cells that could be read. */
export type RowReading<C extends Columns> = Omit<TableRow<C>, 'values'> & {
  values: Partial<ValuesOf<C>>;
  problems: TableProblem[];
};

interface BoundColumn {
  key: string;
  column: Column<unknown>;
  position: number;
  parse(text: string): unknown;
}

const BLANK = /^(|-|–|—|\.{2,3}|n\/?a|null|nan)$/i;
const ROWS_PER_TURN = 1000;
const LONGEST_CELL = 1000;

/** Reads a CSV or xlsx file whole, or throws a TableError that lists each bad row. */
export async function readTable<C extends Columns>(
  file: Buffer,
  columns: C,
  options: ReadOptions = {},
): Promise<TableRow<C>[]> {
  const readings = await readRows(file, columns, options);
  const problems = readings.flatMap((reading) => reading.problems);
  if (problems.length > 0) throw new TableError(problems);
  return readings.map(({ row, values, rowOf }) => ({ row, rowOf, values: values as ValuesOf<C> }));
}

/** For lists whose rows stand alone: a bad row carries its problems, and only a bad file throws. */
export async function readRows<C extends Columns>(
  file: Buffer,
  columns: C,
  options: ReadOptions = {},
): Promise<RowReading<C>[]> {
  const table = await locateTable(file, columns, options.across ?? false);
  const { rows, units } = bodyOf(table);
  if (rows.length === 0) refuseFile('머리글 아래에 자료가 없습니다.', table.header.index + 1);
  const bound = Object.entries(columns).flatMap(([key, column]) => bind(table, rows, units, key, column));

  const readings: RowReading<C>[] = [];
  for (const row of rows) {
    if (readings.push(readRow<C>(table, bound, row)) % ROWS_PER_TURN === 0) await nextTurn();
  }
  return readings;
}

function bind(
  { sheet, header }: LocatedTable,
  rows: readonly BodyRow[],
  units: readonly string[],
  key: string,
  column: Column<unknown>,
): BoundColumn[] {
  const [position, ...others] = header.positions.get(key) ?? [];
  if (position === undefined) return [];
  const titles = sheet.rows[header.index] ?? [];
  const rival = others.find((at) => rows.some(({ cells }) => cells[at] !== cells[position]));
  if (rival !== undefined) {
    refuseFile(
      `${column.label}에 해당하는 항목이 둘('${titles[position]}', '${titles[rival]}')입니다. 하나만 남겨 주세요.`,
      (sheet.transposed ? rival : header.index) + 1,
    );
  }
  const parse = column.type({
    header: `${titles[position]} ${units[position] ?? ''}`.trim(),
    cells: rows
      .map(({ cells }) => cells[position] ?? '')
      .filter((text) => !BLANK.test(text) && text.length <= LONGEST_CELL),
    date1904: sheet.date1904 ?? false,
  });
  return [{ key, column, position, parse }];
}

function readRow<C extends Columns>(
  table: LocatedTable,
  bound: readonly BoundColumn[],
  { index, cells }: BodyRow,
): RowReading<C> {
  const { transposed } = table.sheet;
  const rowOf = (key?: string): number =>
    (transposed ? ((bound.find((each) => each.key === key) ?? bound[0])?.position ?? 0) : index) + 1;
  if (hasShiftedCells(table, cells)) {
    const message = '칸이 머리글보다 많습니다. 쉼표가 든 값은 "1,234.56"처럼 따옴표로 감싸 주세요.';
    return { row: rowOf(), rowOf, values: {}, problems: [{ row: rowOf(), message }] };
  }

  const values: Record<string, unknown> = {};
  const problems: TableProblem[] = [];
  for (const { key, column, position, parse } of bound) {
    const text = cells[position] ?? '';
    const report = (cause: string): void => {
      const place = transposed ? `${columnLetters(index)}열 ` : '';
      problems.push({ row: rowOf(key), message: `${place}${column.label} ${cause}` });
    };
    try {
      if (text.length > LONGEST_CELL) throw new CellError('값이 너무 깁니다.');
      if (!BLANK.test(text)) values[key] = parse(text);
      else if (column.required) report('값이 비어 있습니다.');
    } catch (error) {
      if (!(error instanceof CellError)) throw error;
      report(`'${quotable(text)}': ${error.message}`);
    }
  }
  return { row: rowOf(), rowOf, values: values as Partial<ValuesOf<C>>, problems };
}

/** Messages are shown, stored and exported, so a 주민등록번호 in the wrong column must not ride along. */
function quotable(text: string): string {
  const masked = text.normalize('NFKC').replace(/(\d{6}\D{0,3}\d)\d{6}/g, '$1******');
  return (masked.length > 30 ? `${masked.slice(0, 30)}…` : masked).replace(/\p{Cc}/gu, ' ');
}
