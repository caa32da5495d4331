'use client';

import { type ReactNode, useState } from 'react';
import { graphql, useMutation, usePagedQuery } from '@/lib/graphql';
import { Badge, Button, Card, Clause, type Column, EmptyState, PagedTable } from '@/ui';
import { formatPercent } from '@shared/format';
import type { IndexAnnouncementsQuery } from '@shared/generated/graphql';
import { AnnounceDialog, SuspendDialog } from './announcement-dialogs';
import { ReasonButton } from './reason-button';

const ANNOUNCEMENTS = graphql(`
  query IndexAnnouncements($first: Int, $after: String) {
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
  mutation WithdrawIndexAnnouncement($id: ID!, $reason: String!) {
    withdrawIndexNotice(id: $id, reason: $reason) {
      violations {
        message
        field
      }
    }
  }
`);

type IndexAnnouncement = IndexAnnouncementsQuery['indexNotices']['nodes'][number];

const COLUMNS: Column<IndexAnnouncement>[] = [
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
  {
    header: '작업',
    hideHeader: true,
    numeric: true,
    cell: (announcement) => <WithdrawButton {...announcement} />,
  },
];

export function AnnouncementsCard(): ReactNode {
  const [dialog, setDialog] = useState<'announce' | 'suspend'>();
  const announcements = usePagedQuery(ANNOUNCEMENTS, {}, (data) => data.indexNotices);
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
        query={announcements}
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

function WithdrawButton({ id, startsFrom, terms }: IndexAnnouncement): ReactNode {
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
