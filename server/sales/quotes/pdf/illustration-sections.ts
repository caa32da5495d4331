import { formatElapsed, formatNumber, formatPercent, formatWon } from '../../../../shared/format';
import { ANNUITY_FOLLOWS_RATE } from '../../../../shared/names';
import type { IllustrationRow } from '../../../engine/model/quote';
import { heading, tableSection } from '../../../platform/pdf/blocks';
import { lineChart, type Series } from '../../../platform/pdf/line-chart';
import type { Sheet } from '../../../platform/pdf/sheet';
import type { Column, Table } from '../../../platform/pdf/table';
import { COLOR } from '../../../platform/pdf/theme';
import type { PrintableIllustration, PrintableQuote } from './printable-quote';
import { isSinglePremium, payoutName } from './terms-wording';

interface Measure {
  title: string;
  width: number;
  of(row: IllustrationRow): string;
}

export const SURRENDER_VALUE: Measure = {
  title: '해약환급금',
  width: 6.4,
  of: (row) => formatNumber(row.surrenderValue),
};
export const REFUND_RATIO: Measure = {
  title: '환급률',
  width: 4.4,
  of: (row) => formatPercent(row.refundRatio, 2),
};
export const PREMIUMS_PAID: Measure = {
  title: '납입보험료',
  width: 6.4,
  of: (row) => formatNumber(row.premiumsPaid),
};
const ACCOUNT_VALUE: Measure = { title: '적립액', width: 6.4, of: (row) => formatNumber(row.accountValue) };
const DEATH_BENEFIT: Measure = {
  title: '사망보험금',
  width: 6.4,
  of: (row) => formatNumber(row.deathBenefit),
};

export const IN_WON = '예시 · 단위: 원';
const CHART_HEIGHT = 200;

const SCENARIO_LINES: Record<PrintableIllustration['scenario'], Pick<Series, 'color' | 'dash'>> = {
  GUARANTEED: { color: COLOR.warning, dash: [5, 2] },
  AVERAGE: { color: COLOR.green, dash: [9, 3] },
  CURRENT: { color: COLOR.brand },
  INDEX_ASSUMED: { color: COLOR.ink, dash: [3, 3] },
  FIXED: { color: COLOR.brand },
  CUSTOM: { color: COLOR.brand },
};

export function premiumsPaidSeries(amounts: string[], label = '납입보험료'): Series {
  return { label, color: COLOR.muted, dash: [1, 2], amounts };
}

export function surrenderSections(sheet: Sheet, quote: PrintableQuote): void {
  const { illustrations } = quote;
  heading(sheet, '해약환급금 추이', CHART_HEIGHT, '예시');
  lineChart(sheet, {
    height: CHART_HEIGHT,
    shaded: isSinglePremium(quote) ? undefined : { toMonth: quote.premiumCount, label: '납입기간' },
    series: [
      premiumsPaidSeries(illustrations[0]?.monthly.premiumsPaid ?? []),
      ...illustrations.map(({ label, scenario, monthly }) => ({
        label,
        amounts: monthly.surrenderValue,
        ...SCENARIO_LINES[scenario],
      })),
    ],
  });

  const isOneScenario = illustrations.length === 1;
  const balances = [ACCOUNT_VALUE, DEATH_BENEFIT];
  const measures = [SURRENDER_VALUE, REFUND_RATIO, ...(isOneScenario ? balances : [])];
  tableSection(sheet, '해약환급금 예시', scenarioTable(quote, [PREMIUMS_PAID], measures), IN_WON, [
    '보험료를 매회 제날짜에 내고 추가납입, 중도인출, 보험계약대출이 없다고 가정한 세전 금액입니다.',
    '환급률은 해약환급금을 그때까지 낸 주계약 보험료로 나눈 값입니다.',
  ]);
  if (!isOneScenario) {
    tableSection(sheet, '계약자적립액과 사망보험금 예시', scenarioTable(quote, [], balances), IN_WON);
  }
}

export function annuitySection(sheet: Sheet, { illustrations }: PrintableQuote): void {
  const payout = illustrations[0]?.annuity;
  if (!payout) return;
  const rows = illustrations.flatMap(({ label, annuity }) =>
    annuity
      ? { cells: [label, ...[annuity.fund, annuity.reserve, annuity.yearlyAmount].map(formatWon)] }
      : [],
  );
  const figures = ['연금개시 시점 적립액', '노후행복자금', '연금액 (첫해)'];
  const columns: Column[] = [
    { title: '가정', width: 1.4, isLabel: true },
    ...figures.map((title): Column => ({ title, width: 1, align: 'right' })),
  ];
  tableSection(sheet, '연금액 예시', { columns, rows }, `예시 · ${payoutName(payout)}`, [
    ANNUITY_FOLLOWS_RATE,
  ]);
}

/** `shared` figures are the same under every scenario, and `measures` are repeated for each. */
function scenarioTable(quote: PrintableQuote, shared: Measure[], measures: Measure[]): Table {
  const { illustrations } = quote;
  const figure = ({ title, width }: Measure, group?: string): Column => ({
    title,
    width,
    group,
    align: 'right',
  });
  const rows = (illustrations[0]?.rows ?? []).map((first, index) => ({
    isHighlighted: first.months === quote.premiumCount,
    cells: [
      formatElapsed(first.months),
      `${quote.insuranceAge + Math.floor(first.months / 12)}세`,
      ...shared.map((measure) => measure.of(first)),
      ...illustrations.flatMap(({ rows: { [index]: row } }) =>
        measures.map((each) => (row ? each.of(row) : '')),
      ),
    ],
  }));
  return {
    columns: [
      { title: '경과', width: 3.8, align: 'center' },
      { title: '나이', width: 3.4, align: 'center' },
      ...shared.map((measure) => figure(measure)),
      ...illustrations.flatMap((each) => measures.map((measure) => figure(measure, scenarioTitle(each)))),
    ],
    rows,
    size: 8,
    padding: 2,
  };
}

function scenarioTitle({ label, declaredRate, indexRate, scenario }: PrintableIllustration): string {
  const rate = scenario === 'INDEX_ASSUMED' ? indexRate : declaredRate;
  return rate === undefined || label.includes('%') ? label : `${label}\n(연 ${formatPercent(rate, 2)})`;
}
