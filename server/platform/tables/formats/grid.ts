import { formatNumber } from '../../../../shared/format';
import { refuseFile } from '../problems';
import type { Sheet } from '../sheet';

const MAX_ROWS = 100_000;
export const MAX_COLUMNS = 16_384;
const MAX_CELLS = 2_000_000;
const MAX_CHARACTERS = 20_000_000;
const MAX_SHEETS = 100;
/** Longer than any cell that an importer accepts. */
const LONGEST_KEPT = 2000;

/** Drops invisible characters, and joins the split Hangul that macOS writes. */
function cleanText(text: string): string {
  if (!/[^ -~가-힣]/.test(text)) return text.trim();
  return text
    .normalize('NFC')
    .replace(/[\u200b\u200e\u200f\u2060\ufeff]/g, '')
    .trim();
}

export function checkRow(row: number): void {
  if (row >= MAX_ROWS)
    refuseFile(`${formatNumber(MAX_ROWS)}행까지만 읽을 수 있습니다. 파일을 나누어 주세요.`);
}

/** Gathers a file's sheets, and refuses it at the first cell past a limit. Empty rows cost nothing. */
export class Grid {
  readonly sheets: Sheet[] = [];
  private sheet!: Sheet;
  private cells = 0;
  private characters = 0;

  addSheet(about: Pick<Sheet, 'name' | 'delimiter' | 'date1904'>): void {
    this.sheet = { ...about, rows: [], hidden: new Set(), inherited: new Map() };
    if (this.sheets.push(this.sheet) > MAX_SHEETS)
      refuseFile(`시트는 ${MAX_SHEETS}개까지만 읽을 수 있습니다.`);
  }

  set(row: number, column: number, written: string): void {
    const text = cleanText(written.trim().slice(0, LONGEST_KEPT));
    if (!text) return;
    checkRow(row);
    const { rows } = this.sheet;
    this.count(Math.max(0, row + 1 - rows.length), text.length, row);
    while (rows.length <= row) rows.push([]);
    this.widen(row, column + 1);
    (rows[row] ??= [])[column] = text;
  }

  /** Pads a row that has some text with blanks. */
  widen(row: number, width: number): void {
    const cells = this.sheet.rows[row];
    if (!cells || cells.length >= width) return;
    if (width > MAX_COLUMNS) refuseFile(`${formatNumber(MAX_COLUMNS)}열까지만 읽을 수 있습니다.`, row + 1);
    this.count(width - cells.length, 0, row);
    while (cells.length < width) cells.push('');
  }

  hide(row: number): void {
    if (row < MAX_ROWS) this.sheet.hidden.add(row);
  }

  /** A merged cell applies to each of its rows that has text of its own. Call it once those are set. */
  mergeDown(top: number, bottom: number, column: number): void {
    const { rows, inherited } = this.sheet;
    const text = rows[top]?.[column];
    if (!text) return;
    for (let row = top + 1; row <= bottom && row < rows.length; row += 1) {
      if (!rows[row]?.length) continue;
      this.set(row, column, text);
      inherited.set(row, [...(inherited.get(row) ?? []), column]);
    }
  }

  private count(cells: number, characters: number, row: number): void {
    this.cells += cells;
    this.characters += characters;
    if (this.cells > MAX_CELLS || this.characters > MAX_CHARACTERS)
      refuseFile('표가 너무 큽니다. 필요 없는 열을 지우거나 파일을 나누어 주세요.', row + 1);
  }
}
