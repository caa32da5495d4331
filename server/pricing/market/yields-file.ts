import { addMonths } from '../../../shared/dates';
import { formatPercent } from '../../../shared/format';
import { dec, type Rate } from '../../../shared/money';
import {
  checked,
  type Column,
  DATE_NAMES,
  HeaderNotFound,
  isNameOf,
  MONTH_NAMES,
  monthCell,
  optional,
  percentCell,
  quotable,
  readTable,
  refuseFile,
  required,
  STATUS_COLUMN,
  type TableFile,
  type TableProblem,
  textCell,
} from '../../platform/tables';
import { ALL_YIELD_SERIES, YIELD_SERIES, type YieldSeries } from './yield-series';

export interface MonthlyYield {
  series: YieldSeries;
  /** YYYY-MM. */
  month: string;
  rate: Rate;
}

type YieldRow = MonthlyYield & { row: number };

const MONTH_COLUMN = required('연월', MONTH_NAMES, monthCell);
const PERIOD_NAMES = [...DATE_NAMES, '시점', '기간', 'time', 'period'];
const yieldCell = checked(percentCell, yieldFault);

const SERIES_COLUMNS = Object.fromEntries(
  ALL_YIELD_SERIES.map((series) => {
    const { label, aliases } = YIELD_SERIES[series];
    return [series, optional(label, aliases, yieldCell)];
  }),
) as Record<YieldSeries, Column<Rate | undefined>>;

const COLUMN_PER_SERIES = {
  // ECOS heads its series names, and so its months, with 계정항목.
  month: { ...MONTH_COLUMN, fallbacks: [...PERIOD_NAMES, '계정항목', '항목명', '구분'], corner: true },
  ...SERIES_COLUMNS,
  status: STATUS_COLUMN,
};

const ROW_PER_VALUE = {
  month: { ...MONTH_COLUMN, fallbacks: PERIOD_NAMES },
  name: required(
    '항목',
    ['계정항목', '항목명', '항목명1', '종류', '종류명', 'series', 'item', 'item_name1'],
    textCell,
  ),
  rate: optional('수익률', ['값', '금리', '자료값', 'value', 'data_value', 'yield', 'rate'], yieldCell),
  status: STATUS_COLUMN,
};

/** Wide enough for the 30% of late 1997, and narrow enough to catch a lost decimal point. */
export function yieldFault(rate: Rate): string | undefined {
  return dec(rate).lt('-0.05') || dec(rate).gt('0.4') ? '수익률은 -5% 이상 40% 이하여야 합니다.' : undefined;
}

/** Takes a column for each series, months across, or a row for each value. A blank is no value. */
export async function readYields(file: TableFile): Promise<YieldRow[]> {
  const yields = await readColumnPerSeries(file).catch((first: unknown) => {
    if (!(first instanceof HeaderNotFound)) throw first;
    const { reading } = file;
    return readRowPerValue(file).catch((second: unknown) => {
      if (!(second instanceof HeaderNotFound)) throw second;
      file.reading = reading;
      throw first;
    });
  });
  if (yields.length === 0) {
    const labels = ALL_YIELD_SERIES.map((series) => YIELD_SERIES[series].label).join(', ');
    refuseFile(`가져올 수익률이 없습니다. ${labels}의 값을 읽습니다.`);
  }
  return yields;
}

async function readColumnPerSeries(file: TableFile): Promise<YieldRow[]> {
  const rows = await readTable(file, COLUMN_PER_SERIES, { across: true });
  return rows.flatMap(({ values, rowOf }) =>
    ALL_YIELD_SERIES.flatMap((series) => {
      const rate = values[series];
      return rate === undefined ? [] : [{ row: rowOf(series), series, month: values.month, rate }];
    }),
  );
}

async function readRowPerValue(file: TableFile): Promise<YieldRow[]> {
  const seriesNamed = (name: string): YieldSeries | undefined =>
    ALL_YIELD_SERIES.find((each) => isNameOf(YIELD_SERIES[each], name));
  const rows = await readTable(file, ROW_PER_VALUE, {
    passOver: ({ values: { name } }) =>
      name && !seriesNamed(name) ? `쓰지 않는 항목입니다(${quotable(name)}).` : undefined,
  });
  return rows.flatMap(({ row, values: { month, name, rate } }) => {
    const series = seriesNamed(name);
    return series === undefined || rate === undefined ? [] : [{ row, series, month, rate }];
  });
}

export function yieldLabel({ month, series }: Omit<MonthlyYield, 'rate'>): string {
  return `${month} ${YIELD_SERIES[series].label}`;
}

/** Three points in a month is a crisis or another series; three times over, a slipped decimal point. */
function isLeap(one: Rate, other: Rate): boolean {
  const [low, high] = dec(one).lt(other) ? [dec(one), dec(other)] : [dec(other), dec(one)];
  return high.minus(low).gt(high.gt(low.times(3)) ? '0.01' : '0.03');
}

/** The yields that are far from a stored one of their own month, or of the month before or after. */
export function implausibleYields(
  stored: ReadonlyMap<string, Rate>,
  read: readonly YieldRow[],
): TableProblem[] {
  const fresh = read.filter((entry) => !dec(entry.rate).eq(stored.get(yieldLabel(entry)) ?? NaN));
  const freshLabels = new Set(fresh.map(yieldLabel));
  return fresh.flatMap((entry) => {
    for (const step of [0, -1, 1]) {
      const month = addMonths(`${entry.month}-01`, step).slice(0, 7);
      const label = yieldLabel({ ...entry, month });
      const known = step !== 0 && freshLabels.has(label) ? undefined : stored.get(label);
      if (!known || !isLeap(known, entry.rate)) continue;
      const message = `${yieldLabel(entry)}의 값(${formatPercent(entry.rate)})이 저장된 ${month}의 값(${formatPercent(known)})과 너무 다릅니다. 항목과 단위를 확인해 주세요.`;
      return [{ row: entry.row, message }];
    }
    return [];
  });
}
