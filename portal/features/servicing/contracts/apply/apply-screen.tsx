'use client';

import { useParams } from 'next/navigation';
import type { ReactNode } from 'react';
import { DeadEnd } from '@/features/platform/shell/dead-end';
import { graphql, useFreshQuery } from '@/lib/graphql';
import { LinkButton, Callout, Page, QueryView } from '@/ui';
import { CONTRACT_STATUS_NAMES } from '@shared/contract-status';
import type { ApplicableQuote } from './application-draft';
import { ApplicationForm } from './application-form';

graphql(`
  fragment ReturnedApplication on Contract {
    id
    number
    customerId
    contractDate
    statusReason
    firstIndexYear {
      choice {
        linked
        participationOption
      }
    }
    product {
      code
      name
    }
    parties {
      ...ContractParties
    }
  }
`);

const ApplicableQuoteQuery = graphql(`
  query ApplicableQuote($id: ID!) {
    savedQuote(id: $id) {
      ...AppliedQuote
      insuresAnother
      product {
        code
      }
      policyholder {
        name
        birthDate
      }
      insured {
        name
      }
      customer {
        id
      }
      owner {
        id
      }
      contract {
        status
        revision
        ...ReturnedApplication
      }
    }
  }
`);

const ReturnedApplications = graphql(`
  query ReturnedApplications($agentId: ID!) {
    contracts(first: 100, filter: { status: RETURNED, agentId: $agentId }) {
      nodes {
        ...ReturnedApplication
      }
    }
  }
`);

function NewApplication({ saved }: { saved: ApplicableQuote }): ReactNode {
  return (
    <QueryView query={useFreshQuery(ReturnedApplications, { agentId: saved.owner.id })}>
      {({ contracts }) => <ApplicationForm saved={saved} returned={contracts.nodes} />}
    </QueryView>
  );
}

function Application({ saved }: { saved: ApplicableQuote }): ReactNode {
  const { contract } = saved;
  if (!contract) return <NewApplication saved={saved} />;
  if (contract.status === 'RETURNED')
    return <ApplicationForm key={contract.revision} saved={saved} returned={[contract]} />;
  return (
    <Callout
      tone="success"
      title="청약이 접수된 설계입니다"
      action={<LinkButton href={`/contracts/${contract.id}`}>진행 상태 보기</LinkButton>}
    >
      {contract.number} · {CONTRACT_STATUS_NAMES[contract.status]}
    </Callout>
  );
}

export function ApplyScreen(): ReactNode {
  const { id } = useParams<{ id: string }>();
  return (
    <QueryView query={useFreshQuery(ApplicableQuoteQuery, { id })}>
      {({ savedQuote: saved }) =>
        saved ? (
          <Page
            title={saved.contract?.status === 'RETURNED' ? `청약 ${saved.contract.number} 보완` : '청약'}
            description={`${saved.policyholder.name} 님의 설계로 심사를 요청합니다.`}
            back={{ href: `/quotes/${id}`, label: `가입설계 ${saved.number}` }}
          >
            <Application saved={saved} />
          </Page>
        ) : (
          <DeadEnd
            title="설계를 찾을 수 없습니다"
            action={<LinkButton href="/quotes">저장한 설계 보기</LinkButton>}
          >
            삭제되었거나 볼 수 있는 권한이 없는 설계입니다.
          </DeadEnd>
        )
      }
    </QueryView>
  );
}
