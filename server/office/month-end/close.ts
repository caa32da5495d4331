import { LessThanOrEqual } from 'typeorm';
import { chunksOf } from '../../../shared/collections';
import { addDays, addMonths, isLocalDate, lastDayOfMonth, type LocalDate } from '../../../shared/dates';
import { monthLabel } from '../../../shared/months';
import { type Context, lockName, rawQuery, refuse, refuseIfAny } from '../../platform';
import { audit } from '../../platform/audit/service';
import { CashLine, ClosedPeriod } from '../../servicing/cash/entities';
import { closedThrough, CLOSING_LOCK, linesUpTo } from '../../servicing/cash/journal';
import { refuseFutureDate } from '../../servicing/cycle/live-book';
import { LedgerEntry } from '../../servicing/ledger/entities';
import { valueLines } from './values';

/** A first close covers the whole past. Values of more than a year before it are booked by month and not by day. */
const MONTHS_BY_DAY = 12;

function lastDayOf(month: string): LocalDate {
  if (!/^\d{4}-\d\d$/.test(month) || !isLocalDate(`${month}-01`))
    refuse('INVALID_INPUT', '월은 2026-03처럼 입력해 주세요.', 'month');
  return lastDayOfMonth(`${month}-01`);
}

function monthEndsAfter(eve: LocalDate, through: LocalDate): LocalDate[] {
  const ends: LocalDate[] = [];
  for (let end = lastDayOfMonth(addDays(eve, 1)); end <= through; end = lastDayOfMonth(addDays(end, 1)))
    ends.push(end);
  return ends;
}

async function eveOfBook({ db }: Context, through: LocalDate): Promise<LocalDate> {
  const [first] = await rawQuery<{ day: LocalDate | null }>(
    db,
    'SELECT MIN("contractDate") AS day FROM contracts WHERE "issuedOn" IS NOT NULL',
  );
  return addDays(first?.day && first.day < through ? first.day : through, -1);
}

/** Books account values and loans up to the end of a month that is over, and closes it with all before it. */
export async function closeMonth(ctx: Context, month: string): Promise<LocalDate> {
  const through = lastDayOf(month);
  if (through >= ctx.today) refuse('DEADLINE', `${monthLabel(month)}은 아직 끝나지 않았습니다.`, 'month');
  await refuseFutureDate(ctx);
  const closed = await closedThrough(ctx);
  if (closed && through <= closed) refuse('CONFLICT', `${closed}까지 이미 마감했습니다.`, 'month');
  const countEntries = ({ db }: Context): Promise<number> =>
    db.countBy(LedgerEntry, { date: LessThanOrEqual(through) });
  const entries = await countEntries(ctx);
  const eve = closed ?? (await eveOfBook(ctx, through));
  const dailyAfter = lastDayOfMonth(addMonths(through, -MONTHS_BY_DAY));
  const { lines, unvalued } = await valueLines(
    ctx,
    eve,
    monthEndsAfter(eve, through),
    addDays(eve, 1),
    (date) => (date > dailyAfter ? date : lastDayOfMonth(date)),
  );
  refuseIfAny(unvalued.map((message) => ({ code: 'MARKET_DATA_MISSING', message })));

  return ctx.transaction(async (tx) => {
    await lockName(tx, CLOSING_LOCK);
    if ((await closedThrough(tx)) !== closed || (await countEntries(tx)) !== entries)
      refuse('CONFLICT', '마감하는 사이에 이 기간의 기록이 바뀌었습니다. 확인한 뒤 다시 마감해 주세요.');
    for (const chunk of chunksOf(lines, 500)) await tx.db.insert(CashLine, chunk);
    await tx.db.insert(ClosedPeriod, {
      through,
      closedById: tx.caller.id,
      closedAt: tx.now(),
      ...(await linesUpTo(tx, through)),
    });
    await audit(tx, { action: 'cash.closeMonth', subjectId: month, summary: `${monthLabel(month)} 마감` });
    return through;
  });
}
