export const MAX_FILE_BYTES = 5 * 1024 * 1024;
/** Headers are looked for this far across, or this far down in a table on its side. */
export const COLUMNS_SEARCHED = 500;
export const ROWS_SEARCHED = 50;

/** Every format is brought to this: trimmed text, where `rows[0]` is the file's first row. */
export interface Sheet {
  name?: string;
  rows: string[][];
  /** Indexes of the rows that a filter or a person has hidden. */
  hidden: Set<number>;
  /** By row, the positions whose text comes from a merged cell above. */
  inherited: Map<number, number[]>;
  /** Set for a text file. */
  delimiter?: string;
  /** Excel's day numbers count from 1904 in this workbook. */
  date1904?: boolean;
  /** Rows and columns are swapped, so `rows[0]` is the file's first column. */
  transposed?: boolean;
}

export function transpose(sheet: Sheet): Sheet {
  const rows: string[][] = [];
  sheet.rows.slice(0, COLUMNS_SEARCHED).forEach((cells, row) => {
    if (sheet.hidden.has(row)) return;
    cells.forEach((text, column) => {
      if (text) (rows[column] ??= [])[row] = text;
    });
  });
  return { ...sheet, rows: Array.from(rows, (cells) => cells ?? []), inherited: new Map(), transposed: true };
}

/** 0 → "A", 26 → "AA". */
export function columnLetters(index: number): string {
  const letter = String.fromCharCode(65 + (index % 26));
  return index < 26 ? letter : columnLetters(Math.floor(index / 26) - 1) + letter;
}

/** Messages are shown, stored and exported, so a 주민등록번호 in the wrong column must not ride along. */
export function quotable(text: string): string {
  const masked = text
    .slice(0, 100)
    .normalize('NFKC')
    .replace(/(\d{6}\D{0,3}\d)\d{6}/g, '$1******')
    .replace(/(?<!\d)(\d{4,6})\d{6}(?!\d)/g, '$1******');
  return (masked.length > 30 ? `${masked.slice(0, 30)}…` : masked).replace(/\p{Cc}/gu, ' ');
}
