import { type ReactNode, useState } from 'react';
import { useQuery } from '@/lib/graphql';
import { useSession } from '@/lib/session';
import { Button, Callout, Row, Stack } from '@/ui';
import { formatDate, formatWon } from '@shared/format';
import type { ActionKind, ReductionRequest } from '@shared/generated/graphql';
import { ContractAllowances } from './fragments';
import { TransactionDialog } from './transaction-dialog';

interface WaitingReductionProps {
  contractId: string;
  request: ReductionRequest;
}

/** A request for a 감액 that is waiting today. An admin answers it here. */
export function WaitingReduction({ contractId, request }: WaitingReductionProps): ReactNode {
  const { amount, requestedOn, answerBy } = request;
  const { today, isAdmin } = useSession();
  const [answer, setAnswer] = useState<ActionKind>();
  const allowances = useQuery(ContractAllowances, { id: contractId }).data?.contract?.allowances;
  const allowance = allowances?.find(({ kind }) => kind === answer);
  const isOverdue = today > answerBy;
  return (
    <>
      <Callout
        tone={isOverdue ? 'danger' : 'info'}
        title={isOverdue ? '감액 신청의 답변 기한이 지났습니다' : '감액 신청이 답변을 기다리고 있습니다'}
      >
        <Stack gap={2}>
          <span>
            {formatDate(requestedOn)}에 기본보험료를 {formatWon(amount)}으로 낮춰 달라는 신청을 받았습니다.
            답변 기한은 {formatDate(answerBy)}이며, 기한이 지나도 승낙하기 전에는 보험료가 바뀌지 않습니다.
          </span>
          {isAdmin && (
            <Row>
              <Button size="small" variant="primary" onClick={() => setAnswer('reduce')}>
                승낙
              </Button>
              <Button size="small" onClick={() => setAnswer('declineReduction')}>
                거절
              </Button>
            </Row>
          )}
        </Stack>
      </Callout>
      {allowance && (
        <TransactionDialog
          contractId={contractId}
          allowance={allowance}
          prefilled={{ amount }}
          onClose={() => setAnswer(undefined)}
        />
      )}
    </>
  );
}
