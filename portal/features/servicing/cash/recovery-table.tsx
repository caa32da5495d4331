import { type ReactNode, useState } from 'react';
import { ContractLink } from '@/features/servicing/contracts/contract-link';
import { graphql, useMutation, usePagedQuery } from '@/lib/graphql';
import { useSession } from '@/lib/session';
import { useIdempotencyKey } from '@/lib/use-idempotency-key';
import {
  Button,
  ChoiceField,
  type Column,
  DateField,
  EmptyState,
  FormDialog,
  optionsOf,
  PagedTable,
  TextField,
  WonField,
} from '@/ui';
import type { LocalDate } from '@shared/dates';
import { formatWon } from '@shared/format';
import type { RecoveriesQuery, RecoveryWay } from '@shared/generated/graphql';
import type { Won } from '@shared/money';

const Recoveries = graphql(`
  query Recoveries($first: Int, $after: String, $contractId: ID) {
    recoveries(first: $first, after: $after, contractId: $contractId) {
      totalCount
      pageInfo {
        hasNextPage
        endCursor
      }
      nodes {
        id
        label
        arisenOn
        amount
        balance
        contract {
          ...NamedContract
        }
      }
    }
  }
`);

const SettleRecovery = graphql(`
  mutation SettleRecovery($input: SettleRecoveryInput!) {
    settleRecovery(input: $input) {
      violations {
        message
        clause
        field
      }
    }
  }
`);

type Recovery = RecoveriesQuery['recoveries']['nodes'][number];

const WAYS: Record<RecoveryWay, string> = {
  RECEIVED: '고객에게 받음',
  FROM_SUSPENSE: '가수금에서 충당',
  WRITTEN_OFF: '환수 포기',
};

function SettleDialog({ recovery, onClose }: { recovery: Recovery; onClose: () => void }): ReactNode {
  const settle = useMutation(SettleRecovery);
  const [idempotencyKey] = useIdempotencyKey();
  const [way, setWay] = useState<RecoveryWay>();
  const [amount, setAmount] = useState<Won | undefined>(recovery.balance);
  const [date, setDate] = useState<LocalDate | undefined>(useSession().today);
  const [reason, setReason] = useState('');
  return (
    <FormDialog
      title={`${recovery.contract.parties.policyholder.name} 님 환수`}
      description={recovery.label}
      action="정리"
      run={async () =>
        way && amount
          ? (await settle({ input: { recoveryId: recovery.id, way, amount, date, reason, idempotencyKey } }))
              .settleRecovery
          : undefined
      }
      onClose={onClose}
    >
      <ChoiceField
        label="방법"
        required
        hint="은행 파일로 이미 가져온 돈은 가수금에서 충당합니다."
        options={optionsOf(WAYS)}
        value={way}
        onChange={setWay}
      />
      <WonField label="금액" name="amount" required value={amount} onChange={setAmount} />
      {way === 'RECEIVED' && (
        <DateField label="받은 날" name="date" required value={date} onChange={setDate} />
      )}
      {way === 'WRITTEN_OFF' && (
        <TextField label="사유" name="reason" required value={reason} onChange={setReason} />
      )}
    </FormDialog>
  );
}

export function RecoveryTable({ contractId }: { contractId?: string }): ReactNode {
  const query = usePagedQuery(Recoveries, { contractId }, ({ recoveries }) => recoveries);
  const [chosen, setChosen] = useState<Recovery>();
  const columns: Column<Recovery>[] = [
    { header: '계약자', cell: ({ contract }) => <ContractLink contract={contract} /> },
    { header: '내용', wrap: true, cell: ({ label }) => label },
    { header: '발생일', cell: ({ arisenOn }) => arisenOn },
    { header: '남은 환수액', numeric: true, strong: true, cell: ({ balance }) => formatWon(balance) },
    {
      header: '정리',
      hideHeader: true,
      numeric: true,
      cell: (recovery) => (
        <Button size="small" onClick={() => setChosen(recovery)}>
          환수 정리
        </Button>
      ),
    },
  ];
  return (
    <>
      <PagedTable
        caption="환수할 금액"
        query={query}
        columns={columns.slice(contractId ? 1 : 0)}
        rowKey={({ id }) => id}
        empty={
          <EmptyState title="환수할 금액이 없습니다">
            이미 지급한 거래를 취소하거나 이율을 정정해 더 준 돈이 생기면 여기에 나옵니다.
          </EmptyState>
        }
      />
      {chosen && <SettleDialog recovery={chosen} onClose={() => setChosen(undefined)} />}
    </>
  );
}
