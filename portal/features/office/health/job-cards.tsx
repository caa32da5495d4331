import Link from 'next/link';
import type { ReactNode } from 'react';
import { Badge, Callout, Card, type Column, DataTable, DescriptionList, LinkButton } from '@/ui';
import { formatDate, formatNumber } from '@shared/format';
import type { OperationsHealthQuery } from '@shared/generated/graphql';
import { formatInstant } from '@shared/instants';

type Health = OperationsHealthQuery['operationsHealth'];
type Run = NonNullable<Health['cycle']['lastRun']>;

const STATE_BADGES = {
  HEALTHY: <Badge tone="success">정상</Badge>,
  LATE: <Badge tone="warning">지연</Badge>,
  FAILING: <Badge tone="danger">실패 있음</Badge>,
};

const FAILURE_LABELS = { BUSY: '다른 작업과 겹침', MARKET_DATA: '시장 데이터 없음', FAULT: '서버 오류' };

const FAILURE_COLUMNS: Column<Run['failures'][number]>[] = [
  {
    header: '증권번호',
    cell: ({ contractId, contractNumber }) => (
      <Link href={`/contracts/${contractId}`} prefetch={false}>
        {contractNumber}
      </Link>
    ),
  },
  { header: '원인', cell: ({ kind }) => FAILURE_LABELS[kind] },
  { header: '내용', wrap: true, cell: ({ cause }) => cause },
];

function counted(count: number): string {
  return `${formatNumber(count)}건`;
}

function LastRun({ failures, failureCount, ...run }: Run): ReactNode {
  return (
    <>
      {run.error && (
        <Callout tone="danger" title="처리가 도중에 멈췄습니다">
          {run.error}
        </Callout>
      )}
      <DescriptionList
        items={[
          { term: '기준일', value: formatDate(run.date) },
          { term: '마지막 실행', value: formatInstant(run.finishedAt) },
          { term: '안내', value: counted(run.notices) },
          { term: '지급', value: counted(run.payments) },
          { term: '상태 변경', value: counted(run.statusChanges) },
          { term: '처리하지 못한 계약', value: counted(failureCount) },
        ]}
      />
      {failureCount > 0 && (
        <>
          <Callout tone="warning">
            아래 계약은 서버가 15분 안에 다시 처리합니다. 시장 데이터가 없는 경우에는 먼저 입력해 주세요.
            {failureCount > failures.length && ` 처음 ${counted(failures.length)}만 표시합니다.`}
          </Callout>
          <DataTable caption="처리하지 못한 계약" phone="cards" rows={failures} columns={FAILURE_COLUMNS} />
        </>
      )}
    </>
  );
}

export function CycleCard({ state, lastRun }: Health['cycle']): ReactNode {
  return (
    <Card
      title="일일 처리"
      badge={STATE_BADGES[state]}
      description="매일 자정이 지나면 납입최고, 실효, 만기와 연금 지급을 처리합니다."
    >
      {state === 'LATE' && (
        <Callout tone="warning" title="오늘 처리가 아직 끝나지 않았습니다">
          이 상태가 계속되면 서버 운영자에게 알려 주세요.
        </Callout>
      )}
      {lastRun && <LastRun {...lastRun} />}
    </Card>
  );
}

export function WebhooksCard({ state, oldestPendingAt, ...counts }: Health['webhooks']): ReactNode {
  return (
    <Card
      title="웹훅"
      badge={STATE_BADGES[state]}
      description="15분 넘게 전달하지 못한 이벤트가 있으면 지연으로 표시합니다."
      actions={
        <LinkButton href="/admin/webhooks" size="small">
          전송 내역 보기
        </LinkButton>
      }
    >
      <DescriptionList
        items={[
          { term: '사용 중인 주소', value: `${formatNumber(counts.activeEndpoints)}개` },
          { term: '중지된 주소', value: `${formatNumber(counts.stoppedEndpoints)}개` },
          { term: '전송 대기', value: counted(counts.pending) },
          { term: '가장 오래된 대기', value: oldestPendingAt && formatInstant(oldestPendingAt) },
          { term: '최근 7일 실패', value: counted(counts.recentlyFailed) },
        ]}
      />
    </Card>
  );
}
