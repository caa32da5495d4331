import type { LocalDate } from '../../../shared/dates';
import { isClosedByCalendar } from '../../engine/index-rate';
import { type Context, type Page, type PageRequest, paginate, refuse } from '../../platform';
import { ClosedDay, IndexClose } from './entities';
import { changingIndexData, loadIndexData, recordIndexChange } from './index-data';
import { acceptReason } from './reason';

/** Newest first. */
export function listClosedDays(ctx: Context, page: PageRequest): Promise<Page<ClosedDay>> {
  return paginate(ctx.db.createQueryBuilder(ClosedDay, 'day'), page, { by: ['date'] });
}

export function recordClosedDay(ctx: Context, date: LocalDate, why: string): Promise<object> {
  return changingIndexData(ctx, async (tx) => {
    const reason = acceptReason(why);
    if (await tx.db.existsBy(IndexClose, { date })) {
      refuse('CONFLICT', `${date}에는 종가가 있어 휴장일로 등록할 수 없습니다.`, 'date');
    }
    if (isClosedByCalendar(date) || (await loadIndexData(tx)).history.closedDays.has(date)) {
      refuse('CONFLICT', `이미 휴장일로 처리되는 날(${date})입니다.`, 'date');
    }
    await tx.db.insert(ClosedDay, { date, reason });
    await recordIndexChange(tx, {
      action: 'market.recordClosedDay',
      subjectId: date,
      summary: `${date} 휴장일 등록`,
      detail: { reason },
    });
    return {};
  });
}

export function removeClosedDay(ctx: Context, date: LocalDate, reason: string): Promise<object> {
  return changingIndexData(ctx, async (tx) => {
    const { affected } = await tx.db.delete(ClosedDay, { date });
    if (!affected) refuse('NOT_FOUND', `휴장일로 등록된 날(${date})이 아닙니다.`, 'date');
    await recordIndexChange(tx, {
      action: 'market.removeClosedDay',
      subjectId: date,
      summary: `${date} 휴장일 등록 취소`,
      detail: { reason: acceptReason(reason) },
    });
    return {};
  });
}
