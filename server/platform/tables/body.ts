import { reduceName } from './header';
import type { LocatedTable } from './locate';
import { refuseFile } from './problems';

export interface BodyRow {
  index: number;
  cells: readonly string[];
}

const ECOS_LABELS = new Set(['통계표', '단위', '가중치', '변환', '코드', '항목코드']);
const NOTE = /^([※*#]|(주\s*\d*|출처|자료|단위|참고|source|notes?)\s*[:：)])/i;
const UNIT = /^[([]?(연?\s*%|[천만]?\s*원|년|pt?|포인트)[)\]]?$/i;
const TOTAL = /^(합\s*계|총\s*계|소\s*계|평\s*균|total|sum)$/i;

/** The rows under the header that hold data, and the ECOS 단위 row if there is one. */
export function bodyOf({ sheet, header }: LocatedTable): { rows: BodyRow[]; units: readonly string[] } {
  const titles = sheet.rows[header.index] ?? [];
  const positions = [...header.positions.values()].flat();
  const rows: BodyRow[] = [];
  let units: readonly string[] = [];

  sheet.rows.forEach((cells, index) => {
    if (index <= header.index) return;
    const wanted = positions.map((at) => cells[at] ?? '');
    const filled = cells.filter(Boolean);
    const first = filled[0] ?? '';
    const isRepeatedHeader = positions.every((at) => cells[at] === titles[at]);
    const isNote = NOTE.test(first) && filled.length === 1;
    if (filled.length === 0 || isRepeatedHeader || isNote || TOTAL.test(first)) return;
    // A remark beside the table is no row of it, but a line that was not split into cells is a broken one.
    if (!wanted.some(Boolean) && (filled.length === 1 || sheet.transposed) && !/\d[,;\t]/.test(first)) return;

    const label = rows.length === 0 ? labelOf(filled, wanted) : undefined;
    if (label === undefined) rows.push({ index, cells });
    if (label === '단위') units = cells;
    if (label === '변환') {
      const converted = positions.find((at) => !/^(변환|원자료|)$/.test(cells[at] ?? ''));
      if (converted === undefined) return;
      const row = (sheet.transposed ? converted : index) + 1;
      refuseFile(`'${cells[converted]}'(으)로 변환된 자료입니다. 원자료를 내려받아 주세요.`, row);
    }
  });
  return { rows, units };
}

/** What a row between the header and the data holds, if it is such a row. */
function labelOf(filled: readonly string[], wanted: readonly string[]): string | undefined {
  if (filled.every((text) => UNIT.test(text))) return '단위';
  return wanted.map(reduceName).find((name) => ECOS_LABELS.has(name));
}

/** An unquoted 1,234.56 splits in two and shifts every later cell, so the row cannot be trusted. */
export function hasShiftedCells({ sheet, header }: LocatedTable, cells: readonly string[]): boolean {
  if (sheet.delimiter !== ',' || sheet.transposed) return false;
  const titles = sheet.rows[header.index] ?? [];
  const isSplitNumber = (at: number): boolean =>
    /^-?\d{1,3}$/.test(cells[at] ?? '') && /^\d{3}(\.\d+)?$/.test(cells[at + 1] ?? '');
  const isLonger = cells.length > titles.length;
  if (isLonger && cells.slice(titles.length).some(Boolean)) return true;
  return [...header.positions.values()]
    .flat()
    .some((at) => (isLonger || !titles[at + 1]) && isSplitNumber(at));
}
