import { type ReactNode, useState } from 'react';
import { graphql, useMutation } from '@/lib/graphql';
import { Button, FormDialog, TextArea } from '@/ui';

const RetractApplication = graphql(`
  mutation RetractApplication($input: WithdrawApplicationInput!) {
    retractApplication(input: $input) {
      violations {
        message
        field
      }
    }
  }
`);

export function WithdrawButton({ contractId }: { contractId: string }): ReactNode {
  const withdraw = useMutation(RetractApplication);
  const [reason, setReason] = useState<string>();
  return (
    <>
      <Button onClick={() => setReason('')}>청약 취하</Button>
      {reason !== undefined && (
        <FormDialog
          danger
          title="청약을 취하할까요?"
          description="취하한 청약은 되돌릴 수 없습니다. 같은 설계로 새로 청약할 수는 있습니다."
          action="취하"
          run={async () => (await withdraw({ input: { contractId, reason } })).retractApplication}
          onClose={() => setReason(undefined)}
        >
          <TextArea label="사유 (선택)" name="reason" value={reason} onChange={setReason} />
        </FormDialog>
      )}
    </>
  );
}
