import { type ReactNode, useState } from 'react';
import { Checkbox, type ChartSeries, formatWonTick, LineChart, yearTicks } from '@/ui';
import { formatElapsed, formatWon } from '@shared/format';
import { formatMonth } from '../wording';
import type { IllustrationFigures, QuoteFigures } from './figures';

/** Drawn to age 110, the cliff at the end of a whole-life pay period would be a sliver. */
const WHOLE_LIFE_MONTHS = 240;

/** Surrender values against premiums paid, with the break-even month. */
export function ValueChart({ quote, lead }: { quote: QuoteFigures; lead: IllustrationFigures }): ReactNode {
  const [showsAll, setShowsAll] = useState(false);
  const standard = quote.standardIllustration;
  const breakEven = lead.breakEvenMonth;
  const earlyMonths = Math.max(WHOLE_LIFE_MONTHS, Math.ceil((breakEven ?? 0) / 60) * 60);
  const canZoom = Boolean(standard) && earlyMonths < lead.lastMonth;
  const lastMonth = canZoom && !showsAll ? earlyMonths : lead.lastMonth;

  function line<Row extends { months: number }>(
    name: string,
    rows: Row[],
    y: (row: Row) => string,
  ): ChartSeries {
    const shown = rows.filter(({ months }) => months <= lastMonth);
    return { name, points: shown.map((row) => ({ x: row.months, y: y(row) })) };
  }

  const scenarios = [lead, ...quote.illustrations.filter((other) => other !== lead)];
  const series = [
    ...scenarios.map(({ label, chartRows }) =>
      line(standard ? '50% 지급형' : label, chartRows, (row) => row.surrenderValue),
    ),
    ...(standard ? [line('표준형', standard.chartRows, (row) => row.surrenderValue)] : []),
    { ...line('납입보험료', lead.chartRows, (row) => row.premiumsPaid), reference: true },
  ];

  return (
    <LineChart
      label="경과기간별 해약환급금과 납입보험료 그래프"
      xLabel="경과기간"
      series={series}
      xTicks={yearTicks(lastMonth)}
      formatX={formatMonth}
      formatY={formatWon}
      formatYTick={formatWonTick}
      markers={breakEven ? [{ x: breakEven, label: `원금 도달 ${formatElapsed(breakEven)}` }] : []}
      control={canZoom && <Checkbox label="전체 기간 보기" checked={showsAll} onChange={setShowsAll} />}
    />
  );
}
