import { dec, type Rate } from '../../../shared/money';
import {
  checked,
  type Column,
  HeaderNotFound,
  isNameOf,
  monthCell,
  optional,
  percentCell,
  readTable,
  refuseFile,
  required,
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

const MONTH_COLUMN = required('연월', ['월', '년월', '기준월', '기준연월', '기준년월', 'month'], monthCell);
const PERIOD_NAMES = ['시점', '기간', '일자', '날짜', 'date', 'time', 'period'];
const yieldCell = checked(percentCell, yieldFault);

const SERIES_COLUMNS = Object.fromEntries(
  ALL_YIELD_SERIES.map((series) => {
    const { label, aliases } = YIELD_SERIES[series];
    return [series, optional(label, aliases, yieldCell)];
  }),
) as Record<YieldSeries, Column<Rate | undefined>>;

const COLUMN_PER_SERIES = {
  // ECOS heads its series names, and so its months, with 계정항목.
  month: { ...MONTH_COLUMN, fallbacks: [...PERIOD_NAMES, '계정항목', '항목명', '구분'] },
  ...SERIES_COLUMNS,
};

const ROW_PER_VALUE = {
  month: { ...MONTH_COLUMN, fallbacks: PERIOD_NAMES },
  name: required('항목', ['계정항목', '항목명', '항목명1', '종류', 'series', 'item', 'item_name1'], textCell),
  rate: optional('수익률', ['값', '금리', '자료값', 'value', 'data_value', 'yield', 'rate'], yieldCell),
};

/** Wide enough for the 30% of late 1997, and narrow enough to catch a lost decimal point. */
export function yieldFault(rate: Rate): string | undefined {
  return dec(rate).lt('-0.05') || dec(rate).gt('0.4') ? '수익률은 -5% 이상 40% 이하여야 합니다.' : undefined;
}

/** Takes a column for each series, months across, or a row for each value. A blank is no value. */
export async function readYields(file: Buffer): Promise<YieldRow[]> {
  const yields = await readColumnPerSeries(file).catch((first: unknown) => {
    if (!(first instanceof HeaderNotFound)) throw first;
    return readRowPerValue(file).catch((second: unknown) => {
      throw second instanceof HeaderNotFound ? first : second;
    });
  });
  if (yields.length === 0) {
    const labels = ALL_YIELD_SERIES.map((series) => YIELD_SERIES[series].label).join(', ');
    refuseFile(`가져올 수익률이 없습니다. ${labels}의 값을 읽습니다.`);
  }
  return yields;
}

async function readColumnPerSeries(file: Buffer): Promise<YieldRow[]> {
  const rows = await readTable(file, COLUMN_PER_SERIES, { across: true });
  return rows.flatMap(({ values, rowOf }) =>
    ALL_YIELD_SERIES.flatMap((series) => {
      const rate = values[series];
      return rate === undefined ? [] : [{ row: rowOf(series), series, month: values.month, rate }];
    }),
  );
}

async function readRowPerValue(file: Buffer): Promise<YieldRow[]> {
  const rows = await readTable(file, ROW_PER_VALUE);
  return rows.flatMap(({ row, values: { month, name, rate } }) => {
    const series = ALL_YIELD_SERIES.find((each) => isNameOf(YIELD_SERIES[each], name));
    return series === undefined || rate === undefined ? [] : [{ row, series, month, rate }];
  });
}
