import { useRouter } from 'next/navigation';
import { type ReactNode, useState } from 'react';
import { graphql, useMutation } from '@/lib/graphql';
import { useSession } from '@/lib/session';
import { useIdempotencyKey } from '@/lib/use-idempotency-key';
import { Callout, DateField, FormDialog, type ShownViolation, TextField, WonField } from '@/ui';
import type { LocalDate } from '@shared/dates';
import { formatWon } from '@shared/format';
import type { HeldDepositsQuery } from '@shared/generated/graphql';
import type { Won } from '@shared/money';

const RefundDeposit = graphql(`
  mutation RefundDeposit($input: RefundDepositInput!) {
    refundDeposit(input: $input) {
      violations {
        message
        clause
        field
      }
      payout {
        id
      }
    }
  }
`);

const VoidDeposit = graphql(`
  mutation VoidDeposit($input: VoidDepositInput!) {
    voidDeposit(input: $input) {
      violations {
        message
        clause
        field
      }
    }
  }
`);

const RecordDeposit = graphql(`
  mutation RecordDeposit($input: RecordDepositInput!) {
    recordDeposit(input: $input) {
      violations {
        message
        clause
        field
      }
    }
  }
`);

export type HeldDeposit = HeldDepositsQuery['heldDeposits']['nodes'][number];

export interface HeldDialogProps {
  deposit: HeldDeposit;
  onClose: () => void;
}

export function describeDeposit({ date, payer, balance }: HeldDeposit): string {
  return [`${date} 입금`, payer, `남은 금액 ${formatWon(balance)}`].filter(Boolean).join(' · ');
}

export function RefundDialog({ deposit, onClose }: HeldDialogProps): ReactNode {
  const refund = useMutation(RefundDeposit);
  const router = useRouter();
  const [idempotencyKey] = useIdempotencyKey();
  const [amount, setAmount] = useState<Won | undefined>(deposit.balance);

  async function run(): Promise<{ violations: ShownViolation[] } | undefined> {
    if (!amount) return undefined;
    const { violations, payout } = (
      await refund({ input: { depositId: deposit.id, amount, idempotencyKey } })
    ).refundDeposit;
    if (payout) router.push(`/admin/payouts/${payout.id}`);
    return { violations };
  }

  return (
    <FormDialog
      title="가수금 반환"
      description={describeDeposit(deposit)}
      action="반환 접수"
      run={run}
      onClose={onClose}
    >
      <WonField label="금액" name="amount" required value={amount} onChange={setAmount} />
    </FormDialog>
  );
}

export function VoidDialog({ deposit, onClose }: HeldDialogProps): ReactNode {
  const send = useMutation(VoidDeposit);
  const [idempotencyKey] = useIdempotencyKey();
  const [amount, setAmount] = useState<Won | undefined>(deposit.balance);
  const [reason, setReason] = useState('');
  return (
    <FormDialog
      danger
      title="입금 취소"
      description={describeDeposit(deposit)}
      action="입금 취소"
      run={async () =>
        amount
          ? (await send({ input: { depositId: deposit.id, amount, reason, idempotencyKey } })).voidDeposit
          : undefined
      }
      onClose={onClose}
    >
      <Callout tone="warning">
        들어오지 않았거나, 두 번 기록했거나, 보험과 상관없는 돈만 취소하세요. 아무에게도 돌려주지 않고
        장부에서 뺍니다.
      </Callout>
      <WonField label="금액" name="amount" required value={amount} onChange={setAmount} />
      <TextField label="사유" name="reason" required maxLength={500} value={reason} onChange={setReason} />
    </FormDialog>
  );
}

export function RecordDepositDialog({
  contractId,
  onClose,
}: {
  contractId: string;
  onClose: () => void;
}): ReactNode {
  const record = useMutation(RecordDeposit);
  const [idempotencyKey] = useIdempotencyKey();
  const [date, setDate] = useState<LocalDate | undefined>(useSession().today);
  const [amount, setAmount] = useState<Won>();
  return (
    <FormDialog
      title="부족분 입금"
      description="은행 파일에 아직 없는 입금을 이 계약의 가수금에 더합니다."
      action="입력"
      run={async () =>
        date && amount
          ? (await record({ input: { contractId, date, amount, idempotencyKey } })).recordDeposit
          : undefined
      }
      onClose={onClose}
    >
      <DateField label="입금일" name="date" required value={date} onChange={setDate} />
      <WonField label="금액" name="amount" required value={amount} onChange={setAmount} />
    </FormDialog>
  );
}
