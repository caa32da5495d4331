import { In, LessThan, MoreThanOrEqual, type FindOptionsWhere } from 'typeorm';
import { chunksOf, groupBy } from '../../../shared/collections';
import { formatNumber } from '../../../shared/format';
import {
  addMilliseconds,
  checkText,
  cleanText,
  type Context,
  defineLoader,
  type FileInput,
  type Instant,
  newId,
  ownedBy,
  type Page,
  type PageRequest,
  paginate,
  refuse,
  type Tx,
} from '../../platform';
import { audit } from '../../platform/audit/service';
import type { Person } from '../customers/person';
import { BulkQuote, BulkQuoteRow } from './entities';
import type { RowStatus } from './list-row';
import { type ListOptions, type ReadList, readList } from './read-list';

/** Lists name people who are not customers, so they are kept only as long as it takes to use the result. */
const KEPT_MS = 24 * 60 * 60 * 1000;

export type Progress = Record<Lowercase<RowStatus> | 'total', number>;

export type StartedList = Omit<ReadList, 'rows'> & { bulkQuote?: BulkQuote };

export function expiryOf({ createdAt }: BulkQuote): Instant {
  return addMilliseconds(createdAt, KEPT_MS);
}

function visible(ctx: Context): FindOptionsWhere<BulkQuote> {
  return { ...ownedBy(ctx.caller), createdAt: MoreThanOrEqual(addMilliseconds(ctx.now(), -KEPT_MS)) };
}

/** Stores the rows as they were read. The worker quotes them. */
export async function storeList(
  ctx: Context,
  file: FileInput,
  options: ListOptions = {},
): Promise<StartedList> {
  const { rows, ...read } = await readList(ctx, file.content, options);
  if (read.violations.length > 0) return read;
  const isFitName = checkText(file.name, { field: 'file', label: '파일 이름' }).length === 0;
  const fileName = isFitName ? cleanText(file.name) : '고객 명단';
  const list = { id: newId(), ownerId: ctx.caller.id, fileName, createdAt: ctx.now() };
  await ctx.transaction(async (tx) => {
    await tx.db.insert(BulkQuote, list);
    for (const chunk of chunksOf(rows, 200)) {
      await tx.db.insert(
        BulkQuoteRow,
        chunk.map((row) => ({ ...row, bulkQuoteId: list.id })),
      );
    }
    const summary = `고객 ${formatNumber(rows.length)}명 일괄 설계`;
    await audit(tx, { action: 'bulkQuote.start', subjectId: list.id, summary });
  });
  return { ...read, bulkQuote: list };
}

export function findList(ctx: Context, id: string): Promise<BulkQuote | null> {
  return ctx.db.findOneBy(BulkQuote, { id, ...visible(ctx) });
}

/** The caller's own, newest first. */
export function listLists(ctx: Context, page: PageRequest): Promise<Page<BulkQuote>> {
  const own = { ...visible(ctx), ownerId: ctx.caller.id };
  return paginate(ctx.db.createQueryBuilder(BulkQuote, 'list').where(own), page);
}

export function pageOfRows(
  ctx: Context,
  list: BulkQuote,
  page: PageRequest,
  status?: RowStatus,
): Promise<Page<BulkQuoteRow>> {
  const query = ctx.db
    .createQueryBuilder(BulkQuoteRow, 'line')
    .where({ bulkQuoteId: list.id, ...(status && { status }) });
  return paginate(query, page, { by: ['row'], direction: 'ASC' });
}

export function allRows(ctx: Context, list: BulkQuote): Promise<BulkQuoteRow[]> {
  return ctx.db.find(BulkQuoteRow, { where: { bulkQuoteId: list.id }, order: { row: 'ASC' } });
}

const countRows = defineLoader(async (ctx, ids: string[]) => {
  const counts = await ctx.db
    .createQueryBuilder(BulkQuoteRow, 'line')
    .select(['line.bulkQuoteId AS id', 'line.status AS status', 'COUNT(*) AS count'])
    .where({ bulkQuoteId: In(ids) })
    .groupBy('line.bulkQuoteId, line.status')
    .getRawMany<{ id: string; status: RowStatus; count: number | string }>();
  return groupBy(counts, ({ id }) => id);
});

export async function progressOf(ctx: Context, list: BulkQuote): Promise<Progress> {
  const counts = (await countRows(ctx, list.id)) ?? [];
  const count = (status: RowStatus): number =>
    Number(counts.find((each) => each.status === status)?.count ?? 0);
  const [pending, quoted, refused] = [count('PENDING'), count('QUOTED'), count('REFUSED')];
  return { pending, quoted, refused, total: pending + quoted + refused };
}

/** Also stops a list that is still being quoted. */
export function deleteList(ctx: Context, id: string): Promise<object> {
  return ctx.transaction(async (tx) => {
    if (!(await findList(tx, id))) refuse('NOT_FOUND', '일괄 설계를 찾을 수 없습니다.', 'id');
    await tx.db.delete(BulkQuote, { id });
    await audit(tx, { action: 'bulkQuote.delete', subjectId: id, summary: '일괄 설계 삭제' });
    return {};
  });
}

/** Deletes a person's rows from one owner's lists. A row whose terms could not be read goes by its name alone. */
export async function deleteRowsNaming(tx: Tx, ownerId: string, person: Person): Promise<void> {
  const rows = await tx.db
    .createQueryBuilder(BulkQuoteRow, 'line')
    .innerJoin(BulkQuote, 'list', 'list.id = line.bulkQuoteId')
    .where('list.ownerId = :ownerId AND line.name = :name', { ownerId, name: person.name })
    .getMany();
  for (const { bulkQuoteId, row, terms } of rows) {
    if (!terms || terms.birthDate === person.birthDate)
      await tx.db.delete(BulkQuoteRow, { bulkQuoteId, row });
  }
}

export async function deleteExpiredLists(ctx: Context): Promise<void> {
  const expired = { createdAt: LessThan(addMilliseconds(ctx.now(), -KEPT_MS)) };
  if (await ctx.db.existsBy(BulkQuote, expired))
    await ctx.transaction((tx) => tx.db.delete(BulkQuote, expired));
}
