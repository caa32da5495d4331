import { type BookType, utils, type WorkBook, type WorkSheet, write } from '@e965/xlsx';
import JSZip from 'jszip';
import { dateCell, decimalCell, required } from '../../../server/platform/tables';

export const CLOSES = {
  date: required('일자', ['date', '계정항목'], dateCell),
  close: required('종가', ['close', 'KOSPI200'], decimalCell),
};

type Adjust = (sheet: WorkSheet, workbook: WorkBook) => void;

/** A cell is a value, or a cell object such as `{ t: 'n', v: 1, z: '0%' }`. */
export function workbookOf(bookType: BookType, rows: unknown[][], adjust?: Adjust): Buffer {
  const sheet = utils.aoa_to_sheet(rows, { UTC: true });
  const workbook = utils.book_new(sheet, '자료');
  adjust?.(sheet, workbook);
  return write(workbook, { bookType, type: 'buffer', bookSST: true });
}

export function xlsxOf(rows: unknown[][], adjust?: Adjust) {
  return workbookOf('xlsx', rows, adjust);
}

export async function rewritten(file: Buffer, part: string, change: (xml: string) => string) {
  const zip = await JSZip.loadAsync(file);
  zip.file(part, change((await zip.file(part)?.async('string')) ?? ''));
  return zip.generateAsync({ type: 'nodebuffer', compression: 'DEFLATE' });
}

/** A workbook with a header, and then rows written as XML. */
export function xlsxWithRows(header: string[], rows: string) {
  return rewritten(xlsxOf([header]), 'xl/worksheets/sheet1.xml', (xml) =>
    xml.replace('</sheetData>', `${rows}$&`),
  );
}
