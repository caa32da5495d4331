'use client';

import { type ReactNode, useState } from 'react';
import { graphql, useMutation, usePagedQuery } from '@/lib/graphql';
import { Badge, Button, Card, Clause, type Column, EmptyState, PagedTable } from '@/ui';
import { formatPercent } from '@shared/format';
import type { IndexNoticesQuery } from '@shared/generated/graphql';
import { AnnounceDialog, SuspendDialog } from './notice-dialogs';
import { ReasonButton } from './reason-button';

const NOTICES = graphql(`
  query IndexNotices($first: Int, $after: String) {
    indexNotices(first: $first, after: $after) {
      nodes {
        id
        startsFrom
        startsTo
        announcedOn
        reason
        terms {
          cap
          floor
          participations
        }
      }
      totalCount
      pageInfo {
        hasNextPage
        endCursor
      }
    }
  }
`);

const WITHDRAW = graphql(`
  mutation WithdrawIndexNotice($id: ID!, $reason: String!) {
    withdrawIndexNotice(id: $id, reason: $reason) {
      violations {
        message
        field
      }
    }
  }
`);

type IndexNotice = IndexNoticesQuery['indexNotices']['nodes'][number];

const COLUMNS: Column<IndexNotice>[] = [
  { header: '평가기간 시작일', cell: ({ startsFrom, startsTo }) => `${startsFrom} ~ ${startsTo}` },
  {
    header: '구분',
    cell: ({ terms }) =>
      terms ? <Badge tone="info">조건 공지</Badge> : <Badge tone="warning">연동 중단</Badge>,
  },
  { header: '최고수익률', numeric: true, cell: ({ terms }) => (terms ? formatPercent(terms.cap) : '–') },
  { header: '최저수익률', numeric: true, cell: ({ terms }) => (terms ? formatPercent(terms.floor) : '–') },
  {
    header: '참여율',
    numeric: true,
    cell: ({ terms }) => terms?.participations.map((rate) => formatPercent(rate)).join(', ') ?? '–',
  },
  { header: '공지일', cell: ({ announcedOn }) => announcedOn },
  { header: '사유', wrap: true, cell: ({ reason }) => reason ?? '–' },
  { header: '작업', hideHeader: true, numeric: true, cell: (notice) => <WithdrawButton {...notice} /> },
];

export function NoticesCard(): ReactNode {
  const [dialog, setDialog] = useState<'announce' | 'suspend'>();
  const notices = usePagedQuery(NOTICES, {}, (data) => data.indexNotices);
  const close = (): void => setDialog(undefined);
  return (
    <Card
      title="주가지수연동 조건"
      badge={<Clause clause="5.다.(1)" />}
      description="평가기간이 시작하기 10영업일 전까지 최고수익률, 최저수익률과 참여율을 공지합니다."
      actions={
        <>
          <Button onClick={() => setDialog('suspend')}>연동 중단</Button>
          <Button variant="primary" onClick={() => setDialog('announce')}>
            조건 공지
          </Button>
        </>
      }
    >
      <PagedTable
        query={notices}
        caption="주가지수연동 조건"
        columns={COLUMNS}
        rowKey={({ id }) => id}
        empty={
          <EmptyState title="공지한 조건이 없습니다">
            조건이 없는 평가기간은 주가지수연동이자를 계산할 수 없습니다.
          </EmptyState>
        }
      />
      {dialog === 'announce' && <AnnounceDialog onClose={close} />}
      {dialog === 'suspend' && <SuspendDialog onClose={close} />}
    </Card>
  );
}

function WithdrawButton({ id, startsFrom, terms }: IndexNotice): ReactNode {
  const withdraw = useMutation(WITHDRAW);
  return (
    <ReasonButton
      action="철회"
      subject={`${startsFrom} 시작분 ${terms ? '조건 공지' : '연동 중단'}`}
      description="이미 시작한 평가기간이라면 해당 계약의 적립금이 다시 계산됩니다. 철회한 내용은 감사 기록에 남습니다."
      run={async (reason) => (await withdraw({ id, reason })).withdrawIndexNotice}
    />
  );
}
