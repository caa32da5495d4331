'use client';

import { type ReactNode, useState } from 'react';
import { graphql, usePagedQuery, useQuery } from '@/lib/graphql';
import {
  Card,
  DescriptionList,
  EmptyState,
  FigureTile,
  FigureTiles,
  Grid,
  Page,
  PagedTable,
  QueryView,
  Stack,
} from '@/ui';
import { formatDate, formatElapsed, formatPercent } from '@shared/format';
import { RateChart } from './rate-chart';
import { RateStatus } from './rate-status';
import { keyOf, labelOf, pick, RATE_SERIES, type Series, SeriesField } from './series';

const RATE_HISTORY = graphql(`
  query RateHistory($product: ID!, $first: Int, $after: String) {
    rateSeries(product: $product) {
      series
      history(first: $first, after: $after) {
        nodes {
          id
          effectiveFrom
          rate
          version
        }
        totalCount
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }
`);

function describeGuarantee(bands: Series['minimumGuarantee']): string {
  return bands
    .map(({ toMonth, rate }, index) => {
      const period = toMonth ? `${formatElapsed(toMonth)} 이하` : index > 0 ? '그 이후' : '전 기간';
      return `${period} ${formatPercent(rate, 2)}`;
    })
    .join(', ');
}

function HistoryTable({ series }: { series: Series }): ReactNode {
  const query = usePagedQuery(
    RATE_HISTORY,
    { product: series.productCode },
    ({ rateSeries }) => pick(rateSeries, series)?.history,
    12,
  );
  return (
    <PagedTable
      query={query}
      caption="공시이율 이력"
      phone="scroll"
      rowKey={({ id }) => id}
      empty={
        <EmptyState title="아직 공시한 이율이 없습니다">
          공시하기 전까지 설계와 계약에는 예시 이율을 적용합니다.
        </EmptyState>
      }
      columns={[
        { header: '적용 시작일', cell: ({ effectiveFrom }) => effectiveFrom },
        { header: '상태', cell: (rate) => <RateStatus series={series} rate={rate} /> },
        {
          header: '공시이율',
          numeric: true,
          strong: true,
          cell: ({ rate, version }) => `${version > 1 ? '(정정) ' : ''}${formatPercent(rate, 2)}`,
        },
      ]}
    />
  );
}

function Rates({ all }: { all: Series[] }): ReactNode {
  const [key, setKey] = useState<string>();
  const series = all.find((each) => keyOf(each) === key) ?? all[0];
  return (
    <Stack>
      <FigureTiles>
        {all.map((each) => (
          <FigureTile
            key={keyOf(each)}
            label={labelOf(each)}
            value={formatPercent(each.inForce.rate, 2)}
            example={!each.inForce.effectiveFrom}
            note={each.inForce.effectiveFrom ? `${formatDate(each.inForce.effectiveFrom)}부터` : '공시 전'}
          />
        ))}
      </FigureTiles>
      {series && (
        <Card title="공시이율 추이">
          <Grid min={300}>
            <SeriesField all={all} value={series} onChange={setKey} />
            <DescriptionList
              layout="rows"
              items={[
                { term: '최저보증이율', value: describeGuarantee(series.minimumGuarantee) },
                {
                  term: '변경일',
                  value: `매월 ${series.effectiveDay}일${series.series === 'INDEX_PERIOD' ? ', 계약별로 1년간 확정' : ''}`,
                },
              ]}
            />
          </Grid>
          <RateChart series={series} />
          <HistoryTable key={keyOf(series)} series={series} />
        </Card>
      )}
    </Stack>
  );
}

export function RatesScreen(): ReactNode {
  const query = useQuery(RATE_SERIES, {});
  return (
    <Page
      title="공시이율"
      description="연복리 기준입니다. 공시이율이 최저보증이율보다 낮으면 최저보증이율로 적립합니다."
    >
      <QueryView query={query}>{({ rateSeries }) => <Rates all={rateSeries} />}</QueryView>
    </Page>
  );
}
