import { CsvError, parse } from 'csv-parse/sync';
import { refuseFile } from '../problems';
import { checkRow, type Grid, MAX_COLUMNS } from './grid';

const DELIMITERS = [',', '\t', ';', '|'];

/** Those in the text, likeliest first. The right one is the one that shows the header. */
export function delimitersOf(text: string): string[] {
  const head = text.slice(0, 20_000);
  return DELIMITERS.map((delimiter) => ({ delimiter, count: head.split(delimiter).length - 1 }))
    .filter(({ delimiter, count }) => count > 0 || delimiter === ',')
    .sort((a, b) => b.count - a.count)
    .map(({ delimiter }) => delimiter);
}

export function readCsv(grid: Grid, text: string, delimiter: string): void {
  grid.addSheet({ delimiter });
  let row = 0;
  function take(cells: string[]): null {
    // The empty end is cut off, so even an empty row here has a value after it.
    checkRow(row);
    if (cells.some((cell) => holdsRows(cell, delimiter, cells.length)))
      refuseFile('따옴표(")가 닫히지 않아 다음 행까지 한 칸으로 읽힙니다. 따옴표를 지워 주세요.', row + 1);
    cells.forEach((cell, column) => cell && grid.set(row, column, unguard(cell.trim())));
    if (cells.some((cell) => cell.trim())) grid.widen(row, cells.length);
    row += 1;
    return null;
  }
  try {
    parse(withoutEmptyEnd(text), {
      delimiter,
      record_delimiter: ['\r\n', '\n', '\r'],
      relax_column_count: true,
      // The parser holds a row whole, and copies one of odd length. The rest of too wide a row stays one cell.
      ignore_last_delimiters: MAX_COLUMNS + 1,
      relax_quotes: true,
      ltrim: delimiter !== '\t',
      on_record: take,
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    refuseFile('따옴표(")의 짝이 맞지 않습니다.', row + 1);
  }
}

/** Excel saves every formatted row, however empty, as a line of delimiters. */
function withoutEmptyEnd(text: string): string {
  let end = text.length;
  while (end > 0 && ',;|\t\r\n \x1a'.includes(text.charAt(end - 1))) end -= 1;
  return text.slice(0, end) + (/^[,;|\t]{1,1000}/.exec(text.slice(end))?.[0] ?? '');
}

/** Two stray quote marks make valid CSV, in which one cell has a line break and a whole row's delimiters. */
function holdsRows(cell: string, delimiter: string, width: number): boolean {
  if (!/[\r\n]/.test(cell)) return false;
  const parts = cell.split(delimiter);
  return parts.length >= Math.max(2, width) && parts.slice(1).some((part) => /^\s*\d/.test(part));
}

/** Undoes the two ways of making Excel keep text: ="0101" and '=text. */
function unguard(cell: string): string {
  return /^="(.*)"$/.exec(cell)?.[1] ?? cell.replace(/^'(?=[=+\-@\d])/, '');
}
