import type { ReactNode } from 'react';
import { graphql, useQuery } from '@/lib/graphql';
import { Callout } from '@/ui';
import { describeDifference } from './wording';

const ContractCashDifference = graphql(`
  query ContractCashDifference($id: ID!) {
    contract(id: $id) {
      cashDifference
    }
  }
`);

export function CashDifference({ contractId }: { contractId: string }): ReactNode {
  const difference = useQuery(ContractCashDifference, { id: contractId }).data?.contract?.cashDifference;
  if (!difference || difference === '0') return null;
  return (
    <Callout tone="warning" title={`${describeDifference(difference)}이 있습니다`}>
      실제로 주고받은 금액이 지금의 원장과 이율로 다시 계산한 금액과 다릅니다. 적립액과 환급금에는 들어 있지
      않으니 따로 정산해 주세요. 거래별 차액은 아래 원장에 있습니다.
    </Callout>
  );
}
