import { Download } from 'lucide-react';
import Link from 'next/link';
import { type ReactNode, useState } from 'react';
import { graphql, useMutation } from '@/lib/graphql';
import {
  Badge,
  Button,
  Card,
  type Column,
  DataTable,
  DateField,
  FormDialog,
  LinkButton,
  type ShownViolation,
  TextField,
  type Tone,
} from '@/ui';
import type { LocalDate } from '@shared/dates';
import { formatNumber, formatWon } from '@shared/format';
import type { ListedTransfersFragment, TransferStatus } from '@shared/generated/graphql';
import { sum } from '@shared/money';
import { PAYOUT_KIND_NAMES } from '@shared/names';

graphql(`
  fragment ListedTransfers on TransferList {
    id
    number
    payOn
    csvUrl
    madeBy {
      name
    }
    transfers {
      id
      name
      bank
      account
      amount
      status
      failure
      payout {
        id
        kind
        contract {
          number
        }
      }
    }
  }
`);

const RecordTransfers = graphql(`
  mutation RecordTransfers($input: RecordTransfersInput!) {
    recordTransfers(input: $input) {
      violations {
        message
        clause
        field
      }
    }
  }
`);

const ReturnTransfer = graphql(`
  mutation ReturnTransfer($input: ReturnTransferInput!) {
    returnTransfer(input: $input) {
      violations {
        message
        clause
        field
      }
    }
  }
`);

type Transfer = ListedTransfersFragment['transfers'][number];

const STATUSES: Record<TransferStatus, { label: string; tone: Tone }> = {
  SENT: { label: '결과 입력 전', tone: 'warning' },
  PAID: { label: '완료', tone: 'success' },
  FAILED: { label: '실패', tone: 'danger' },
};

function totalOf(transfers: Transfer[]): string {
  return `${formatNumber(transfers.length)}건 ${formatWon(sum(transfers.map(({ amount }) => amount)))}`;
}

function FailDialog({
  listId,
  transfer: { id: transferId, name, amount, status },
  onClose,
}: {
  listId: string;
  transfer: Transfer;
  onClose: () => void;
}): ReactNode {
  const [record, giveBack] = [useMutation(RecordTransfers), useMutation(ReturnTransfer)];
  const [reason, setReason] = useState('');
  const run = async (): Promise<{ violations: ShownViolation[] }> =>
    status === 'PAID'
      ? (await giveBack({ input: { transferId, reason } })).returnTransfer
      : (await record({ input: { listId, results: [{ transferId, failure: reason }] } })).recordTransfers;
  return (
    <FormDialog
      danger
      title={`${name} 님 ${formatWon(amount)} 이체 실패`}
      description="은행에서 돈이 나가지 않았거나 되돌아온 것을 확인한 뒤에만 기록하세요. 이 금액은 다시 지급할 수 있게 됩니다."
      action="실패로 기록"
      run={run}
      onClose={onClose}
    >
      <TextField label="사유" name="reason" required maxLength={500} value={reason} onChange={setReason} />
    </FormDialog>
  );
}

function PaidDialog({
  list,
  open,
  onClose,
}: {
  list: ListedTransfersFragment;
  open: Transfer[];
  onClose: () => void;
}): ReactNode {
  const record = useMutation(RecordTransfers);
  const [date, setDate] = useState<LocalDate | undefined>(list.payOn);
  const results = open.map(({ id }) => ({ transferId: id }));
  return (
    <FormDialog
      title={`${totalOf(open)} 이체 완료`}
      description="은행의 이체 결과와 맞는지 확인하세요. 실패한 건은 먼저 ‘실패’로 기록합니다."
      action="완료로 기록"
      run={async () => (await record({ input: { listId: list.id, date, results } })).recordTransfers}
      onClose={onClose}
    >
      <DateField label="이체한 날" name="date" required value={date} onChange={setDate} />
    </FormDialog>
  );
}

export function TransferListCard({ list }: { list: ListedTransfersFragment }): ReactNode {
  const { id, number, payOn, madeBy, csvUrl, transfers } = list;
  const [failing, setFailing] = useState<Transfer>();
  const [isPaying, setPaying] = useState(false);
  const open = transfers.filter(({ status }) => status === 'SENT');
  const columns: Column<Transfer>[] = [
    { header: '예금주', cell: ({ name }) => name },
    {
      header: '내용',
      cell: ({ payout: { id: payoutId, kind, contract } }) => (
        <Link href={`/admin/payouts/${payoutId}`} prefetch={false}>
          {contract?.number} {PAYOUT_KIND_NAMES[kind]}
        </Link>
      ),
    },
    { header: '계좌', cell: ({ bank, account }) => `${bank} ${account}` },
    { header: '금액', numeric: true, strong: true, cell: ({ amount }) => formatWon(amount) },
    {
      header: '결과',
      wrap: true,
      cell: ({ status, failure }) => (
        <>
          <Badge tone={STATUSES[status].tone}>{STATUSES[status].label}</Badge> {failure}
        </>
      ),
    },
    {
      header: '실패 기록',
      hideHeader: true,
      numeric: true,
      cell: (transfer) =>
        transfer.status !== 'FAILED' && (
          <Button
            size="small"
            variant="quiet"
            aria-label={`${transfer.name} 이체 실패`}
            onClick={() => setFailing(transfer)}
          >
            {transfer.status === 'PAID' ? '반송' : '실패'}
          </Button>
        ),
    },
  ];
  return (
    <Card
      title={`이체 목록 ${number}`}
      description={`${payOn} · ${madeBy.name} · ${totalOf(transfers)}`}
      actions={
        open.length > 0 && (
          <>
            <LinkButton file icon={Download} href={csvUrl}>
              CSV
            </LinkButton>
            <LinkButton file icon={Download} href={csvUrl.replace(/csv$/, 'xlsx')}>
              xlsx
            </LinkButton>
            <Button onClick={() => setPaying(true)}>{formatNumber(open.length)}건 이체 완료</Button>
          </>
        )
      }
    >
      <DataTable
        caption={`이체 목록 ${number}`}
        phone="cards"
        columns={columns}
        rows={transfers}
        rowKey={(transfer) => transfer.id}
      />
      {failing && <FailDialog listId={id} transfer={failing} onClose={() => setFailing(undefined)} />}
      {isPaying && <PaidDialog list={list} open={open} onClose={() => setPaying(false)} />}
    </Card>
  );
}
