import { posix } from 'node:path';
import { refuseFile } from '../problems';
import { type Attributes, XmlArchive } from './archive';
import type { Grid } from './grid';
import { numberText } from './number-text';

interface Workbook {
  archive: XmlArchive;
  strings: string[];
  /** By style index. */
  formats: ((value: number) => string)[];
}

const isTrue = (flag?: string): boolean => flag === '1' || flag === 'true';

/** The visible sheets of a workbook. */
export async function readXlsx(grid: Grid, bytes: Buffer): Promise<void> {
  const archive = await XmlArchive.open(bytes);
  const sheets: Attributes[] = [];
  let date1904 = false;
  const isWorkbook = await archive.read('xl/workbook.xml', {
    open(name, attributes) {
      if (name === 'workbookPr') date1904 ||= isTrue(attributes.date1904);
      if (name === 'sheet' && !/hidden/i.test(attributes.state ?? '')) sheets.push(attributes);
    },
  });
  if (!isWorkbook) refuseFile('xlsx가 아닌 압축 파일입니다. 엑셀에서 xlsx 또는 CSV로 저장해 주세요.');

  const paths = new Map<string | undefined, string>();
  await archive.read('xl/_rels/workbook.xml.rels', {
    open(_name, { Id, Type = '', Target = '' }) {
      const path = posix.resolve('/xl', Target).slice(1);
      paths.set(Id, path).set(posix.basename(Type), path);
    },
  });
  const workbook = {
    archive,
    strings: await readStrings(archive, paths.get('sharedStrings') ?? 'xl/sharedStrings.xml'),
    formats: await readFormats(archive, paths.get('styles') ?? 'xl/styles.xml', date1904),
  };
  for (const sheet of sheets) {
    grid.addSheet({ name: sheet.name, date1904 });
    const id = Object.entries(sheet).find(([name]) => name.endsWith(':id'))?.[1];
    if (!(await readSheet(grid, workbook, paths.get(id) ?? ''))) throw new Error('A sheet is missing.');
  }
}

/** Joins the runs of rich text, without their pronunciation guides. */
class Runs {
  private text = '';
  private last = '';

  close(name: string, text: string): void {
    if (name === 't') [this.last, this.text] = [this.text, this.text + text];
    if (name === 'rPh') this.text = this.last;
  }

  take(): string {
    const { text } = this;
    this.text = '';
    return text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
  }
}

async function readStrings(archive: XmlArchive, path: string): Promise<string[]> {
  const strings: string[] = [];
  const runs = new Runs();
  await archive.read(path, {
    close: (name, text) => (name === 'si' ? strings.push(runs.take()) : runs.close(name, text)),
  });
  return strings;
}

/** Of the formats that have a number and no code, only percents and dates matter. 27 and up are East Asian. */
function builtInFormat(id: number): string {
  if (id === 9 || id === 10) return '0%';
  return [14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 34, 35, 36].includes(id) || (id >= 50 && id <= 58)
    ? 'y'
    : '';
}

async function readFormats(
  archive: XmlArchive,
  path: string,
  date1904: boolean,
): Promise<Workbook['formats']> {
  const codes = new Map<string, string>();
  const formats: Workbook['formats'] = [];
  let inCellStyles = false;
  await archive.read(path, {
    open(name, { numFmtId = '0', formatCode = '' }) {
      if (name === 'numFmt') codes.set(numFmtId, formatCode);
      if (name === 'cellXfs') inCellStyles = true;
      if (name === 'xf' && inCellStyles)
        formats.push(numberText(codes.get(numFmtId) ?? builtInFormat(Number(numFmtId)), date1904));
    },
    close: (name) => (inCellStyles &&= name !== 'cellXfs'),
  });
  return formats;
}

/** "B3" → 1. */
function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at += 1)
    column = column * 26 + (reference.charCodeAt(at) & 31);
  return column - 1;
}

function readSheet(grid: Grid, { archive, strings, formats }: Workbook, path: string): Promise<boolean> {
  const runs = new Runs();
  const general = numberText('', false);
  let [row, column] = [-1, -1];
  let cell: Attributes = {};
  let value: string | undefined;
  let hasFormula = false;

  function cellText(): string {
    const inline = runs.take();
    if (inline) return inline;
    // A formula whose result is "" has the type str.
    if (!value) return hasFormula && (value === undefined || cell.t !== 'str') ? '#계산되지 않은 수식' : '';
    if (cell.t === 's') return strings[Number(value)] ?? '#REF!';
    if (cell.t === 'b') return String(isTrue(value));
    if (cell.t === 'd') return value.replace(/T.*/, '');
    return cell.t && cell.t !== 'n' ? value : (formats[Number(cell.s ?? 0)] ?? general)(Number(value));
  }

  return archive.read(path, {
    open(name, attributes) {
      if (name === 'c') {
        column = attributes.r ? columnOf(attributes.r) : column + 1;
        cell = attributes;
        value = undefined;
        hasFormula = false;
      } else if (name === 'row') {
        row = attributes.r ? Number(attributes.r) - 1 : row + 1;
        column = -1;
        if (!Number.isInteger(row) || row < 0) throw new Error('A row has no valid number.');
        if (isTrue(attributes.hidden)) grid.hide(row);
      } else if (name === 'mergeCell') {
        const [, letters = '', top, bottom] = /^([A-Z]+)(\d+):[A-Z]+(\d+)$/.exec(attributes.ref ?? '') ?? [];
        grid.mergeDown(Number(top) - 1, Number(bottom) - 1, columnOf(letters));
      }
    },
    close(name, text) {
      if (name === 'v') value = text;
      else if (name === 'f') hasFormula = true;
      else if (name === 'c') grid.set(row, column, cellText());
      else runs.close(name, text);
    },
  });
}
