import type { Rate } from '../../../shared/money';
import {
  type Declaration,
  effectiveDate,
  isPlausibleRate,
  type RateSeries,
} from '../../engine/rate-formulas';
import {
  CellError,
  type CellType,
  checked,
  choiceCell,
  DATE_NAMES,
  dateCell,
  MONTH_NAMES,
  monthCell,
  optional,
  percentCell,
  PRODUCT_FALLBACKS,
  PRODUCT_NAMES,
  readTable,
  reduceName,
  required,
  STATUS_COLUMN,
  TableError,
  type TableFile,
  type TableProblem,
  textCell,
  type ValuesOf,
} from '../../platform/tables';
import { ALL_SERIES, type Series } from '../../pricing/rates/series';
import { PRODUCTS } from '../../products';

export interface RateRow extends Declaration {
  row: number;
  series: Series;
  baseRate?: Rate;
}

const productCell = choiceCell(
  PRODUCTS.map(({ code, name }) => {
    const stem = reduceName(name).replace(/^무배당/, '');
    // Disclosures put 무배당, (무) or the insurer's brand before the name. A 유배당 namesake is another product.
    const written = new RegExp(`^(?!유|(.*[^무])?배당|.*유${stem}).*${stem}(무배당|무)?$`);
    return { value: code, label: name, aliases: [code, written] };
  }),
);

const seriesCell = choiceCell<RateSeries>([
  { value: 'DECLARED', label: '공시이율', aliases: ['declared', '일반', /연동기간이?후(공시이율)?$/] },
  {
    value: 'INDEX_PERIOD',
    label: '주가지수연동기간 이내',
    aliases: ['index period', /연동기간(이?내|중)(공시이율)?$/],
  },
]);

/** A date, or YYYY-MM where the cell names only the month. */
const dayOrMonthCell: CellType<string> = (column) => {
  const [readDate, readMonth] = [dateCell(column), monthCell(column)];
  return (text) => {
    try {
      return readDate(text);
    } catch (error) {
      const hasDay = /\d{7}|\d\D+\d+\D+\d/.test(text);
      if (hasDay || !(error instanceof CellError)) throw error;
      return readMonth(text);
    }
  };
};

const rateCell = checked(percentCell, (rate) =>
  isPlausibleRate(rate) ? undefined : '0%부터 20%까지의 이율이어야 합니다.',
);

const COLUMNS = {
  product: { ...required('상품', PRODUCT_NAMES, productCell), fallbacks: PRODUCT_FALLBACKS },
  when: {
    ...required(
      '적용일',
      [/^적용(시작|개시)?(일|일자|[년연]?월)$/, 'effective from', 'effective date'],
      dayOrMonthCell,
    ),
    fallbacks: [...MONTH_NAMES, ...DATE_NAMES],
  },
  rate: {
    ...required('공시이율', ['이율', '적용이율', 'rate', 'declared rate', 'rate pct'], rateCell),
    fallbacks: [/^(적용공시이율|(적용)?금리)$/],
  },
  series: optional('이율 구분', ['구분', 'series'], seriesCell),
  baseRate: optional('공시기준이율', ['기준이율', '특별계정 운용자산수익률', 'base rate'], rateCell),
  participatingRate: optional('배당보험 공시이율', ['배당 공시이율', 'participating rate'], rateCell),
  exceptionReason: optional('한도 초과 사유', ['초과 사유', 'exception reason'], textCell),
  status: STATUS_COLUMN,
};

export async function readRates(file: TableFile): Promise<RateRow[]> {
  const rows: RateRow[] = [];
  const problems: TableProblem[] = [];
  for (const { row, values } of await readTable(file, COLUMNS)) {
    const series = seriesOf(values);
    if (typeof series === 'string') {
      problems.push({ row, message: series });
      continue;
    }
    const { when, rate, baseRate, participatingRate, exceptionReason } = values;
    const effectiveFrom = isMonth(when) ? effectiveDate(series.rules, when) : when;
    rows.push({ row, series, effectiveFrom, rate, baseRate, participatingRate, exceptionReason });
  }
  if (problems.length > 0) throw new TableError(problems);
  return rows;
}

function isMonth(when: string): boolean {
  return when.length === 'YYYY-MM'.length;
}

/** The row's series, or why it has none. Excel turns a month into its 1st, so only another day tells two apart. */
function seriesOf({ product, series, when }: ValuesOf<typeof COLUMNS>): Series | string {
  const offered = ALL_SERIES.filter((each) => each.product.code === product);
  const [only, other] = offered;
  if (!only) return '공시이율이 없는 상품입니다.';
  if (series)
    return offered.find(({ rules }) => rules.series === series) ?? '주가지수연동기간이 없는 상품입니다.';
  if (!other) return only;
  return (
    offered.find(({ rules }) => rules.effective.day > 1 && effectiveDate(rules, when.slice(0, 7)) === when) ??
    "공시이율이 둘인 상품입니다. '이율 구분'에 '주가지수연동기간 이내'나 '주가지수연동기간 이후'를 적어 주세요."
  );
}
