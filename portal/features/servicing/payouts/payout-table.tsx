import type { ReactNode } from 'react';
import { ContractLink } from '@/features/servicing/contracts/contract-link';
import { graphql } from '@/lib/graphql';
import type { PagedQueryState } from '@/lib/graphql/queries';
import { useSession } from '@/lib/session';
import { Badge, type Column, LinkButton, Muted, PagedTable, Stack } from '@/ui';
import { formatWon } from '@shared/format';
import type { PayoutRowFragment } from '@shared/generated/graphql';
import { PAYOUT_KIND_NAMES } from '@shared/names';
import { StageBadge } from './figures';

graphql(`
  fragment PayoutRow on Payout {
    id
    kind
    isAdjustment
    stage
    arisenOn
    dueOn
    paidOn
    net
    failure
    contract {
      ...NamedContract
    }
  }
`);

function When({ payout: { stage, dueOn, paidOn } }: { payout: PayoutRowFragment }): ReactNode {
  const { today } = useSession();
  if (paidOn) return `${paidOn} 지급`;
  if (stage === 'CANCELLED') return '–';
  if (!dueOn) return <Muted>청구 전</Muted>;
  return dueOn < today && stage !== 'SENT' ? <Badge tone="danger">{dueOn} 기일 지남</Badge> : `${dueOn}까지`;
}

export function PayoutTable({
  query,
  withContract,
  empty,
}: {
  query: PagedQueryState<PayoutRowFragment>;
  withContract?: boolean;
  empty?: ReactNode;
}): ReactNode {
  const { isAdmin } = useSession();
  const columns: (Column<PayoutRowFragment> | false | undefined)[] = [
    withContract && { header: '계약자', cell: ({ contract }) => <ContractLink contract={contract} /> },
    {
      header: '내용',
      wrap: true,
      cell: ({ kind, isAdjustment, arisenOn, failure }) => (
        <Stack gap={1}>
          <span>
            {PAYOUT_KIND_NAMES[kind]}
            {isAdjustment && ' 차액'}
          </span>
          <Muted>{failure ?? arisenOn}</Muted>
        </Stack>
      ),
    },
    {
      header: '실지급액',
      numeric: true,
      strong: true,
      cell: ({ net, stage }) => (stage === 'CANCELLED' ? <s>{formatWon(net)}</s> : formatWon(net)),
    },
    { header: '지급일', cell: (payout) => <When payout={payout} /> },
    { header: '상태', cell: ({ stage }) => <StageBadge stage={stage} /> },
    isAdmin && {
      header: '열기',
      hideHeader: true,
      numeric: true,
      cell: ({ id, kind }) => (
        <LinkButton size="small" href={`/admin/payouts/${id}`} aria-label={`${PAYOUT_KIND_NAMES[kind]} 열기`}>
          열기
        </LinkButton>
      ),
    },
  ];
  return (
    <PagedTable
      caption="지급 내역"
      query={query}
      columns={columns.filter((column) => !!column)}
      rowKey={({ id }) => id}
      empty={empty}
    />
  );
}
