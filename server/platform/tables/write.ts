import { PassThrough } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { stringify } from 'csv-stringify/sync';
import { dec } from '../../../shared/money';

export type ExportFormat = 'csv' | 'xlsx';

export interface ExportColumn<Row> {
  header: string;
  /** Default text. A number is a decimal string, a percent is a fraction, and a date is YYYY-MM-DD. */
  kind?: 'text' | 'number' | 'percent' | 'date';
  value(row: Row): string | number | null | undefined;
}

export interface ExportFile {
  content: Buffer;
  contentType: string;
}

const NUMBER_FORMATS = { text: '@', number: '#,##0', percent: '0.00##%', date: 'yyyy-mm-dd' };
const EXCEL_DIGITS = 15;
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

async function writeXlsx<Row>(
  columns: readonly ExportColumn<Row>[],
  rows: readonly Row[],
  sheetName: string,
): Promise<Buffer> {
  const { default: ExcelJS } = await import('exceljs');
  const stream = new PassThrough();
  const workbook = new ExcelJS.stream.xlsx.WorkbookWriter({
    stream,
    useStyles: true,
    useSharedStrings: true,
  });
  const sheet = workbook.addWorksheet(sheetName, { views: [{ state: 'frozen', ySplit: 1 }] });
  sheet.columns = columns.map(({ header, kind = 'text', value }) => ({
    header,
    width: widthOf([header, ...rows.slice(0, 100).map((row) => String(value(row) ?? ''))]),
    style: { numFmt: NUMBER_FORMATS[kind] },
  }));
  sheet.getRow(1).font = { bold: true };
  for (const row of rows) {
    const written = sheet.addRow(columns.map((column) => xlsxCell(column, row)));
    written.eachCell((cell) => {
      const isFraction = typeof cell.value === 'number' && !Number.isInteger(cell.value);
      if (isFraction && cell.numFmt === NUMBER_FORMATS.number) cell.numFmt = '#,##0.00####';
    });
    written.commit();
    if (written.number % ROWS_PER_TURN === 0) await nextTurn();
  }
  const [content] = await Promise.all([buffer(stream), workbook.commit()]);
  return content;
}

function xlsxCell<Row>({ kind = 'text', value }: ExportColumn<Row>, row: Row): string | number | Date | null {
  const text = String(value(row) ?? '');
  if (text === '') return null;
  if (kind === 'date') return new Date(`${text}T00:00:00Z`);
  // Excel would round a longer number, so it goes as text.
  return kind === 'text' || dec(text).precision() > EXCEL_DIGITS ? text : Number(text);
}

/** A Hangul letter is two digits wide; the margin leaves room for thousands separators. */
function widthOf(texts: readonly string[]): number {
  return Math.min(70, Math.max(...texts.map((text) => text.replace(/[가-힣]/g, '00').length)) + 5);
}
