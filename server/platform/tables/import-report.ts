import type { Violation } from '../../../shared/violations';
import type { Context } from '../context/context';
import { withTableFile } from './layouts';
import { TableError, type TableProblem } from './problems';
import type { ColumnChoice, TableFile, TableReading } from './table-file';

export interface ImportOptions {
  /** Report what would happen and store nothing. */
  preview: boolean;
  /** Why stored values may be replaced. Without it, a file that differs from what is stored is refused. */
  correctionReason?: string;
  /** Store figures that are implausible beside the stored ones. */
  acceptImplausible?: boolean;
  columns?: readonly ColumnChoice[];
}

export type ImportLineStatus = 'NEW' | 'CHANGED' | 'UNCHANGED';

/** One value of a file, worded for the person who imports it. */
export interface ImportLine {
  row: number;
  /** What the value is for, such as "2024-01 국고채(3년)". Unique within an import. */
  label: string;
  value: string;
  /** What is stored now, worded as `value` is, so that equal values are equal strings. */
  stored?: string;
}

export interface ImportReport {
  /** Where there is any, nothing was stored. */
  violations: Violation[];
  added: number;
  changed: number;
  unchanged: number;
  /** The first lines: changed ones, then new ones, then the rest. */
  lines: (ImportLine & { status: ImportLineStatus })[];
  /** Korean remarks that do not stop the import. */
  notes: string[];
  /** How many figures are implausible beside the stored ones. */
  implausible: number;
  reading?: TableReading;
}

const LINES_SHOWN = 50;

export function statusOf({ value, stored }: ImportLine): ImportLineStatus {
  if (stored === undefined) return 'NEW';
  return stored === value ? 'UNCHANGED' : 'CHANGED';
}

/** Drops exact repeats, and refuses a file that gives one label two values. */
export function distinctLines<Line extends ImportLine>(lines: readonly Line[]): Line[] {
  const byLabel = new Map<string, Line>();
  const problems: TableProblem[] = [];
  for (const line of lines) {
    const first = byLabel.get(line.label);
    if (!first) byLabel.set(line.label, line);
    else if (first.value !== line.value) {
      const message = `${line.label}의 값(${line.value})이 ${first.row}행의 값(${first.value})과 다릅니다.`;
      problems.push({ row: line.row, message });
    }
  }
  if (problems.length > 0) throw new TableError(problems);
  return [...byLabel.values()];
}

/** Counts the lines. Changed values are violations, unless this is a preview or a correction. */
export function reportOn(
  lines: readonly ImportLine[],
  options: ImportOptions,
  notes: string[] = [],
): ImportReport {
  const withStatus = (status: ImportLineStatus): ImportReport['lines'] =>
    lines.flatMap((line) => {
      const { row, label, value, stored } = line;
      return statusOf(line) === status ? [{ row, label, value, stored, status }] : [];
    });
  const [changed, added, unchanged] = [withStatus('CHANGED'), withStatus('NEW'), withStatus('UNCHANGED')];
  const conflicts = changed.map(({ row, label, value, stored }) => ({
    row,
    message: `${label}의 값(${value})이 저장된 값(${stored})과 다릅니다. 고치려면 정정 사유를 적어 주세요.`,
  }));
  const mayChange = options.preview || Boolean(options.correctionReason?.trim());
  return {
    violations: mayChange ? [] : new TableError(conflicts).violations,
    added: added.length,
    changed: changed.length,
    unchanged: unchanged.length,
    lines: [...changed, ...added, ...unchanged].slice(0, LINES_SHOWN),
    notes,
    implausible: 0,
  };
}

/** Runs an import of one kind of file. The report says how the file was read, or why it is refused. */
export function importing(
  ctx: Context,
  kind: string,
  content: Buffer,
  options: ImportOptions,
  run: (file: TableFile) => Promise<ImportReport>,
): Promise<ImportReport> {
  return withTableFile(
    ctx,
    { kind, content, ...options },
    {
      async run(file) {
        const report = await run(file);
        return { ...report, notes: [...report.notes, ...file.remarks] };
      },
      refused: reportOn([], options),
    },
  );
}
