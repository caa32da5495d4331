'use client';

import type { ReactNode } from 'react';
import {
  type ContractDetails,
  ContractQuery,
  describeContract,
} from '@/features/servicing/contracts/detail/contract-query';
import { graphql, useQuery } from '@/lib/graphql';
import { useSession } from '@/lib/session';
import { useDraft } from '@/lib/use-draft';
import { Page, QueryView } from '@/ui';
import { EMPTY_TRIAL } from './trial';
import { Workbench } from './workbench';

const WhatIfContract = graphql(`
  query WhatIfContract($id: ID!) {
    contract(id: $id) {
      plan {
        kind
      }
    }
  }
`);

function ContractWhatIf({ contract }: { contract: ContractDetails }): ReactNode {
  const { id, number, contractDate } = contract;
  const { today } = useSession();
  const [trial, setTrial] = useDraft(`what-if:${id}`, EMPTY_TRIAL);
  return (
    <Page
      title="만약에"
      description={`${describeContract(contract)} · 실제 계약은 바뀌지 않습니다.`}
      back={{ href: `/contracts/${id}`, label: `계약 ${number}` }}
    >
      <QueryView query={useQuery(WhatIfContract, { id })}>
        {({ contract: found }) =>
          found && (
            <Workbench
              subject={{ id, isContract: true, planKind: found.plan.kind, contractDate, start: today }}
              trial={trial}
              onChange={setTrial}
            />
          )
        }
      </QueryView>
    </Page>
  );
}

export function ContractWhatIfScreen(): ReactNode {
  return <ContractQuery>{(contract) => <ContractWhatIf contract={contract} />}</ContractQuery>;
}
