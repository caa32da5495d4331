import { chunksOf } from '../../../shared/collections';
import type { LocalDate } from '../../../shared/dates';
import { formatNumber } from '../../../shared/format';
import { type Context, type Page, type PageRequest, paginate, refuse } from '../../platform';
import { distinctLines, importing, type ImportOptions, type ImportReport } from '../../platform/tables';
import { implausibleCloses, readCloses, remarksOn } from './closes-file';
import { IndexClose } from './entities';
import { changingIndexData, loadIndexData, recordIndexChange } from './index-data';
import { acceptReason } from './reason';
import { storeLines } from './store-lines';

export function importCloses(ctx: Context, file: Buffer, options: ImportOptions): Promise<ImportReport> {
  return importing(ctx, 'index', file, options, async (table) => {
    const read = distinctLines(
      (await readCloses(table)).map((line) => ({
        ...line,
        label: line.date,
        value: formatNumber(line.close),
      })),
    );
    return changingIndexData(ctx, async (tx) => {
      const { closes, closedDays } = (await loadIndexData(tx)).history;
      const lines = read.map((line) => {
        const stored = closes.get(line.date);
        return { ...line, stored: stored && formatNumber(stored) };
      });
      const merged = new Map([...closes, ...read.map(({ date, close }) => [date, close] as const)]);
      const dates = read.map(({ date }) => date);
      return storeLines(lines, options, {
        subject: 'KOSPI200 종가',
        implausible: implausibleCloses(closes, read),
        notes: remarksOn({ closes: merged, closedDays }, dates, tx.today),
        async store(fresh, change) {
          const rows = fresh.map(({ date, close }) => ({ date, close }));
          for (const chunk of chunksOf(rows, 500)) await tx.db.upsert(IndexClose, chunk, ['date']);
          await recordIndexChange(tx, { action: 'market.importCloses', subjectId: 'KOSPI200', ...change });
        },
      });
    });
  });
}

/** Newest first. */
export function listCloses(ctx: Context, page: PageRequest, until?: LocalDate): Promise<Page<IndexClose>> {
  const query = ctx.db.createQueryBuilder(IndexClose, 'day');
  if (until) query.where('day.date <= :until', { until });
  return paginate(query, page, { by: ['date'] });
}

/** For a close stored under the wrong date, which no corrected file would remove. */
export function removeClose(ctx: Context, date: LocalDate, reason: string): Promise<object> {
  return changingIndexData(ctx, async (tx) => {
    const stored = await tx.db.findOneBy(IndexClose, { date });
    if (!stored) refuse('NOT_FOUND', `${date}의 종가가 없습니다.`, 'date');
    await tx.db.delete(IndexClose, { date });
    await recordIndexChange(tx, {
      action: 'market.removeClose',
      subjectId: date,
      summary: `${date} KOSPI200 종가 삭제`,
      detail: { close: stored.close, reason: acceptReason(reason) },
    });
    return {};
  });
}
