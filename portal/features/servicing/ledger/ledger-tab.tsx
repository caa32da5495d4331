import { type ReactNode, useState } from 'react';
import { graphql, usePagedQuery } from '@/lib/graphql';
import { useSession } from '@/lib/session';
import { Badge, Button, type Column, Muted, PagedTable, Stack } from '@/ui';
import { formatWon } from '@shared/format';
import type { ContractLedgerQuery } from '@shared/generated/graphql';
import { formatInstant } from '@shared/instants';
import { ReverseDialog } from './reverse-dialog';
import { describeCash, describeDetails, describeDifference, SOURCE_LABELS } from './wording';

const ContractLedger = graphql(`
  query ContractLedger($id: ID!, $first: Int, $after: String) {
    contract(id: $id) {
      transactions(first: $first, after: $after) {
        totalCount
        pageInfo {
          hasNextPage
          endCursor
        }
        nodes {
          id
          sequence
          date
          label
          action {
            ...ActionDetails
          }
          difference
          reason
          source
          postedAt
          postedBy {
            name
          }
          receipt {
            ...ReceiptCash
          }
          postedReceipt {
            received
            paidOut
          }
          reverses {
            sequence
          }
          reversedBy {
            sequence
          }
        }
      }
    }
  }
`);

type Entry = NonNullable<ContractLedgerQuery['contract']>['transactions']['nodes'][number];

const PAGE_SIZE = 12;

function Description({ label, action, reason, receipt, reverses, reversedBy }: Entry): ReactNode {
  if (reverses) {
    return (
      <Stack gap={1}>
        <span>{reverses.sequence}번 거래 취소</span>
        <Muted>사유: {reason}</Muted>
      </Stack>
    );
  }
  if (reversedBy) {
    return (
      <>
        <s>{label}</s> <Badge>{reversedBy.sequence}번으로 취소됨</Badge>
      </>
    );
  }
  const items = receipt?.items ?? [];
  const details = describeDetails(action);
  return (
    <Stack gap={1}>
      <span>{label}</span>
      {details && <Muted>{details}</Muted>}
      {(items.length > 1 || action.kind === 'claimRider') && (
        <Muted>{items.map((item) => `${item.label} ${formatWon(item.amount)}`).join(' · ')}</Muted>
      )}
    </Stack>
  );
}

function Cash({ receipt, postedReceipt, difference, reversedBy }: Entry): ReactNode {
  const posted = postedReceipt && describeCash(postedReceipt);
  if (!receipt) return posted && reversedBy ? <s>{posted}</s> : (posted ?? '–');
  return (
    <Stack gap={1}>
      <span>{posted ?? '–'}</span>
      {difference && difference !== '0' && (
        <>
          <Muted>다시 계산하면 {describeCash(receipt) ?? '0원'}</Muted>
          <strong>{describeDifference(difference)}</strong>
          <Muted>지급 내역·환수로 정산</Muted>
        </>
      )}
    </Stack>
  );
}

const COLUMNS: Column<Entry>[] = [
  { header: '거래일', cell: ({ date }) => date },
  { header: '번호', numeric: true, cell: ({ sequence }) => sequence },
  { header: '내용', wrap: true, cell: Description },
  { header: '금액', numeric: true, cell: Cash },
  {
    header: '입력',
    cell: ({ source, postedBy, postedAt }) => (
      <Stack gap={1}>
        <span>
          {SOURCE_LABELS[source]} · {postedBy.name}
        </span>
        <Muted>{formatInstant(postedAt)}</Muted>
      </Stack>
    ),
  },
];

export function LedgerTab({ contractId }: { contractId: string }): ReactNode {
  const { isAdmin } = useSession();
  const query = usePagedQuery(
    ContractLedger,
    { id: contractId },
    ({ contract }) => contract?.transactions,
    PAGE_SIZE,
  );
  const [reversing, setReversing] = useState<Entry>();
  const reverse: Column<Entry> = {
    header: '취소',
    hideHeader: true,
    cell: (entry) =>
      !entry.reverses &&
      !entry.reversedBy && (
        <Button
          size="small"
          variant="quiet"
          aria-label={`${entry.sequence}번 거래 취소`}
          onClick={() => setReversing(entry)}
        >
          취소
        </Button>
      ),
  };
  return (
    <>
      <PagedTable
        caption="원장"
        query={query}
        columns={isAdmin ? [...COLUMNS, reverse] : COLUMNS}
        rowKey={({ id }) => id}
      />
      {reversing && <ReverseDialog entry={reversing} onClose={() => setReversing(undefined)} />}
    </>
  );
}
