import { type ReactNode, useState } from 'react';
import { graphql, useMutation } from '@/lib/graphql';
import { useSession } from '@/lib/session';
import {
  Badge,
  Button,
  Callout,
  Card,
  type Column,
  DataTable,
  Form,
  FormDialog,
  LinkButton,
  Muted,
  SubmitButton,
  TextField,
} from '@/ui';
import { formatWon } from '@shared/format';
import type { PayoutDetails } from './payout-query';

const ApprovePayout = graphql(`
  mutation ApprovePayout($input: PayoutRevisionInput!) {
    approvePayout(input: $input) {
      violations {
        message
        clause
        field
      }
    }
  }
`);

const HoldPayout = graphql(`
  mutation HoldPayout($input: HoldPayoutInput!) {
    holdPayout(input: $input) {
      violations {
        message
        clause
        field
      }
    }
  }
`);

type Payee = NonNullable<PayoutDetails['payees']>[number];

const COLUMNS: Column<Payee>[] = [
  { header: '예금주', strong: true, cell: ({ name }) => name },
  { header: '계좌', cell: ({ bank, account }) => `${bank} ${account}` },
  { header: '지분', numeric: true, cell: ({ share }) => share },
  {
    header: '금액',
    numeric: true,
    strong: true,
    cell: ({ amount, isPaid }) => (
      <>
        {isPaid && <Badge tone="success">지급</Badge>} {formatWon(amount)}
      </>
    ),
  },
];

export function PayeesCard({ payout }: { payout: PayoutDetails }): ReactNode {
  const { id: payoutId, revision, stage, net, preparedBy } = payout;
  const { user } = useSession();
  const [approve, hold] = [useMutation(ApprovePayout), useMutation(HoldPayout)];
  const [isHolding, setHolding] = useState(false);
  const [reason, setReason] = useState('');
  const isOwn = preparedBy?.id === user.id;
  const actions = (stage === 'NEEDS_APPROVAL' || stage === 'READY') && (
    <>
      <Button onClick={() => setHolding(true)}>보류하고 고치기</Button>
      {stage === 'READY' && (
        <LinkButton variant="primary" href="/admin/payouts?tab=transfers">
          이체하러 가기
        </LinkButton>
      )}
      {stage === 'NEEDS_APPROVAL' && !isOwn && <SubmitButton>{formatWon(net)} 지급 승인</SubmitButton>}
    </>
  );
  return (
    <Card title="받는 사람">
      <Form
        actions={actions}
        onSubmit={async () => (await approve({ input: { payoutId, revision } })).approvePayout.violations}
      >
        <DataTable
          caption="받는 사람"
          phone="cards"
          columns={COLUMNS}
          rows={payout.payees ?? []}
          empty={<Muted>이체 기록이 없는 지급 건입니다.</Muted>}
        />
        {stage === 'NEEDS_APPROVAL' && isOwn && <Callout>다른 관리자가 승인해야 이체할 수 있습니다.</Callout>}
      </Form>
      {isHolding && (
        <FormDialog
          title="지급 보류"
          description="받는 사람을 다시 저장할 때까지 이체하지 않습니다. 지연이자는 계속 붙습니다."
          action="보류"
          run={async () => (await hold({ input: { payoutId, revision, reason } })).holdPayout}
          onClose={() => setHolding(false)}
        >
          <TextField
            label="사유"
            name="reason"
            required
            maxLength={500}
            value={reason}
            onChange={setReason}
          />
        </FormDialog>
      )}
    </Card>
  );
}
