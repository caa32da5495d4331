import { setImmediate as nextTurn } from 'node:timers/promises';
import { stringify } from 'csv-stringify/sync';
import { dec } from '../../../shared/money';
import type { ExportColumn } from './columns';
import { writeXlsx } from './write-xlsx';

export type ExportFormat = 'csv' | 'xlsx';

export interface ExportFile {
  content: Buffer;
  contentType: string;
}

const ROWS_PER_TURN = 200;

/** A file that Korean Excel opens as it is, in which no text can run as a formula. */
export async function writeTable<Row>(
  format: ExportFormat,
  columns: readonly ExportColumn<Row>[],
  rows: readonly Row[],
  sheetName = '자료',
): Promise<ExportFile> {
  if (format === 'csv')
    return { content: await writeCsv(columns, rows), contentType: 'text/csv; charset=utf-8' };
  return {
    content: await writeXlsx(columns, rows, sheetName),
    contentType: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  };
}

async function writeCsv<Row>(columns: readonly ExportColumn<Row>[], rows: readonly Row[]): Promise<Buffer> {
  const line = (cells: string[]): string =>
    stringify([cells], { record_delimiter: 'windows', quoted_match: /[\r\n\t;]/ });
  const lines = [line(columns.map(({ header }) => guardText(header)))];
  for (const row of rows) {
    if (lines.push(line(columns.map((column) => csvCell(column, row)))) % ROWS_PER_TURN === 0)
      await nextTurn();
  }
  // Without the mark, Korean Excel reads UTF-8 as CP949.
  return Buffer.from(`\ufeff${lines.join('')}`);
}

function csvCell<Row>({ kind = 'text', value }: ExportColumn<Row>, row: Row): string {
  const text = String(value(row) ?? '');
  if (text === '') return '';
  if (kind === 'number') return dec(text).toFixed();
  return kind === 'percent' ? `${dec(text).times(100).toFixed()}%` : guardText(text);
}

function guardText(text: string): string {
  return /^(\s*[=+\-@＝＋－＠]|[\t\r])/.test(text) ? `'${text}` : text;
}
