import ExcelJS from 'exceljs';
import { dateCell, decimalCell, required } from '../../../server/platform/tables';

export const CLOSES = {
  date: required('일자', ['date', '계정항목'], dateCell),
  close: required('종가', ['close', 'KOSPI200'], decimalCell),
};

export async function xlsxOf(
  rows: ExcelJS.CellValue[][],
  adjust?: (sheet: ExcelJS.Worksheet, workbook: ExcelJS.Workbook) => void,
) {
  const workbook = new ExcelJS.Workbook();
  const sheet = workbook.addWorksheet('자료');
  sheet.addRows(rows);
  adjust?.(sheet, workbook);
  return Buffer.from(await workbook.xlsx.writeBuffer());
}
