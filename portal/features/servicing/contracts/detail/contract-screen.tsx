'use client';

import { FileText } from 'lucide-react';
import type { ReactNode } from 'react';
import { ContractServicing } from '@/features/servicing/ledger/contract-servicing';
import { useSession } from '@/lib/session';
import { LinkButton, Page } from '@/ui';
import { ContractStatusBadge } from '../status-badge';
import { type ContractDetails, ContractQuery, describeContract } from './contract-query';
import { ContractRecord } from './contract-record';
import { StatusCallout } from './status-callout';
import { WithdrawButton } from './withdraw-button';

function Actions({
  contract: { id, status, documentUrl, savedQuote },
}: {
  contract: ContractDetails;
}): ReactNode {
  const { isAdmin } = useSession();
  return (
    <>
      {(status === 'APPLIED' || status === 'RETURNED') && <WithdrawButton contractId={id} />}
      {status === 'APPLIED' && isAdmin && (
        <LinkButton href={`/admin/review/${id}`} variant="primary">
          심사하기
        </LinkButton>
      )}
      {status === 'RETURNED' && (
        <>
          <LinkButton href={`/quotes/new?copy=${savedQuote.id}`}>조건을 바꿔 다시 설계</LinkButton>
          <LinkButton href={`/quotes/${savedQuote.id}/apply`} variant="primary">
            보완하기
          </LinkButton>
        </>
      )}
      {documentUrl && (
        <LinkButton href={documentUrl} file icon={FileText}>
          보험증권
        </LinkButton>
      )}
    </>
  );
}

export function ContractScreen(): ReactNode {
  return (
    <ContractQuery>
      {(contract) => (
        <Page
          title={`${contract.issuedOn ? '계약' : '청약'} ${contract.number}`}
          badge={<ContractStatusBadge status={contract.status} />}
          description={describeContract(contract)}
          back={{ href: '/contracts', label: '청약·계약' }}
          actions={<Actions contract={contract} />}
        >
          <StatusCallout {...contract} />
          {contract.issuedOn && <ContractServicing status={contract.status} contractId={contract.id} />}
          <ContractRecord contract={contract} />
        </Page>
      )}
    </ContractQuery>
  );
}
