'use client';

import type { ReactNode } from 'react';
import { graphql, useQuery } from '@/lib/graphql';
import { useSession } from '@/lib/session';
import { type ChartSeries, LineChart, QueryView } from '@/ui';
import { type LocalDate, yearOf } from '@shared/dates';
import { formatPercent } from '@shared/format';
import type { Rate } from '@shared/money';
import { labelOf, pick, type Series } from './series';

const RATE_CHART = graphql(`
  query RateChart($product: ID!) {
    rateSeries(product: $product) {
      series
      history(first: 120) {
        nodes {
          effectiveFrom
          rate
        }
      }
    }
  }
`);

const MOST_TICKS = 6;

function monthNumber(date: LocalDate): number {
  return yearOf(date) * 12 + Number(date.slice(5, 7)) - 1;
}

function formatMonth(month: number): string {
  return `${Math.floor(month / 12)}.${String((month % 12) + 1).padStart(2, '0')}`;
}

function ticksOver(first: number, last: number): number[] {
  const step = [1, 2, 3, 6, 12, 24].find((months) => (last - first) / months < MOST_TICKS) ?? 60;
  return Array.from({ length: last - first + 1 }, (_, index) => first + index).filter(
    (month) => month % step === 0,
  );
}

function Plot({
  series,
  rates,
}: {
  series: Series;
  rates: { effectiveFrom: LocalDate; rate: Rate }[];
}): ReactNode {
  const thisMonth = monthNumber(useSession().today);
  const points = rates
    .map(({ effectiveFrom, rate }) => ({ x: monthNumber(effectiveFrom), y: rate }))
    .reverse();
  const [first, latest] = [points[0], points.at(-1)];
  if (!first || !latest) return null;
  // The last rate runs on until another is published.
  if (latest.x < thisMonth) points.push({ x: thisMonth, y: latest.y });
  const guarantee = series.minimumGuarantee[0]?.rate;
  const lines: ChartSeries[] = [{ name: '공시이율', points, step: true }];
  if (guarantee)
    lines.push({
      name: '가입 초기 최저보증이율',
      points: points.map(({ x }) => ({ x, y: guarantee })),
      reference: true,
    });
  return (
    <LineChart
      label={`${labelOf(series)} 공시이율 추이`}
      xLabel="적용 월"
      series={lines}
      formatX={formatMonth}
      formatY={(rate) => formatPercent(rate, 2)}
      formatYTick={(rate) => `${(rate * 100).toFixed(2)}%`}
      xTicks={ticksOver(first.x, Math.max(latest.x, thisMonth))}
      fitY
    />
  );
}

/** The latest ten years of rates. It draws nothing until one is published. */
export function RateChart({ series }: { series: Series }): ReactNode {
  const query = useQuery(RATE_CHART, { product: series.productCode });
  return (
    <QueryView query={query}>
      {({ rateSeries }) => <Plot series={series} rates={pick(rateSeries, series)?.history.nodes ?? []} />}
    </QueryView>
  );
}
