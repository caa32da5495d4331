import { type ReactNode, useState } from 'react';
import { formatMonth } from '@/features/sales/quotes/wording';
import {
  Card,
  type ChartSeries,
  ChoiceField,
  ExampleBadge,
  formatWonTick,
  LineChart,
  optionsOf,
  yearTicks,
} from '@/ui';
import { formatPercent, formatWon } from '@shared/format';
import { type Compared, titleOf } from './comparison';

const MEASURES = { refundRatio: '환급률', surrenderValue: '해약환급금' } as const;
/** Beyond the time of comparison, a whole-life line would squeeze the others into a corner. */
const LEAST_MONTHS_SHOWN = 180;

export function CompareChart({ columns }: { columns: Compared[] }): ReactNode {
  const [measure, setMeasure] = useState<keyof typeof MEASURES>('refundRatio');
  const isRatio = measure === 'refundRatio';
  const comparedAt = Math.max(...columns.map(({ outcome }) => outcome.row.months));
  const longest = Math.max(...columns.map(({ illustration }) => illustration.lastMonth));
  const lastMonth = Math.min(longest, Math.max(comparedAt, LEAST_MONTHS_SHOWN));
  // Before the first premium there is no ratio.
  const firstMonth = isRatio ? 12 : 0;

  const lines: ChartSeries[] = columns.map((column, position) => ({
    name: titleOf(column, position),
    points: column.illustration.chartRows
      .filter(({ months }) => months >= firstMonth && months <= lastMonth)
      .map((row) => ({ x: row.months, y: row[measure] })),
  }));
  const principal = {
    name: '원금',
    reference: true,
    points: [firstMonth, lastMonth].map((x) => ({ x, y: '1' })),
  };

  return (
    <Card
      title={`경과기간별 ${MEASURES[measure]}`}
      badge={<ExampleBadge />}
      actions={
        <div className="screen-only">
          <ChoiceField
            label="그래프에 표시할 값"
            hideLabel
            options={optionsOf(MEASURES)}
            value={measure}
            onChange={setMeasure}
          />
        </div>
      }
    >
      <LineChart
        label={`설계별 ${MEASURES[measure]} 그래프`}
        xLabel="경과기간"
        series={isRatio ? [...lines, principal] : lines}
        fitY={isRatio}
        xTicks={yearTicks(lastMonth).filter((month) => month >= firstMonth)}
        formatX={formatMonth}
        formatY={isRatio ? (ratio) => formatPercent(ratio, 2) : formatWon}
        formatYTick={isRatio ? (ratio) => `${Math.round(ratio * 1000) / 10}%` : formatWonTick}
        markers={[{ x: comparedAt, label: '비교 시점' }]}
      />
    </Card>
  );
}
