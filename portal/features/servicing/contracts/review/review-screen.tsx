'use client';

import { type ReactNode, useState } from 'react';
import { useSession } from '@/lib/session';
import { Button, Card, LinkButton, Callout, Page } from '@/ui';
import type { ReviewDecision } from '@shared/generated/graphql';
import { CheckList } from '../check-list';
import { type ContractDetails, ContractQuery, describeContract } from '../detail/contract-query';
import { ContractRecord } from '../detail/contract-record';
import { StatusCallout } from '../detail/status-callout';
import { ContractStatusBadge } from '../status-badge';
import { DECISION_LABELS, DecisionDialog } from './decision-dialog';

function Review({ contract }: { contract: ContractDetails }): ReactNode {
  const { user } = useSession();
  const [decision, setDecision] = useState<ReviewDecision>();
  const isWaiting = contract.status === 'APPLIED';
  const isOwn = contract.submittedBy.id === user.id;

  const actions = isWaiting ? (
    <>
      <Button onClick={() => setDecision('REJECT')}>{DECISION_LABELS.REJECT}</Button>
      <Button onClick={() => setDecision('RETURN')}>{DECISION_LABELS.RETURN}</Button>
      <Button variant="primary" disabled={isOwn} onClick={() => setDecision('APPROVE')}>
        {DECISION_LABELS.APPROVE}
      </Button>
    </>
  ) : (
    <>
      <LinkButton href={`/contracts/${contract.id}`}>
        {contract.issuedOn ? '계약 보기' : '청약 보기'}
      </LinkButton>
      <LinkButton href="/admin/review" variant="primary">
        심사 대기 목록
      </LinkButton>
    </>
  );

  return (
    <Page
      title={`청약 ${contract.applicationNumber} 심사`}
      badge={<ContractStatusBadge status={contract.status} />}
      description={describeContract(contract)}
      back={{ href: '/admin/review', label: '청약 심사' }}
      actions={actions}
    >
      {isWaiting && isOwn && (
        <Callout title="직접 접수한 청약입니다">승인은 다른 관리자가 해야 합니다.</Callout>
      )}
      {!isWaiting && <StatusCallout {...contract} />}
      {contract.issuedOn && (
        <Callout tone="success" title="승인된 청약입니다">
          증권번호는 {contract.number}입니다.
        </Callout>
      )}
      <ContractRecord contract={contract}>
        <Card title="규정 점검" description="접수한 날의 기준으로 점검한 결과입니다.">
          <CheckList checks={contract.checks} />
        </Card>
      </ContractRecord>
      {decision && (
        <DecisionDialog contract={contract} decision={decision} onClose={() => setDecision(undefined)} />
      )}
    </Page>
  );
}

export function ReviewScreen(): ReactNode {
  return <ContractQuery>{(contract) => <Review contract={contract} />}</ContractQuery>;
}
