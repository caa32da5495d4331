import { formatNumber } from '../../../shared/format';
import type { Columns } from './columns';
import { csvReadings } from './csv';
import { findHeader, type Header, isComplete } from './header';
import { HeaderNotFound, refuseFile } from './problems';
import { MAX_FILE_BYTES, MAX_ROWS, type Sheet, transpose } from './sheet';
import { xlsxSheets } from './xlsx';

export interface LocatedTable {
  sheet: Sheet;
  header: Header;
}

const ZIP_MARK = '504b0304';
const OLD_EXCEL_MARK = 'd0cf11e0';

/** Finds the one table with these columns. The content decides the format, never the file's name. */
export async function locateTable(file: Buffer, columns: Columns, across: boolean): Promise<LocatedTable> {
  if (file.length === 0) refuseFile('빈 파일입니다.');
  if (file.length > MAX_FILE_BYTES) refuseFile('파일이 5MB를 넘습니다. 파일을 나누어 주세요.');
  const mark = file.toString('hex', 0, 4);
  if (mark === OLD_EXCEL_MARK) {
    refuseFile('옛 엑셀 형식(xls)이거나 암호가 걸린 파일입니다. 암호 없이 xlsx 또는 CSV로 저장해 주세요.');
  }

  const found: LocatedTable[] = [];
  let nearest: Header | undefined;
  for (const sheet of mark === ZIP_MARK ? await xlsxSheets(file) : csvReadings(file)) {
    if (sheet.rows.length > MAX_ROWS) refuseFile(`${formatNumber(MAX_ROWS)}행까지만 읽을 수 있습니다.`);
    const header = findHeader(sheet, columns);
    if (header && header.positions.size > (nearest?.positions.size ?? 0)) nearest = header;
    const table =
      complete(sheet, columns, header) ?? (across ? complete(transpose(sheet), columns) : undefined);
    if (table && sheet.delimiter) return table;
    if (table) found.push(table);
  }

  if (found.length > 1) {
    const names = found.map(({ sheet }) => sheet.name).join(', ');
    refuseFile(`같은 형식의 시트가 여럿(${names})입니다. 가져올 시트 하나만 남겨 주세요.`);
  }
  return found[0] ?? refuseHeader(columns, nearest);
}

function complete(
  sheet: Sheet,
  columns: Columns,
  header = findHeader(sheet, columns),
): LocatedTable | undefined {
  return header && isComplete(header, columns) ? { sheet, header } : undefined;
}

function refuseHeader(columns: Columns, nearest: Header | undefined): never {
  if (nearest && nearest.missing.length > 0) {
    const message = `머리글에 ${nearest.missing.join(', ')} 열이 없습니다.`;
    throw new HeaderNotFound([{ row: nearest.index + 1, message }]);
  }
  const labels = (required: boolean): string[] =>
    Object.values(columns).flatMap((column) => (column.required === required ? [column.label] : []));
  const others = labels(true).length < 2 ? `과 ${labels(false).join(', ')} 가운데 하나 이상` : '';
  const message = `머리글 행을 찾지 못했습니다. ${labels(true).join(', ')} 열${others}이 있어야 합니다.`;
  throw new HeaderNotFound([{ row: (nearest?.index ?? 0) + 1, message }]);
}
