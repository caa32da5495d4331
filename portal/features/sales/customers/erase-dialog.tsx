import { useRouter } from 'next/navigation';
import { type ReactNode, useState } from 'react';
import { graphql, useMutation } from '@/lib/graphql';
import { Checkbox, FormDialog, Callout } from '@/ui';

const EraseCustomer = graphql(`
  mutation EraseCustomer($id: ID!) {
    eraseCustomer(id: $id) {
      violations {
        message
      }
    }
  }
`);

interface EraseDialogProps {
  customer: { id: string; name: string };
  onClose: () => void;
}

export function EraseDialog({ customer, onClose }: EraseDialogProps): ReactNode {
  const router = useRouter();
  const erase = useMutation(EraseCustomer);
  const [isSure, setSure] = useState(false);
  return (
    <FormDialog
      title="고객 정보 삭제"
      description="청약한 적이 없는 고객만 삭제할 수 있습니다."
      action="영구 삭제"
      danger
      onClose={onClose}
      run={async () => {
        const { eraseCustomer: payload } = await erase({ id: customer.id });
        if (payload.violations.length === 0) router.replace('/customers');
        return payload;
      }}
    >
      <Callout tone="warning">
        {customer.name} 님의 정보와, 이 고객이 계약자나 피보험자인 설계, 서명한 확인서를 모두 지웁니다.
      </Callout>
      <Checkbox label="되돌릴 수 없음을 확인했습니다" required checked={isSure} onChange={setSure} />
    </FormDialog>
  );
}
