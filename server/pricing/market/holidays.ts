import { isBusinessDay } from '../../../shared/business-days';
import { type LocalDate, yearOf } from '../../../shared/dates';
import { publicHolidays } from '../../../shared/holidays';
import { checkText, cleanText, type Context, refuse, refuseIfAny } from '../../platform';
import { DeclaredHoliday, IndexClose } from './entities';
import { changingIndexData, recordIndexChange } from './index-data';
import { acceptReason } from './reason';

const [FIRST_YEAR, LAST_YEAR] = [1990, 2200];

export interface Holiday {
  date: LocalDate;
  name: string;
  isDeclared: boolean;
}

function isCovered(year: number): boolean {
  return year >= FIRST_YEAR && year <= LAST_YEAR;
}

/** Earliest first. */
export async function holidaysOf(ctx: Context, year: number): Promise<Holiday[]> {
  if (!isCovered(year)) return [];
  const declared = (await ctx.db.find(DeclaredHoliday)).filter(({ date }) => yearOf(date) === year);
  return [
    ...[...publicHolidays(year)].map(([date, name]) => ({ date, name, isDeclared: false })),
    ...declared.map(({ date, name }) => ({ date, name, isDeclared: true })),
  ].sort((a, b) => a.date.localeCompare(b.date));
}

export function declareHoliday(ctx: Context, date: LocalDate, typedName: string): Promise<object> {
  return changingIndexData(ctx, async (tx) => {
    refuseIfAny(checkText(typedName, { field: 'name', label: '이름', maxLength: 100 }));
    if (!isCovered(yearOf(date))) {
      refuse('INVALID_INPUT', `${FIRST_YEAR}년부터 ${LAST_YEAR}년까지의 날짜를 입력해 주세요.`, 'date');
    }
    if (!isBusinessDay(date) || (await tx.db.existsBy(DeclaredHoliday, { date }))) {
      refuse('CONFLICT', `이미 휴일로 처리되는 날(${date})입니다.`, 'date');
    }
    if (await tx.db.existsBy(IndexClose, { date })) {
      refuse('CONFLICT', `${date}에는 KOSPI200 종가가 있어 임시공휴일로 등록할 수 없습니다.`, 'date');
    }
    const name = cleanText(typedName);
    await tx.db.insert(DeclaredHoliday, { date, name });
    await recordIndexChange(tx, {
      action: 'market.declareHoliday',
      subjectId: date,
      summary: `${date} 임시공휴일 등록`,
      detail: { name },
    });
    return {};
  });
}

export function removeHoliday(ctx: Context, date: LocalDate, reason: string): Promise<object> {
  return changingIndexData(ctx, async (tx) => {
    const holiday = await tx.db.findOneBy(DeclaredHoliday, { date });
    if (!holiday) refuse('NOT_FOUND', `임시공휴일로 등록한 날(${date})이 아닙니다.`, 'date');
    await tx.db.delete(DeclaredHoliday, { date });
    await recordIndexChange(tx, {
      action: 'market.removeHoliday',
      subjectId: date,
      summary: `${date} 임시공휴일 등록 취소`,
      detail: { name: holiday.name, reason: acceptReason(reason) },
    });
    return {};
  });
}
