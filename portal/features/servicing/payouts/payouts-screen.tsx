'use client';

import { useSearchParams } from 'next/navigation';
import type { ReactNode } from 'react';
import { RecoveryTable } from '@/features/servicing/cash/recovery-table';
import { useCashCounts } from '@/features/servicing/cash/use-cash-counts';
import { graphql, usePagedQuery } from '@/lib/graphql';
import { Card, EmptyState, Page, Tabs } from '@/ui';
import { formatNumber } from '@shared/format';
import type { PayoutStage } from '@shared/generated/graphql';
import { PayoutTable } from './payout-table';
import { TransfersTab } from './transfers-tab';

const Payouts = graphql(`
  query Payouts($first: Int, $after: String, $stages: [PayoutStage!]) {
    payouts(first: $first, after: $after, filter: { stages: $stages }) {
      totalCount
      pageInfo {
        hasNextPage
        endCursor
      }
      nodes {
        ...PayoutRow
      }
    }
  }
`);

function PayoutList({ stages, empty }: { stages: PayoutStage[]; empty: string }): ReactNode {
  const query = usePagedQuery(Payouts, { stages }, ({ payouts }) => payouts);
  return <PayoutTable withContract query={query} empty={<EmptyState title={empty} />} />;
}

export function PayoutsScreen(): ReactNode {
  const counts = useCashCounts();
  const tab = useSearchParams().get('tab') ?? undefined;
  const labelled = (label: string, count?: number): string =>
    count ? `${label} ${formatNumber(count)}` : label;
  return (
    <Page
      title="지급"
      description="받는 사람을 입력하고, 필요하면 다른 관리자가 승인한 뒤, 이체 목록으로 은행에 보내고 결과를 기록합니다."
    >
      <Card>
        <Tabs
          label="지급 단계"
          defaultValue={tab}
          tabs={[
            {
              value: 'payee',
              label: labelled('받는 사람 입력', counts?.payee),
              content: <PayoutList stages={['NEEDS_PAYEE']} empty="받는 사람을 입력할 지급 건이 없습니다" />,
            },
            {
              value: 'approval',
              label: labelled('승인', counts?.approval),
              content: <PayoutList stages={['NEEDS_APPROVAL']} empty="승인을 기다리는 지급 건이 없습니다" />,
            },
            { value: 'transfers', label: labelled('이체', counts?.transfers), content: <TransfersTab /> },
            { value: 'recoveries', label: labelled('환수', counts?.recoveries), content: <RecoveryTable /> },
            {
              value: 'done',
              label: '끝난 지급',
              content: <PayoutList stages={['PAID', 'CANCELLED']} empty="끝난 지급 건이 없습니다" />,
            },
          ]}
        />
      </Card>
    </Page>
  );
}
