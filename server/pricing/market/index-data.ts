import type { DeclaredHolidays } from '../../../shared/business-days';
import type { Close, CloseHistory } from '../../engine/index-rate';
import { type Context, lockName, newId, perApp, rawQuery, type Tx } from '../../platform';
import { audit, type AuditedChange } from '../../platform/audit/service';
import { ClosedDay, DeclaredHoliday, IndexAnnouncement, IndexStamp } from './entities';

const STAMP_ID = 'index';

/** Everything that index interest and business days rest on. It is a few hundred kilobytes, so each process holds it whole. */
export interface IndexData {
  stamp: string;
  history: CloseHistory;
  /** Ascending. They are among the history's closed days too. */
  holidays: DeclaredHolidays;
  announcements: IndexAnnouncement[];
}

const cache = perApp((): { latest?: IndexData } => ({}));

/** Costs one small query while nothing has changed. */
export function loadIndexData(ctx: Context): Promise<IndexData> {
  return ctx.memo(loadIndexData, async () => {
    // The stamp is read first: data newer than its stamp is merely reloaded, but older data would be kept.
    const stamp = (await ctx.db.findOneBy(IndexStamp, { id: STAMP_ID }))?.stamp ?? 'empty';
    const held = cache(ctx);
    if (held.latest?.stamp === stamp) return held.latest;
    const closes = await rawQuery<Close>(ctx.db, 'SELECT date, close FROM index_closes');
    const closedDays = await ctx.db.find(ClosedDay);
    const holidays = (await ctx.db.find(DeclaredHoliday, { order: { date: 'ASC' } })).map(({ date }) => date);
    const history = {
      closes: new Map(closes.map(({ date, close }) => [date, close])),
      closedDays: new Set([...closedDays.map(({ date }) => date), ...holidays]),
    };
    held.latest = {
      stamp,
      history,
      holidays: new Set(holidays),
      announcements: await ctx.db.find(IndexAnnouncement),
    };
    return held.latest;
  });
}

/** Writers take turns, so that what `work` checks still holds when it writes. */
export function changingIndexData<T>(ctx: Context, work: (tx: Tx) => Promise<T>): Promise<T> {
  return ctx.transaction(async (tx) => {
    await lockName(tx, 'index-data');
    return work(tx);
  });
}

export async function recordIndexChange(tx: Tx, change: AuditedChange): Promise<void> {
  await tx.db.upsert(IndexStamp, { id: STAMP_ID, stamp: newId() }, ['id']);
  await audit(tx, change);
}
