import { setImmediate as nextTurn } from 'node:timers/promises';
import { formatNumber } from '../../../shared/format';
import { type BodyRow, bodyOf, hasShiftedCells } from './body';
import type { Column, Columns, ValuesOf } from './columns';
import type { HeaderSearch } from './header';
import { type LocatedTable, locateTable } from './locate';
import { CellError, refuseFile, TableError, type TableProblem } from './problems';
import { columnLetters, quotable } from './sheet';
import { TableFile } from './table-file';

export interface ReadOptions<C extends Columns> extends Pick<HeaderSearch, 'rename'> {
  /** Also accept the table on its side, with periods across, as ECOS saves it. */
  across?: boolean;
  mostRows?: number;
  /** Why a row is not for this import, if it is not. It is then reported, and its problems do not count. */
  passOver?(row: RowReading<C>): string | undefined;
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
  textOf(key: keyof C & string): string;
};

interface BoundColumn {
  key: string;
  column: Column<unknown>;
  position: number;
  parse(text: string): unknown;
}

const BLANK = /^(|-|–|—|\.{2,3}|n\/?a|null|nan)$/i;
const ROWS_PER_TURN = 250;
const LONGEST_CELL = 1000;

/** Reads a file whole, or throws a TableError that lists each bad row. */
export async function readTable<C extends Columns>(
  file: TableFile | Buffer,
  columns: C,
  options: ReadOptions<C> = {},
): Promise<TableRow<C>[]> {
  const readings = await readRows(file, columns, options);
  const problems = readings.flatMap((reading) => reading.problems);
  if (problems.length > 0) throw new TableError(problems);
  return readings.map(({ row, values, rowOf }) => ({ row, rowOf, values: values as ValuesOf<C> }));
}

/** For lists whose rows stand alone: a bad row carries its problems, and only a bad file throws. */
export async function readRows<C extends Columns>(
  source: TableFile | Buffer,
  columns: C,
  { across = false, mostRows = Infinity, rename, passOver }: ReadOptions<C> = {},
): Promise<RowReading<C>[]> {
  const file = source instanceof TableFile ? source : new TableFile(source);
  const table = await locateTable({ file, columns, rename }, across);
  const { rows, qualifiers } = await bodyOf(table, file);
  if (rows.length === 0) refuseFile('머리글 아래에 자료가 없습니다.', table.header.index + 1);
  if (rows.length > mostRows) {
    const [most, count] = [mostRows, rows.length].map((each) => formatNumber(each));
    refuseFile(`한 번에 ${most}건까지 읽을 수 있습니다. ${count}건이니 파일을 나누어 주세요.`);
  }

  const titles = table.sheet.rows[table.header.index] ?? [];
  const bound: BoundColumn[] = [];
  for (const [key, column] of Object.entries(columns)) {
    for (const position of positionsOf(table, rows, key, column)) {
      const parse = column.type({
        header: [titles, ...qualifiers]
          .map((cells) => cells[position] ?? '')
          .join(' ')
          .trim(),
        cells: rows
          .map(({ cells }) => cells[position] ?? '')
          .filter((text) => !BLANK.test(text) && text.length <= LONGEST_CELL),
        date1904: table.sheet.date1904 ?? false,
        remark: (message) => file.remarks.add(message),
      });
      bound.push({ key, column, position, parse });
      await nextTurn();
    }
  }

  const readings: RowReading<C>[] = [];
  for (const [at, row] of rows.entries()) {
    const reading = readRow<C>(table, bound, row);
    const reason = passOver?.(reading);
    if (reason === undefined) readings.push(reading);
    else file.passOver(reading.row, reason);
    if ((at + 1) % ROWS_PER_TURN === 0) await nextTurn();
  }
  return readings;
}

/** Two columns for one thing must agree, unless it takes many. */
function positionsOf(
  { sheet, header }: LocatedTable,
  rows: readonly BodyRow[],
  key: string,
  column: Column<unknown>,
): number[] {
  const positions = header.positions.get(key) ?? [];
  const [position, ...others] = positions;
  if (position === undefined || column.many) return positions;
  const rival = others.find((at) => rows.some(({ cells }) => (cells[at] ?? '') !== (cells[position] ?? '')));
  if (rival === undefined) return [position];
  const [one, other] = [position, rival].map((at) => quotable(sheet.rows[header.index]?.[at] ?? ''));
  return refuseFile(
    `${column.label}에 해당하는 항목이 둘('${one}', '${other}')입니다. 하나만 남겨 주세요.`,
    (sheet.transposed ? rival : header.index) + 1,
  );
}

function readRow<C extends Columns>(
  table: LocatedTable,
  bound: readonly BoundColumn[],
  { index, cells }: BodyRow,
): RowReading<C> {
  const { transposed, inherited } = table.sheet;
  const positionOf = (key?: string): number | undefined => bound.find((each) => each.key === key)?.position;
  const rowOf = (key?: string): number =>
    (transposed ? (positionOf(key) ?? bound[0]?.position ?? 0) : index) + 1;
  if (hasShiftedCells(table, cells)) {
    const message = '칸이 머리글보다 많습니다. 쉼표가 든 값은 "1,234.56"처럼 따옴표로 감싸 주세요.';
    return { row: rowOf(), rowOf, textOf: () => '', values: {}, problems: [{ row: rowOf(), message }] };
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
      if (column.unshared && inherited.get(index)?.includes(position))
        throw new CellError('윗행과 병합된 칸입니다. 병합을 풀고 행마다 적어 주세요.');
      if (column.many) {
        const value = parse(BLANK.test(text) ? '' : text);
        if (value !== undefined) values[key] = [...((values[key] ?? []) as unknown[]), value];
      } else if (!BLANK.test(text)) values[key] = parse(text);
      else if (column.required && positionOf(column.unless) === undefined) report('값이 비어 있습니다.');
    } catch (error) {
      if (!(error instanceof CellError)) throw error;
      report(text ? `'${quotable(text)}': ${error.message}` : error.message);
    }
  }
  const textOf = (key: string): string => cells[positionOf(key) ?? -1] ?? '';
  return { row: rowOf(), rowOf, textOf, values: values as Partial<ValuesOf<C>>, problems };
}
