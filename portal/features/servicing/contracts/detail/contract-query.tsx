import { useParams } from 'next/navigation';
import type { ReactNode } from 'react';
import { DeadEnd } from '@/features/platform/shell/dead-end';
import { graphql, useQuery } from '@/lib/graphql';
import { LinkButton, QueryView } from '@/ui';
import type { ContractDetailQuery } from '@shared/generated/graphql';

const ContractDetail = graphql(`
  query ContractDetail($id: ID!) {
    contract(id: $id) {
      id
      number
      applicationNumber
      status
      statusReason
      revision
      channel
      basisVersion
      customerId
      contractDate
      endDate
      issuedOn
      documentUrl
      firstIndexYear {
        start
        description
      }
      owner {
        name
      }
      submittedBy {
        id
      }
      parties {
        ...ContractParties
      }
      savedQuote {
        ...AppliedQuote
      }
      checks {
        ...RuleCheck
      }
      history {
        id
        kind
        label
        date
        at
        note
        actor {
          name
        }
      }
    }
  }
`);

export type ContractDetails = NonNullable<ContractDetailQuery['contract']>;

/** Loads the contract that the address names. */
export function ContractQuery({
  children,
}: {
  children: (contract: ContractDetails) => ReactNode;
}): ReactNode {
  const { id } = useParams<{ id: string }>();
  const missing = (
    <DeadEnd
      title="계약을 찾을 수 없습니다"
      action={<LinkButton href="/contracts">청약·계약 보기</LinkButton>}
    >
      주소가 잘못되었거나 볼 수 있는 권한이 없는 계약입니다.
    </DeadEnd>
  );
  return (
    <QueryView query={useQuery(ContractDetail, { id })}>
      {({ contract }) => (contract ? children(contract) : missing)}
    </QueryView>
  );
}

export function describeContract({ parties, savedQuote }: ContractDetails): string {
  return `${parties.policyholder.name} 님 · ${savedQuote.quote.productName}`;
}
