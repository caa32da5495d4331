import { formatNumber } from '../../../shared/format';
import { checkText } from '../../platform';
import type { AuditedChange } from '../../platform/audit/service';
import {
  type ImportLine,
  type ImportOptions,
  type ImportReport,
  reportOn,
  statusOf,
  TableError,
  type TableProblem,
} from '../../platform/tables';

interface Storing<Line> {
  /** Korean, such as "KOSPI200 종가". */
  subject: string;
  notes?: string[];
  /** Figures that refuse the file, unless the user accepts them. */
  implausible?: TableProblem[];
  store(fresh: Line[], change: Pick<AuditedChange, 'summary' | 'detail'>): Promise<void>;
}

/** Stores the new and corrected lines, unless this is a preview, is refused, or would change nothing. */
export async function storeLines<Line extends ImportLine>(
  lines: readonly Line[],
  options: ImportOptions,
  { subject, notes, implausible = [], store }: Storing<Line>,
): Promise<ImportReport> {
  const { preview, correctionReason: reason = '' } = options;
  const report = { ...reportOn(lines, options, notes), implausible: implausible.length };
  const doubts = new TableError(implausible).violations;
  const accepted = options.acceptImplausible ? doubts.map(({ message }) => message) : [];
  if (options.acceptImplausible) report.notes = [...accepted, ...report.notes];
  else report.violations.unshift(...doubts);
  report.violations.push(
    ...checkText(reason, { field: 'correctionReason', label: '정정 사유', maxLength: 500, optional: true }),
  );
  const fresh = lines.filter((line) => statusOf(line) !== 'UNCHANGED');
  if (preview || report.violations.length > 0 || fresh.length === 0) return report;

  const corrections = fresh
    .filter((line) => statusOf(line) === 'CHANGED')
    .map(({ label, stored, value }) => ({ label, from: stored, to: value }));
  const detail = {
    ...(corrections.length > 0 && { reason, corrections }),
    ...(accepted.length > 0 && { acceptedImplausible: accepted }),
  };
  await store(fresh, {
    summary: `${subject} ${formatNumber(report.added)}건 추가, ${formatNumber(report.changed)}건 정정`,
    detail: Object.keys(detail).length > 0 ? detail : undefined,
  });
  return report;
}
