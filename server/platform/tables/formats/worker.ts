import { decodeText } from '../decode';
import { refuseFile, TableError, type TableProblem } from '../problems';
import type { Sheet } from '../sheet';
import { delimitersOf, readCsv } from './csv';
import { Grid } from './grid';
import { readHtml } from './html';
import { readXls } from './xls';
import { readXlsx } from './xlsx';

export interface ParseTask {
  bytes: Uint8Array;
  /** Which of a text file's likely delimiters to take. */
  attempt: number;
}

/** Rows travel as pieces of JSON, which the main thread takes in one at a time. */
type PackedSheet = Omit<Sheet, 'rows'> & { pieces: string[] };

export type ParseResult = { sheets: PackedSheet[]; attempts: number } | { problems: readonly TableProblem[] };

const ZIP_MARK = '504b0304';
const OLD_EXCEL_MARK = /^(d0cf11e0|090[0248]0[68]00)/;
const CELLS_PER_PIECE = 20_000;

/** Runs on the parsing thread. */
export default async function parseFile({ bytes, attempt }: ParseTask): Promise<ParseResult> {
  const grid = new Grid();
  try {
    const attempts = await fill(grid, Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), attempt);
    return { sheets: grid.sheets.map(pack), attempts };
  } catch (error) {
    if (error instanceof TableError) return { problems: error.problems };
    return { problems: [{ message: '파일이 손상되어 열 수 없습니다. 엑셀에서 다시 저장해 주세요.' }] };
  }
}

/** The content decides the format, never the file's name. Resolves to the number of ways to read it. */
async function fill(grid: Grid, bytes: Buffer, attempt: number): Promise<number> {
  const mark = bytes.toString('hex', 0, 4);
  if (mark === ZIP_MARK) await readXlsx(grid, bytes);
  else if (OLD_EXCEL_MARK.test(mark)) readXls(grid, bytes);
  else if (mark === '25504446') refuseFile('PDF는 읽을 수 없습니다. 엑셀이나 CSV 파일로 내려받아 주세요.');
  else {
    const text = decodeText(bytes);
    if (!/^\s*<(!|\?xml|html|head|body|table|meta|style|script|link|div|title)/i.test(text)) {
      const delimiters = delimitersOf(text);
      readCsv(grid, text, delimiters[attempt] ?? ',');
      return delimiters.length;
    }
    if (/<(ss:)?Workbook\s/.test(text.slice(0, 2000))) readXls(grid, text);
    else readHtml(grid, text);
  }
  return 1;
}

function pack({ rows, ...about }: Sheet): PackedSheet {
  const pieces: string[] = [];
  let [from, cells] = [0, 0];
  rows.forEach((row, at) => {
    cells += row.length + 1;
    if (cells < CELLS_PER_PIECE && at < rows.length - 1) return;
    pieces.push(JSON.stringify(rows.slice(from, at + 1)));
    [from, cells] = [at + 1, 0];
  });
  return { ...about, pieces };
}
