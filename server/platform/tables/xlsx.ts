import type { Cell, CellValue, Workbook, Worksheet } from 'exceljs';
import type JSZip from 'jszip';
import { addDays } from '../../../shared/dates';
import { dec } from '../../../shared/money';
import { refuseFile, TableError } from './problems';
import { cleanText, MAX_CELLS, MAX_ROWS, type Sheet } from './sheet';

const MAX_UNPACKED_BYTES = 30 * 1024 * 1024;
const DAYS_FROM_1900_TO_1904 = 1462;
const CELL_PARTS = /^\/?xl\/(workbook|styles|sharedStrings|_rels\/workbook|worksheets\/[^/]+)\.xml(\.rels)?$/;
// The library expands these ranges cell by cell, and none of them holds a value.
const IGNORED_NODES = [
  'cols',
  'conditionalFormatting',
  'dataValidations',
  'drawing',
  'extLst',
  'hyperlinks',
  'mergeCells',
  'picture',
  'tableParts',
];

/** The visible sheets of a workbook. */
export async function xlsxSheets(bytes: Buffer): Promise<Sheet[]> {
  const { workbook, date1904 } = await openWorkbook(bytes).catch((error: unknown) => {
    if (error instanceof TableError) throw error;
    return refuseFile('xlsx 파일이 손상되어 열 수 없습니다. 엑셀에서 다시 저장해 주세요.');
  });
  // The library knows date1904="1" but not "true", which LibreOffice writes.
  const dayShift = date1904 && !workbook.properties.date1904 ? DAYS_FROM_1900_TO_1904 : 0;
  return workbook.worksheets
    .filter(({ state }) => state !== 'hidden' && state !== 'veryHidden')
    .map((sheet) => ({ name: sheet.name, date1904, rows: rowsOf(sheet, dayShift) }));
}

/** Repacks only the parts that hold cells, so that what the library unpacks has been measured first. */
async function openWorkbook(bytes: Buffer): Promise<{ workbook: Workbook; date1904: boolean }> {
  // Loaded on first use: the two libraries would slow the start of every command.
  const [{ default: Zip }, { default: ExcelJS }] = await Promise.all([import('jszip'), import('exceljs')]);
  const parts = (await Zip.loadAsync(bytes)).file(CELL_PARTS);
  if (parts.length === 0) refuseFile('xlsx가 아닌 압축 파일입니다. 엑셀에서 xlsx 또는 CSV로 저장해 주세요.');

  const repacked = new Zip();
  let room = MAX_UNPACKED_BYTES;
  let date1904 = false;
  for (const part of parts) {
    const content = await unpack(part, room);
    room -= content.length;
    // The library cannot read the x: prefix that 한셀 and .NET programs put on every tag.
    let xml = content.toString().replace(/<(\/?)x:/g, '<$1');
    if (part.name.endsWith('workbook.xml')) {
      date1904 = /date1904="(1|true)"/.test(xml);
      xml = xml.replace(/<definedNames>.*<\/definedNames>/s, '');
    }
    repacked.file(part.name, Buffer.from(xml));
  }
  const workbook = new ExcelJS.Workbook();
  await workbook.xlsx.load(await repacked.generateAsync({ type: 'arraybuffer' }), {
    ignoreNodes: IGNORED_NODES,
  });
  return { workbook, date1904 };
}

/** Counts what really comes out, since the sizes that an archive declares can be false. */
function unpack(part: JSZip.JSZipObject, room: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    const stream = part.nodeStream();
    stream.on('error', reject).on('end', () => resolve(Buffer.concat(chunks)));
    stream.on('data', (chunk: Buffer) => {
      size += chunk.length;
      if (size <= room) return void chunks.push(chunk);
      stream.pause();
      reject(new TableError([{ message: '압축을 푼 크기가 30MB를 넘습니다. 파일을 나누어 주세요.' }]));
    });
  });
}

function rowsOf(sheet: Worksheet, dayShift: number): string[][] {
  const rows: string[][] = [];
  let area = 0;
  sheet.eachRow((row, number) => {
    area += row.cellCount;
    if (number > MAX_ROWS || area > MAX_CELLS) refuseFile('표가 너무 큽니다. 파일을 나누어 주세요.', number);
    const cells = Array<string>(row.cellCount).fill('');
    row.eachCell((cell, column) => {
      cells[column - 1] = cleanText(cellText(cell, dayShift));
    });
    rows[number - 1] = cells;
  });
  return Array.from(rows, (cells) => cells ?? []);
}

function cellText(cell: Cell, dayShift: number): string {
  const value: CellValue = cell.formula ? (cell.result ?? '#계산되지 않은 수식') : cell.value;
  if (value === null || value === undefined) return '';
  if (typeof value === 'number') return numberText(value, cell.numFmt ?? '');
  if (typeof value !== 'object') return String(value);
  if (value instanceof Date) {
    const year = value.getUTCFullYear();
    return year >= 1899 && year < 9000 ? addDays(value.toISOString().slice(0, 10), dayShift) : '#VALUE!';
  }
  return 'error' in value ? value.error : cell.text;
}

/** Excel keeps 15 digits, so 0.30000000000000004 is 0.3. A percent format means that 0.0235 was typed as 2.35%. */
function numberText(value: number, format: string): string {
  const number = dec(value.toPrecision(15));
  const isPercent = format.replace(/"[^"]*"|\\./g, '').includes('%');
  return isPercent ? `${number.times(100).toFixed()}%` : number.toFixed();
}
