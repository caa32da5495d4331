import { setImmediate as nextTurn } from 'node:timers/promises';
import type { LocatedTable } from './locate';
import { nameIn } from './names';
import { refuseFile } from './problems';
import { quotable } from './sheet';
import type { TableFile } from './table-file';

export interface BodyRow {
  index: number;
  cells: readonly string[];
}

const LABELS = new Set(['통계표', '단위', '가중치', '변환', '코드', '항목코드', 'ticker', 'date']);
const NOTE = /^([※*#]|(주\s*\d*|출처|자료|단위|참고|source|notes?)\s*[:：)])/i;
const UNIT = /^[([]?(연?\s*%|[천만]?\s*원|년|pt?|포인트)[)\]]?$/i;
const TOTAL =
  /^[[<(]?((입금|출금|거래|수납|총|[일월])?(합계|총계|소계|누계|총액)(금액)?|평균|최[고저][치값]?|총\d+[건명]|(sub|grand)?total|sum)[\]>)]?([(:].*|\d+[건명])?$/i;
const HIDDEN = '숨겨진 행입니다. 가져오려면 필터나 숨기기를 풀고 저장해 주세요.';
const ROWS_PER_TURN = 2000;

interface Body {
  rows: BodyRow[];
  /** Rows between the header and the data that qualify each column: ECOS's 단위, yfinance's Ticker. */
  qualifiers: (readonly string[])[];
}

/** The rows under the header that hold data. Hidden rows and totals are noted on the file. */
export async function bodyOf({ sheet, header }: LocatedTable, file: TableFile): Promise<Body> {
  const titles = sheet.rows[header.index] ?? [];
  const positions = [...header.positions.values()].flat();
  const { rows, qualifiers }: Body = { rows: [], qualifiers: [] };
  if (sheet.transposed) for (const index of sheet.hidden) file.passOver(index + 1, HIDDEN);

  for (const [index, cells] of sheet.rows.entries()) {
    if (index % ROWS_PER_TURN === 0) await nextTurn();
    if (index <= header.index) continue;
    const wanted = positions.map((at) => cells[at] ?? '');
    const filled = cells.filter(Boolean);
    const first = filled[0] ?? '';
    const isRepeatedHeader =
      positions.every((at) => cells[at] === titles[at]) ||
      sheet.inherited.get(index)?.some((at) => positions.includes(at) && cells[at] === titles[at]);
    if (filled.length === 0 || isRepeatedHeader || (NOTE.test(first) && filled.length === 1)) continue;
    // A remark beside the table is no row of it, but a line that was not split into cells is a broken one.
    if (!wanted.some(Boolean) && (filled.length === 1 || sheet.transposed) && !/\d[,;\t]/.test(first))
      continue;
    const isTotal = TOTAL.test(first.replace(/\s/g, ''));
    if (isTotal || (!sheet.transposed && sheet.hidden.has(index))) {
      if (!sheet.transposed) file.passOver(index + 1, isTotal ? `'${quotable(first)}' 행입니다.` : HIDDEN);
      continue;
    }

    const label = rows.length === 0 ? labelOf(filled, wanted) : undefined;
    if (label === undefined) rows.push({ index, cells });
    if (label === '단위' || label === 'ticker') qualifiers.push(cells);
    const converted = label === '변환' && positions.find((at) => !/^(변환|원자료|)$/.test(cells[at] ?? ''));
    if (typeof converted === 'number') {
      const row = (sheet.transposed ? converted : index) + 1;
      refuseFile(
        `'${quotable(cells[converted] ?? '')}'(으)로 변환된 자료입니다. 원자료를 내려받아 주세요.`,
        row,
      );
    }
  }
  return { rows, qualifiers };
}

/** What a row between the header and the data holds, if it is such a row. */
function labelOf(filled: readonly string[], wanted: readonly string[]): string | undefined {
  if (filled.every((text) => UNIT.test(text))) return '단위';
  return wanted.map(nameIn).find((name) => LABELS.has(name));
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
