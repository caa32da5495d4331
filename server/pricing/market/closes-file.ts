import { isWeekend, type LocalDate } from '../../../shared/dates';
import { formatNumber } from '../../../shared/format';
import { dec } from '../../../shared/money';
import { type Close, type CloseHistory } from '../../engine/index-rate';
import {
  checked,
  dateCell,
  decimalCell,
  isNameOf,
  optional,
  readTable,
  required,
  textCell,
} from '../../platform/tables';
import { missingSessions } from './coverage';

const INDEX_NAME = { label: 'KOSPI200', aliases: [/^(kospi|코스피)200(지수|index)?$/, 'KS200', 'KPI200'] };
const HIGHEST_CLOSE = 100_000;
/** Trading halts for the day at a fall of 20%. */
const SUSPECT_DAILY_MOVE = '0.25';

const DATE_NAMES = [/^(날짜|[년연]월일|(거래|기준)(일|일자))$/, 'date', 'trade date', 'trd_dd', 'bas_dd'];
const CLOSE_NAMES = [/^(kospi200|코스피200|지수)?(종가|close|closeprice|closingprice)(지수)?$/, 'clsprc_idx'];

const closeCell = checked(decimalCell, (close) =>
  dec(close).lte(0) || dec(close).gte(HIGHEST_CLOSE)
    ? '종가는 0보다 크고 100,000보다 작아야 합니다.'
    : undefined,
);

const COLUMNS = {
  date: { ...required('일자', DATE_NAMES, dateCell), fallbacks: ['시점', '계정항목', 'time'] },
  close: {
    ...required('종가', CLOSE_NAMES, closeCell),
    fallbacks: [...INDEX_NAME.aliases, '현재지수', '체결가', 'data_value'],
  },
  index: optional(
    '지수명',
    ['idx_nm', 'item_name1'],
    checked(textCell, (name) => (isNameOf(INDEX_NAME, name) ? undefined : 'KOSPI200만 가져올 수 있습니다.')),
  ),
};

export async function readCloses(file: Buffer): Promise<(Close & { row: number })[]> {
  const rows = await readTable(file, COLUMNS, { across: true });
  return rows.map(({ rowOf, values: { date, close } }) => ({ row: rowOf('close'), date, close }));
}

/** What is odd about the imported dates but not provably wrong. `history` already holds them. */
export function remarksOn(history: CloseHistory, imported: readonly LocalDate[], today: LocalDate): string[] {
  const dates = imported.toSorted();
  const isJump = (date: LocalDate, at: number): boolean => {
    const [before, close] = [history.closes.get(dates[at - 1] ?? ''), history.closes.get(date)];
    return Boolean(before && close && dec(close).div(before).minus(1).abs().gt(SUSPECT_DAILY_MOVE));
  };
  const remarks: [string, LocalDate[]][] = [
    ['종가가 빠진 개장일', missingSessions(history, dates[0] ?? today, dates.at(-1) ?? today)],
    ['직전 행보다 25% 넘게 움직인 날', dates.filter(isJump)],
    ['주말의 종가', dates.filter((date) => date >= '1999' && isWeekend(date))],
    ['휴장일로 등록된 날의 종가', dates.filter((date) => history.closedDays.has(date))],
    ['오늘 이후의 종가', dates.filter((date) => date > today)],
  ];
  return remarks
    .filter(([, days]) => days.length > 0)
    .map(([what, days]) => {
      const shown = days.slice(0, 5).join(', ') + (days.length > 5 ? ' 등' : '');
      return `${what} ${formatNumber(days.length)}건: ${shown}`;
    });
}
