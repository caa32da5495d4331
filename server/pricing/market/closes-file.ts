import { daysBetween, isWeekend, type LocalDate } from '../../../shared/dates';
import { formatNumber } from '../../../shared/format';
import { dec } from '../../../shared/money';
import { type Close, type CloseHistory } from '../../engine/index-rate';
import {
  CellError,
  type CellType,
  DATE_NAMES,
  dateCell,
  decimalCell,
  every,
  isNameOf,
  optional,
  quotable,
  readTable,
  refuseFile,
  required,
  type RowReading,
  STATUS_COLUMN,
  type TableFile,
  type TableProblem,
  textCell,
} from '../../platform/tables';
import { missingSessions } from './coverage';

const INDEX_NAME = { label: 'KOSPI200', aliases: [/^(kospi|코스피)200(지수|index)?$/, 'KS200', 'KPI200'] };
const HIGHEST_CLOSE = 100_000;
/** Trading halts for the day at a fall of 20%. */
const SUSPECT_DAILY_MOVE = '0.25';
/** Longer than any run of holidays. */
const NEXT_DAYS = 14;
/** Further off, up to a year, only another index differs this many times. */
const SUSPECT_FACTOR = 4;
const FLOAT_NOISE = '0.001';

const CLOSE_NAMES = [/^(kospi200|코스피200|지수)?(종가|close|closeprice|closingprice)(지수)?$/, 'clsprc_idx'];

type CloseRow = Close & { row: number };

const closeCell: CellType<string> = (column) => {
  const readNumber = decimalCell(column);
  const ticker = /\^\w+|\d{6}\.K[SQ]/.exec(column.header)?.[0];
  if (ticker && !isNameOf(INDEX_NAME, ticker))
    refuseFile(`${quotable(ticker)}의 자료입니다. KOSPI200만 가져올 수 있습니다.`);
  return (text) => {
    const written = dec(readNumber(text));
    // Yahoo keeps 402.20 in single precision, and prints it as 402.200012.
    const rounded = written.plus('0.005').times(100).floor().div(100);
    const close = rounded.minus(written).abs().lt(FLOAT_NOISE) ? rounded : written;
    if (close.lte(0) || close.gte(HIGHEST_CLOSE))
      throw new CellError('종가는 0보다 크고 100,000보다 작아야 합니다.');
    return close.toFixed();
  };
};

const COLUMNS = {
  // Investing.com heads its closes with Price, and yfinance its dates.
  date: {
    ...required('일자', [...DATE_NAMES, 'trd_dd', 'bas_dd', 'basDt', 'localTradedAt'], dateCell),
    fallbacks: ['시점', '계정항목', 'time', 'price'],
    corner: true,
  },
  close: {
    ...required('종가', [...CLOSE_NAMES, 'clpr'], closeCell),
    fallbacks: [
      ...INDEX_NAME.aliases,
      '현재지수',
      '체결가',
      'data_value',
      'price',
      'Close Close price adjusted for splits',
    ],
  },
  index: optional(
    '지수명',
    ['idx_nm', 'item_name1', '종목명', '항목명', 'ticker', 'symbol', 'index name'],
    textCell,
  ),
  group: every('구분', [], () => (text) => (/코스[피닥]|kos[pd]|krx|선물/i.test(text) ? text : undefined)),
  status: STATUS_COLUMN,
};

function whyPassedOver({
  values: { index, group = [] },
  textOf,
}: RowReading<typeof COLUMNS>): string | undefined {
  const other = (index ? [index] : group).find((name) => !isNameOf(INDEX_NAME, name));
  if (other) return `KOSPI200이 아닙니다(${quotable(other)}).`;
  return /^(null|nan)$/i.test(textOf('close')) ? '종가가 없는 날입니다.' : undefined;
}

export async function readCloses(file: TableFile): Promise<CloseRow[]> {
  const rows = await readTable(file, COLUMNS, { across: true, passOver: whyPassedOver });
  if (rows.length === 0) refuseFile('KOSPI200의 종가가 있는 행이 없습니다. KOSPI200만 가져올 수 있습니다.');
  return rows.map(({ rowOf, values: { date, close } }) => ({ row: rowOf('close'), date, close }));
}

function isJump(from: string, to: string): boolean {
  return dec(to).div(from).minus(1).abs().gt(SUSPECT_DAILY_MOVE);
}

/** The closes that are far from a stored one of their own day, or of the session before or after. */
export function implausibleCloses(stored: CloseHistory['closes'], read: readonly CloseRow[]): TableProblem[] {
  const fresh = read.filter(({ date, close }) => !dec(close).eq(stored.get(date) ?? 0));
  const freshDates = new Set(fresh.map(({ date }) => date));
  const dates = [...new Set([...stored.keys(), ...freshDates])].sort();
  const places = new Map(dates.map((date, at) => [date, at]));
  return fresh.flatMap(({ row, date, close }) => {
    const at = places.get(date) ?? 0;
    const neighbours = [dates[at - 1], dates[at + 1]].filter((day) => day && !freshDates.has(day));
    for (const day of [date, ...neighbours]) {
      const known = day && stored.get(day);
      if (!known) continue;
      const days = Math.abs(daysBetween(day, date));
      const factor = Math.max(Number(close) / Number(known), Number(known) / Number(close));
      const [earlier, later] = day <= date ? [known, close] : [close, known];
      if (days <= NEXT_DAYS ? !isJump(earlier, later) : days > 366 || factor < SUSPECT_FACTOR) continue;
      const message = `${date}의 종가(${formatNumber(close)})가 저장된 ${day}의 종가(${formatNumber(known)})와 25% 넘게 다릅니다. KOSPI200이 맞는지 확인해 주세요.`;
      return [{ row, message }];
    }
    return [];
  });
}

/** What is odd about the imported dates but not provably wrong. `history` already holds them. */
export function remarksOn(history: CloseHistory, imported: readonly LocalDate[], today: LocalDate): string[] {
  const dates = imported.toSorted();
  const followsJump = (date: LocalDate, at: number): boolean => {
    const [before, close] = [history.closes.get(dates[at - 1] ?? ''), history.closes.get(date)];
    return Boolean(before && close && isJump(before, close));
  };
  const remarks: [string, LocalDate[]][] = [
    ['종가가 빠진 개장일', missingSessions(history, dates[0] ?? today, dates.at(-1) ?? today)],
    ['직전 행보다 25% 넘게 움직인 날', dates.filter(followsJump)],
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
