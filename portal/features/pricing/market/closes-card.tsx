'use client';

import { type ReactNode, useState } from 'react';
import { ImportButton } from '@/features/platform/imports/import-panel';
import { graphql, useMutation, usePagedQuery, useQuery } from '@/lib/graphql';
import {
  Card,
  DateField,
  EmptyState,
  FigureTile,
  FigureTiles,
  Callout,
  PagedTable,
  QueryView,
  Row,
} from '@/ui';
import type { LocalDate } from '@shared/dates';
import { formatNumber } from '@shared/format';
import type { IndexCoverageQuery } from '@shared/generated/graphql';
import { formatClose } from './format';
import { ReasonButton } from './reason-button';

const COVERAGE = graphql(`
  query IndexCoverage {
    indexCoverage {
      count
      first
      last
      missingCount
      missingDays
    }
  }
`);

const CLOSES = graphql(`
  query IndexCloses($first: Int, $after: String, $until: LocalDate) {
    indexCloses(first: $first, after: $after, until: $until) {
      nodes {
        date
        close
      }
      totalCount
      pageInfo {
        hasNextPage
        endCursor
      }
    }
  }
`);

const IMPORT = graphql(`
  mutation ImportIndexCloses($input: ImportInput!) {
    importIndexCloses(input: $input) {
      ...ImportReport
    }
  }
`);

const REMOVE = graphql(`
  mutation RemoveIndexClose($date: LocalDate!, $reason: String!) {
    removeIndexClose(date: $date, reason: $reason) {
      violations {
        message
        field
      }
    }
  }
`);

export function ClosesCard(): ReactNode {
  const coverage = useQuery(COVERAGE, {});
  const send = useMutation(IMPORT);
  const importButton = (
    <ImportButton
      title="종가 가져오기"
      hint="일자와 종가 열이 있으면 됩니다. 한국거래소나 ECOS에서 내려받은 파일을 그대로 올리세요."
      run={async (input) => (await send({ input })).importIndexCloses}
    />
  );
  return (
    <Card title="KOSPI200 종가" actions={importButton}>
      <QueryView query={coverage}>
        {({ indexCoverage }) =>
          indexCoverage.count === 0 ? (
            <EmptyState title="가져온 종가가 없습니다">
              종가가 있어야 주가지수연동이자를 계산할 수 있습니다.
            </EmptyState>
          ) : (
            <>
              <Coverage {...indexCoverage} />
              <ClosesTable />
            </>
          )
        }
      </QueryView>
    </Card>
  );
}

function Coverage({
  count,
  first,
  last,
  missingCount,
  missingDays,
}: IndexCoverageQuery['indexCoverage']): ReactNode {
  return (
    <>
      <FigureTiles>
        <FigureTile primary label="마지막 종가일" value={last} />
        <FigureTile label="첫 종가일" value={first} />
        <FigureTile label="저장된 종가" value={`${formatNumber(count)}건`} />
      </FigureTiles>
      {missingCount > 0 && (
        <Callout tone="warning" title={`종가가 빠진 개장일이 ${formatNumber(missingCount)}일 있습니다`}>
          {missingDays.join(', ')}
          {missingCount > missingDays.length && ' 등'}. 이 날이 지수기준일인 계약은 이자를 계산할 수 없습니다.
          종가를 가져오거나, 휴장일이었다면 아래에 등록하세요.
        </Callout>
      )}
    </>
  );
}

function ClosesTable(): ReactNode {
  const [until, setUntil] = useState<LocalDate>();
  const closes = usePagedQuery(CLOSES, { until }, (data) => data.indexCloses, 10);
  const remove = useMutation(REMOVE);
  return (
    <>
      <Row>
        <DateField label="이 날짜까지 보기" value={until} onChange={setUntil} />
      </Row>
      <PagedTable
        query={closes}
        caption="KOSPI200 종가"
        phone="scroll"
        rowKey={({ date }) => date}
        empty={<EmptyState title="이 날짜까지의 종가가 없습니다" />}
        columns={[
          { header: '일자', cell: ({ date }) => date },
          { header: '종가', numeric: true, cell: ({ close }) => formatClose(close) },
          {
            header: '작업',
            hideHeader: true,
            numeric: true,
            cell: ({ date }) => (
              <ReasonButton
                action="삭제"
                subject={`${date} 종가`}
                description="날짜가 잘못된 종가만 삭제하세요. 값이 틀렸다면 고친 파일을 다시 가져오면 됩니다."
                run={async (reason) => (await remove({ date, reason })).removeIndexClose}
              />
            ),
          },
        ]}
      />
    </>
  );
}
