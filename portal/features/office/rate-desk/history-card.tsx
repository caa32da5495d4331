'use client';

import { type ReactNode, useState } from 'react';
import { RateChart } from '@/features/pricing/rates/rate-chart';
import { RateStatus } from '@/features/pricing/rates/rate-status';
import { labelOf, pick, type Series } from '@/features/pricing/rates/series';
import { graphql, usePagedQuery } from '@/lib/graphql';
import { Button, Card, DataTable, DescriptionList, Dialog, EmptyState, Callout, PagedTable, Row } from '@/ui';
import { dateInSeoul, type LocalDate } from '@shared/dates';
import { formatDate, formatPercent } from '@shared/format';
import type { PublishedRateFragment } from '@shared/generated/graphql';
import { formatFigure, StepsTable } from './working-view';

graphql(`
  fragment PublishedRate on DeclaredRate {
    id
    effectiveFrom
    rate
    version
    isCorrected
    participatingRate
    exceptionReason
    correctionReason
    publishedAt
    publishedBy {
      name
    }
    working {
      ...RateWorking
      inputs {
        key
        label
        unit
        value
      }
    }
  }
`);

const RATE_VERSIONS = graphql(`
  query RateVersions($product: ID!, $first: Int, $after: String) {
    rateSeries(product: $product) {
      series
      history(includeCorrected: true, first: $first, after: $after) {
        nodes {
          ...PublishedRate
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

function describePublisher({ publishedBy, publishedAt }: PublishedRateFragment): string {
  return `${publishedBy?.name} · ${dateInSeoul(new Date(publishedAt))}`;
}

function WorkingDialog({
  series,
  rate,
  onClose,
}: {
  series: Series;
  rate: PublishedRateFragment;
  onClose: () => void;
}): ReactNode {
  const { working, participatingRate, exceptionReason, correctionReason } = rate;
  return (
    <Dialog
      wide
      title={`${formatDate(rate.effectiveFrom)} 적용분의 산출 근거`}
      description={labelOf(series)}
      onClose={onClose}
    >
      <DescriptionList
        items={[
          { term: '공시이율', value: formatPercent(rate.rate, 2) },
          { term: '공시', value: describePublisher(rate) },
          participatingRate && { term: '동종 배당보험 공시이율', value: formatPercent(participatingRate, 2) },
          exceptionReason && { term: '한도 초과 사유', value: exceptionReason },
          correctionReason && { term: '정정 사유', value: correctionReason },
        ]}
      />
      {working ? (
        <StepsTable working={working} />
      ) : (
        <Callout>기준이율 없이 등록한 이율이어서 산출 과정과 한도 확인 기록이 없습니다.</Callout>
      )}
      {working && working.inputs.length > 0 && (
        <DataTable
          caption="산출 자료"
          rows={working.inputs}
          columns={[
            { header: '산출 자료', cell: ({ label }) => label },
            { header: '값', numeric: true, cell: ({ value, unit }) => value && formatFigure(value, unit) },
          ]}
        />
      )}
    </Dialog>
  );
}

export function HistoryCard({
  series,
  onCorrect,
}: {
  series: Series;
  onCorrect: (effectiveFrom: LocalDate) => void;
}): ReactNode {
  const query = usePagedQuery(
    RATE_VERSIONS,
    { product: series.productCode },
    ({ rateSeries }) => pick(rateSeries, series)?.history,
    12,
  );
  const [shown, setShown] = useState<PublishedRateFragment>();
  return (
    <Card title="공시 이력">
      <RateChart series={series} />
      <PagedTable
        query={query}
        caption="공시 이력"
        rowKey={({ id }) => id}
        empty={
          <EmptyState title="아직 공시한 이율이 없습니다">
            산출·공시 탭에서 공시하거나 파일로 가져오세요.
          </EmptyState>
        }
        columns={[
          { header: '적용 시작일', cell: ({ effectiveFrom }) => effectiveFrom },
          { header: '공시이율', numeric: true, strong: true, cell: ({ rate }) => formatPercent(rate, 2) },
          {
            header: '기준이율',
            numeric: true,
            cell: ({ working }) => (working ? formatFigure(working.baseRate, 'RATE') : '없음'),
          },
          { header: '버전', numeric: true, cell: ({ version }) => version },
          { header: '상태', cell: (rate) => <RateStatus series={series} rate={rate} /> },
          { header: '공시', cell: describePublisher },
          {
            header: '작업',
            hideHeader: true,
            cell: (rate) => (
              <Row>
                <Button size="small" onClick={() => setShown(rate)}>
                  산출 근거
                </Button>
                {!rate.isCorrected && (
                  <Button size="small" onClick={() => onCorrect(rate.effectiveFrom)}>
                    정정
                  </Button>
                )}
              </Row>
            ),
          },
        ]}
      />
      {shown && <WorkingDialog series={series} rate={shown} onClose={() => setShown(undefined)} />}
    </Card>
  );
}
