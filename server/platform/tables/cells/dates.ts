import { addDays, dateInSeoul, isLocalDate, lastDayOfMonth, type LocalDate } from '../../../../shared/dates';
import type { CellType, ColumnContext } from '../columns';
import { CellError } from '../problems';

const MONTH_NAMES = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
const YEAR_FIRST = /^(\d{4})\s*[-/.년 ]\s*(\d{1,2})\s*[-/.월 ]\s*(\d{1,2})\s*[.일]?$/;
const COMPACT = /^(\d{4})(\d{2})(\d{2})(?:\d{6}|\.0+)?$/;
const YEAR_LAST = /^(\d{1,2})[-/.]\s*(\d{1,2})[-/.]\s*(\d{4})$/;
const NAMED_MONTH = /^(?:(\d{1,2})[- ]([a-z]{3,9})\.?|([a-z]{3,9})\.? (\d{1,2}),?)[- ](\d{4})$/i;
const EXCEL_DAY_NUMBER = /^[1-7]\d{4}(\.\d+)?$/;
const ZONED_TIME = /^\d{4}-\d{2}-\d{2}[T ]\d{2}:\d{2}(:\d{2}(\.\d+)?)?(Z|[+-]\d{2}:?\d{2})$/;
const TIME = /(T| )(오전 |오후 )?\d{1,2}:\d{2}(:\d{2}(\.\d+)?)?( ?[ap]m)?$/i;
const WEEKDAY = / ?(\([월화수목금토일]\)|[월화수목금토일]요일)$/;

type Part = string | number | undefined;

/** 2024-01-02, 2024/01/02, 20240102, 2024.1.2, 2024년 1월 2일 or Excel's 45293, with or without a time. */
export const dateCell: CellType<LocalDate> = (column) => {
  const order = dayOrder(column);
  return (cell) => {
    const text = bareDate(cell);
    const yearFirst = YEAR_FIRST.exec(text) ?? COMPACT.exec(text);
    if (yearFirst) return calendarDate(yearFirst[1], yearFirst[2], yearFirst[3]);
    if (EXCEL_DAY_NUMBER.test(text)) {
      return addDays(column.date1904 ? '1904-01-01' : '1899-12-30', Math.floor(Number(text)));
    }
    const named = NAMED_MONTH.exec(text);
    if (named) return calendarDate(named[5], monthNumber(named[2] ?? named[3]), named[1] ?? named[4]);

    const [, first, second, year] = YEAR_LAST.exec(text) ?? [];
    if (year === undefined) throw new CellError('날짜로 읽을 수 없습니다. 2024-01-02처럼 적어 주세요.');
    if (order === undefined)
      throw new CellError('월과 일의 순서를 알 수 없습니다. 2024-01-02처럼 적어 주세요.');
    return order === 'dayFirst' ? calendarDate(year, second, first) : calendarDate(year, first, second);
  };
};

/** A month as YYYY-MM, from 2024-01, 2024/01, 202401, 2024년 1월, Excel's Jan-24, or its first or last day. */
export const monthCell: CellType<string> = (column) => {
  const readDate = dateCell(column);
  const dotOne = meaningOfDotOne(column.cells);
  let dayOfMonth: 'first' | 'last' | undefined;
  return (cell) => {
    const text = cell.normalize('NFKC').replace(/\s*p\)?$/, '');
    if (/^\d{4}\.1$/.test(text)) {
      if (!dotOne) throw new CellError('1월인지 10월인지 알 수 없습니다. 2024-01처럼 적어 주세요.');
      return calendarDate(text.slice(0, 4), dotOne, 1).slice(0, 7);
    }
    const numeric =
      /^(\d{4})\s*[-/.년M]\s*(\d{1,2})\s*[.월]?$/.exec(text) ?? /^(\d{4})(\d{2})\s*월?$/.exec(text);
    if (numeric) return calendarDate(numeric[1], numeric[2], 1).slice(0, 7);
    const [, name, year] = /^([a-z]{3,9})[- ](\d{2}|\d{4})$/i.exec(text) ?? [];
    if (year) {
      const century = year.length === 4 ? '' : year < '70' ? '20' : '19';
      return calendarDate(century + year, monthNumber(name), 1).slice(0, 7);
    }
    if (!/\d{5}|\d\D+\d+\D+\d/.test(text))
      throw new CellError('연월로 읽을 수 없습니다. 2024-01처럼 적어 주세요.');

    const date = readDate(text);
    const day = date.endsWith('-01') ? 'first' : date === lastDayOfMonth(date) ? 'last' : undefined;
    dayOfMonth ??= day;
    if (!day || day !== dayOfMonth)
      throw new CellError('일별 자료로 보입니다. 월 자료를 2024-01처럼 적어 주세요.');
    // Excel turns a month into its 1st, so several of those are no sign of daily figures.
    if (day === 'last' || column.cells.length === 1) {
      const which = day === 'last' ? '말일' : '1일';
      column.remark?.(`날짜가 그 달의 ${which}입니다. 그날 하루의 값이 아니라 월평균인지 확인해 주세요.`);
    }
    return date.slice(0, 7);
  };
};

function bareDate(cell: string): string {
  const text = cell.normalize('NFKC').replace(/\s+/g, ' ');
  if (ZONED_TIME.test(text) && isLocalDate(text.slice(0, 10)) && !Number.isNaN(Date.parse(text))) {
    return dateInSeoul(new Date(text));
  }
  return text.replace(TIME, '').replace(WEEKDAY, '');
}

function calendarDate(year: Part, month: Part, day: Part): LocalDate {
  const date = `${year}-${String(month).padStart(2, '0')}-${String(day).padStart(2, '0')}`;
  if (!isLocalDate(date)) throw new CellError('달력에 없는 날짜입니다.');
  if (date < '1900' || date >= '2200') throw new CellError('연도가 올바르지 않습니다.');
  return date;
}

function monthNumber(name = ''): number {
  return MONTH_NAMES.indexOf(name.slice(0, 3).toLowerCase()) + 1;
}

/** Known only where some day in the column is above 12 and no other cell says otherwise. */
function dayOrder({ cells }: ColumnContext): 'dayFirst' | 'monthFirst' | undefined {
  const dates = cells.map((cell) => YEAR_LAST.exec(bareDate(cell)));
  const dayFirst = dates.some((parts) => Number(parts?.[1]) > 12);
  const monthFirst = dates.some((parts) => Number(parts?.[2]) > 12);
  if (dayFirst === monthFirst) return undefined;
  return dayFirst ? 'dayFirst' : 'monthFirst';
}

/** Excel takes 2024.10 for a number and drops its zero. Beside 2024.09 it is October; beside 2024.2, January. */
function meaningOfDotOne(cells: readonly string[]): number | undefined {
  const padded = cells.some((cell) => /^\d{4}\.0\d$/.test(cell));
  const unpadded = cells.some((cell) => /^\d{4}\.([2-9]|10)$/.test(cell));
  if (padded === unpadded) return undefined;
  return padded ? 10 : 1;
}
