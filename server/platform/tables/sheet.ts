export const MAX_FILE_BYTES = 5 * 1024 * 1024;
export const MAX_ROWS = 100_000;
export const MAX_CELLS = 2_000_000;

/** Every format is brought to this: trimmed text, where `rows[0]` is the file's first row. */
export interface Sheet {
  name?: string;
  rows: string[][];
  /** Set for a text file. */
  delimiter?: string;
  /** Excel's day numbers count from 1904 in this workbook. */
  date1904?: boolean;
  /** Rows and columns are swapped, so `rows[0]` is the file's first column. */
  transposed?: boolean;
}

export function transpose(sheet: Sheet): Sheet {
  const rows: string[][] = [];
  sheet.rows.forEach((cells, row) =>
    cells.forEach((text, column) => {
      if (text) (rows[column] ??= [])[row] = text;
    }),
  );
  return { ...sheet, rows: Array.from(rows, (cells) => cells ?? []), transposed: true };
}

/** Drops invisible characters, and joins the split Hangul that macOS writes. */
export function cleanText(text: string): string {
  return text
    .normalize('NFC')
    .replace(/[\u200b\u200e\u200f\u2060\ufeff]/g, '')
    .trim();
}

/** 0 → "A", 26 → "AA". */
export function columnLetters(index: number): string {
  const letter = String.fromCharCode(65 + (index % 26));
  return index < 26 ? letter : columnLetters(Math.floor(index / 26) - 1) + letter;
}
