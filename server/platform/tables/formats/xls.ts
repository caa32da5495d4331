import { type CellObject, read } from '@e965/xlsx';
import { refuseFile } from '../problems';
import type { Grid } from './grid';
import { numberText } from './number-text';

/** The visible sheets of an Excel 97-2003 workbook, or of the XML that Excel 2003 wrote. */
export function readXls(grid: Grid, content: Buffer | string): void {
  const { SheetNames, Sheets, Workbook } = open(content);
  const date1904 = Boolean(Workbook?.WBProps?.date1904);
  const formats = new Map<string, (value: number) => string>();

  function cellText({ t: type, v: value, w: shown, z = '' }: CellObject): string {
    if (type === 'e') return shown ?? '#VALUE!';
    if (typeof value !== 'number') return String(value ?? '');
    const format = formats.get(String(z)) ?? numberText(String(z), date1904);
    formats.set(String(z), format);
    return format(value);
  }

  SheetNames.forEach((name, at) => {
    const sheet = Sheets[name];
    if (!sheet || Workbook?.Sheets?.[at]?.Hidden) return;
    grid.addSheet({ name, date1904 });
    const rows: CellObject[][] = sheet['!data'] ?? [];
    rows.forEach((cells, row) =>
      cells?.forEach((cell, column) => cell && grid.set(row, column, cellText(cell))),
    );
    sheet['!rows']?.forEach((about, row) => about?.hidden && grid.hide(row));
    for (const { s: start, e: end } of sheet['!merges'] ?? []) grid.mergeDown(start.r, end.r, start.c);
  });
}

function open(content: Buffer | string): ReturnType<typeof read> {
  try {
    const type = typeof content === 'string' ? 'string' : 'buffer';
    // Hidden rows come only with the styles.
    return read(content, { type, dense: true, cellNF: true, cellStyles: true, cellFormula: false });
  } catch (error) {
    if (error instanceof Error && /password|encrypt/i.test(error.message))
      refuseFile('암호가 걸린 파일입니다. 엑셀에서 암호를 풀고 다시 저장해 주세요.');
    throw error;
  }
}
