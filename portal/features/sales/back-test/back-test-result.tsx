import type { ReactNode } from 'react';
import { graphql } from '@/lib/graphql';
import { DataTable, FigureTile, formatWonTick, Grid, LineChart, Callout } from '@/ui';
import { type LocalDate, yearOf } from '@shared/dates';
import { formatNumber, formatPercent, formatWon } from '@shared/format';
import type { BackTestFiguresFragment } from '@shared/generated/graphql';

graphql(`
  fragment BackTestCase on BackTestRun {
    start
    yearlyRates
    maturity {
      surrenderValue
      refundRatio
    }
  }
`);

graphql(`
  fragment BackTestFigures on BackTest {
    indexYears
    skippedMonths
    zero {
      surrenderValue
      refundRatio
    }
    worst {
      ...BackTestCase
    }
    median {
      ...BackTestCase
    }
    best {
      ...BackTestCase
    }
    runs {
      start
      maturity {
        surrenderValue
      }
    }
  }
`);

/** Months since January of the year 0, for the chart's axis. */
function monthNumber(date: LocalDate): number {
  return yearOf(date) * 12 + Number(date.slice(5, 7)) - 1;
}

function formatMonthNumber(month: number): string {
  return `${Math.floor(month / 12)}.${String((month % 12) + 1).padStart(2, '0')}`;
}

export function BackTestResult({
  indexYears,
  skippedMonths,
  zero,
  worst,
  median,
  best,
  runs,
}: BackTestFiguresFragment): ReactNode {
  const cases = [
    { label: '가장 나빴을 때', ...worst },
    { label: '중간', ...median },
    { label: '가장 좋았을 때', ...best },
  ];
  const points = runs.map(({ start, maturity }) => ({ x: monthNumber(start), y: maturity.surrenderValue }));
  const ratio = (refundRatio: string): string => `환급률 ${formatPercent(refundRatio, 2)}`;
  return (
    <>
      <Grid min={260} gap={3}>
        <FigureTile
          label="연동이율 0%일 때"
          value={formatWon(zero.surrenderValue)}
          note={ratio(zero.refundRatio)}
        />
        {cases.map(({ label, maturity }) => (
          <FigureTile
            key={label}
            label={label}
            value={formatWon(maturity.surrenderValue)}
            note={ratio(maturity.refundRatio)}
          />
        ))}
      </Grid>
      <LineChart
        label="시작 월별 만기환급금"
        xLabel="시작 월"
        fitY
        formatX={formatMonthNumber}
        formatY={formatWon}
        formatYTick={formatWonTick}
        series={[
          { name: '시작 월별 만기환급금', points },
          {
            name: '연동이율 0%',
            reference: true,
            points: points.map(({ x }) => ({ x, y: zero.surrenderValue })),
          },
        ]}
      />
      <DataTable
        caption="연도별 주가지수연동이율"
        rows={cases}
        columns={[
          { header: '연동이율', cell: ({ label }) => label },
          { header: '시작 월', cell: ({ start }) => formatMonthNumber(monthNumber(start)) },
          ...Array.from({ length: indexYears }, (_, year) => ({
            header: `${year + 1}년차`,
            numeric: true,
            cell: ({ yearlyRates }: (typeof cases)[number]) => formatPercent(yearlyRates[year] ?? 0, 4),
          })),
        ]}
      />
      <Callout tone="warning" title="과거의 결과는 앞으로의 수익을 보장하지 않습니다">
        시작 월 {formatNumber(runs.length)}개의 지수에 위 조건을 {indexYears}년 내내 똑같이 적용하고,
        공시이율과 사업비는 현재 기준으로 계산했습니다. 실제 조건은 평가기간마다 새로 공지됩니다.
        {skippedMonths > 0 && ` 종가가 빠진 ${formatNumber(skippedMonths)}개 시작 월은 제외했습니다.`}
      </Callout>
    </>
  );
}
