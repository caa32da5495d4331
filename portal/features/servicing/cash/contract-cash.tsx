import { type ReactNode, useState } from 'react';
import { RecordDepositDialog } from '@/features/servicing/deposits/held-dialogs';
import { HeldTable } from '@/features/servicing/deposits/held-table';
import { PayoutTable } from '@/features/servicing/payouts/payout-table';
import { graphql, usePagedQuery, useQuery } from '@/lib/graphql';
import { useSession } from '@/lib/session';
import { Button, Card } from '@/ui';
import { formatWon } from '@shared/format';
import type { ContractCashQuery } from '@shared/generated/graphql';
import { RecoveryTable } from './recovery-table';

const ContractCash = graphql(`
  query ContractCash($id: ID!) {
    contract(id: $id) {
      suspenseBalance
      recoveryBalance
    }
  }
`);

const ContractPayouts = graphql(`
  query ContractPayouts($id: ID!, $first: Int, $after: String) {
    contract(id: $id) {
      payouts(first: $first, after: $after) {
        totalCount
        pageInfo {
          hasNextPage
          endCursor
        }
        nodes {
          ...PayoutRow
        }
      }
    }
  }
`);

export function useContractCash(id: string): ContractCashQuery['contract'] {
  return useQuery(ContractCash, { id }).data?.contract;
}

/** Each card shows only where it has something to say. */
export function ContractCashCards({ contractId }: { contractId: string }): ReactNode {
  const { isAdmin } = useSession();
  const { suspenseBalance = '0', recoveryBalance = '0' } = useContractCash(contractId) ?? {};
  const payouts = usePagedQuery(ContractPayouts, { id: contractId }, ({ contract }) => contract?.payouts, 5);
  const [isAdding, setAdding] = useState(false);
  return (
    <>
      {suspenseBalance !== '0' && (
        <Card
          title={`가수금 ${formatWon(suspenseBalance)}`}
          description={`받았지만 아직 쓰지 않은 돈입니다.${isAdmin ? ' 거래를 입력할 때 ‘가수금에서 충당’을 고르면 씁니다.' : ''}`}
          actions={isAdmin && <Button onClick={() => setAdding(true)}>부족분 입금</Button>}
        >
          {isAdmin && <HeldTable contractId={contractId} />}
        </Card>
      )}
      {recoveryBalance !== '0' && (
        <Card
          title={`환수할 금액 ${formatWon(recoveryBalance)}`}
          description="고객이 더 받은 돈입니다. 이 계약의 다음 지급액에서 뺍니다."
        >
          {isAdmin && <RecoveryTable contractId={contractId} />}
        </Card>
      )}
      {!!payouts.data?.length && (
        <Card title="지급 내역">
          <PayoutTable query={payouts} />
        </Card>
      )}
      {isAdding && <RecordDepositDialog contractId={contractId} onClose={() => setAdding(false)} />}
    </>
  );
}
