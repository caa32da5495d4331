import { type ReactNode, useState } from 'react';
import { graphql, useMutation } from '@/lib/graphql';
import { useIdempotencyKey } from '@/lib/use-idempotency-key';
import { FormDialog, TextField } from '@/ui';

const ReverseTransaction = graphql(`
  mutation ReverseTransaction($input: ReverseTransactionInput!) {
    reverseTransaction(input: $input) {
      violations {
        message
        clause
        field
      }
    }
  }
`);

interface ReverseDialogProps {
  entry: { id: string; date: string; label: string };
  onClose: () => void;
}

export function ReverseDialog({ entry: { id, date, label }, onClose }: ReverseDialogProps): ReactNode {
  const reverse = useMutation(ReverseTransaction);
  const [idempotencyKey] = useIdempotencyKey();
  const [reason, setReason] = useState('');
  return (
    <FormDialog
      danger
      title={`${date} ${label} 취소`}
      description="이 거래가 없었던 것으로 계약을 다시 계산합니다. 원래 기록과 취소 기록은 모두 원장에 남습니다. 받은 돈은 가수금이 되고, 이미 지급한 돈은 환수 대상이 됩니다."
      action="거래 취소"
      run={async () =>
        (await reverse({ input: { transactionId: id, reason, idempotencyKey } })).reverseTransaction
      }
      onClose={onClose}
    >
      <TextField
        label="취소 사유"
        name="reason"
        required
        maxLength={500}
        value={reason}
        onChange={setReason}
      />
    </FormDialog>
  );
}
