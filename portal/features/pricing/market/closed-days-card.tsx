'use client';

import { Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { graphql, useMutation, usePagedQuery } from '@/lib/graphql';
import { Button, Card, DateField, FormDialog, Muted, PagedTable, TextField } from '@/ui';
import type { LocalDate } from '@shared/dates';
import { ReasonButton } from './reason-button';

const CLOSED_DAYS = graphql(`
  query MarketClosedDays($first: Int, $after: String) {
    marketClosedDays(first: $first, after: $after) {
      nodes {
        date
        reason
      }
      totalCount
      pageInfo {
        hasNextPage
        endCursor
      }
    }
  }
`);

const RECORD = graphql(`
  mutation RecordMarketClosedDay($date: LocalDate!, $reason: String!) {
    recordMarketClosedDay(date: $date, reason: $reason) {
      violations {
        message
        field
      }
    }
  }
`);

const REMOVE = graphql(`
  mutation RemoveMarketClosedDay($date: LocalDate!, $reason: String!) {
    removeMarketClosedDay(date: $date, reason: $reason) {
      violations {
        message
        field
      }
    }
  }
`);

export function ClosedDaysCard(): ReactNode {
  const [isRecording, setRecording] = useState(false);
  const days = usePagedQuery(CLOSED_DAYS, {}, (data) => data.marketClosedDays, 10);
  const remove = useMutation(REMOVE);
  return (
    <Card
      title="임시 휴장일"
      description="주말, 공휴일과 연말 휴장일은 자동으로 반영합니다. 증권시장만 쉰 날을 등록하고, 임시공휴일은 공휴일 탭에서 등록하세요."
      actions={
        <Button icon={Plus} onClick={() => setRecording(true)}>
          휴장일 등록
        </Button>
      }
    >
      <PagedTable
        query={days}
        caption="임시 휴장일"
        rowKey={({ date }) => date}
        empty={<Muted>등록된 휴장일이 없습니다.</Muted>}
        columns={[
          { header: '일자', cell: ({ date }) => date },
          { header: '사유', wrap: true, cell: ({ reason }) => reason },
          {
            header: '작업',
            hideHeader: true,
            numeric: true,
            cell: ({ date }) => (
              <ReasonButton
                action="삭제"
                subject={`${date} 휴장일`}
                description="이 날이 지수기준일인 계약은 종가를 가져올 때까지 이자를 계산할 수 없게 됩니다."
                run={async (reason) => (await remove({ date, reason })).removeMarketClosedDay}
              />
            ),
          },
        ]}
      />
      {isRecording && <RecordDialog onClose={() => setRecording(false)} />}
    </Card>
  );
}

function RecordDialog({ onClose }: { onClose: () => void }): ReactNode {
  const record = useMutation(RECORD);
  const [date, setDate] = useState<LocalDate>();
  const [reason, setReason] = useState('');
  return (
    <FormDialog
      title="휴장일 등록"
      description="이 날이 지수기준일이면 직전 개장일의 종가를 씁니다."
      action="등록"
      run={async () => (date ? (await record({ date, reason })).recordMarketClosedDay : undefined)}
      onClose={onClose}
    >
      <DateField label="휴장일" name="date" required value={date} onChange={setDate} />
      <TextField label="사유" name="reason" required value={reason} onChange={setReason} />
    </FormDialog>
  );
}
