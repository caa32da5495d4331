import { addDays, type LocalDate } from '../../../shared/dates';
import {
  type Context,
  newId,
  type Page,
  type PageRequest,
  paginate,
  rawQuery,
  startOfDayInSeoul,
  type Tx,
  whereContains,
} from '../index';
import { AuditEntry } from './entities';

export interface AuditedChange {
  /** "subject.verb", such as "contract.approve". The part before the dot is the subject's type. */
  action: `${string}.${string}`;
  subjectId: string;
  /** One Korean line that admins read and search, with the record's number: "청약 C2026-000012 승인". */
  summary: string;
  /** What changed. No secrets. */
  detail?: object;
}

export interface AuditFilter {
  search?: string;
  action?: string;
  subjectType?: string;
  subjectId?: string;
  actorId?: string;
  from?: LocalDate;
  to?: LocalDate;
}

/** Records a change, or the reading of a signed document, in the transaction that makes it. */
export async function audit(tx: Tx, { action, subjectId, summary, detail }: AuditedChange): Promise<void> {
  await tx.db.insert(AuditEntry, {
    id: newId(),
    at: tx.now(),
    actorId: tx.caller.id,
    keyId: tx.caller.keyId ?? null,
    action,
    subjectType: action.slice(0, action.indexOf('.')),
    subjectId,
    summary,
    detail: detail ?? null,
    requestId: tx.origin.requestId ?? null,
  });
}

/** Newest first. The caller decides who may see them. */
export function listAuditEntries(
  ctx: Context,
  page: PageRequest,
  filter: AuditFilter = {},
): Promise<Page<AuditEntry>> {
  const query = ctx.db.createQueryBuilder(AuditEntry, 'entry');
  for (const column of ['action', 'subjectType', 'subjectId', 'actorId'] as const) {
    if (filter[column] !== undefined) query.andWhere({ [column]: filter[column] });
  }
  if (filter.from) query.andWhere('entry.at >= :from', { from: startOfDayInSeoul(filter.from) });
  if (filter.to) query.andWhere('entry.at < :until', { until: startOfDayInSeoul(addDays(filter.to, 1)) });
  const actorName = '(SELECT name FROM users WHERE users.id = entry.actorId)';
  whereContains(
    query,
    ['entry.summary', 'entry.action', 'entry.subjectId', 'entry.requestId', actorName],
    filter.search,
  );
  return paginate(query, page);
}

export async function listSubjectTypes(ctx: Context): Promise<string[]> {
  const rows = await rawQuery<{ type: string }>(
    ctx.db,
    'SELECT DISTINCT "subjectType" AS type FROM audit_entries ORDER BY 1',
  );
  return rows.map(({ type }) => type);
}
