import { type ParsedFile, parseFile } from './parser';
import type { Sheet } from './sheet';

/** What the user says a column is. */
export interface ColumnChoice {
  header: string;
  /** The key or the label of a field. Without one, the column is passed over. */
  field?: string | null;
}

/** By position, the key of a field, or null for a column to pass over. */
export type Assignments = Record<number, string | null>;

export interface ReadColumn {
  header: string;
  sample?: string;
  /** The key of the field that it was read as. Without one it was passed over. */
  field?: string;
  /** The user said so, now or for an earlier file of this layout. */
  chosen: boolean;
}

/** How a file was read, for the person who must trust the result. */
export interface TableReading {
  columns: ReadColumn[];
  fields: { key: string; label: string; required: boolean }[];
  /** A required column was not found. */
  incomplete: boolean;
  /** Only the first ones. */
  passedOverRows: { row: number; reason: string }[];
  passedOverRowCount: number;
}

const MOST_ROWS_NAMED = 200;

/** One uploaded file with what the user says about its columns. It gathers how it was read. */
export class TableFile {
  reading?: TableReading;
  /** Identifies the header row, with what was chosen for it. Unset where it must not be remembered. */
  layout?: { fingerprint: string; assignments: Assignments };
  readonly remarks = new Set<string>();
  private readonly parsed: Promise<ParsedFile>[] = [];

  constructor(
    readonly content: Buffer,
    /** Given, they replace what is remembered. */
    readonly choices?: readonly ColumnChoice[],
    /** By fingerprint. */
    readonly remembered: ReadonlyMap<string, Assignments> = new Map(),
  ) {}

  /** A workbook's sheets, or a text file under each likely delimiter. */
  async *sheets(): AsyncGenerator<Sheet> {
    for (let attempt = 0; ; attempt += 1) {
      const { sheets, attempts } = await (this.parsed[attempt] ??= parseFile(this.content, attempt));
      yield* sheets;
      if (attempt + 1 >= attempts) return;
    }
  }

  passOver(row: number, reason: string): void {
    if (!this.reading) return;
    this.reading.passedOverRowCount += 1;
    const named = this.reading.passedOverRows;
    if (named.length < MOST_ROWS_NAMED)
      named.splice(named.findLastIndex((each) => each.row <= row) + 1, 0, { row, reason });
  }
}
