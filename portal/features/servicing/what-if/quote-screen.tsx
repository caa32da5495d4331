'use client';

import { useParams } from 'next/navigation';
import type { ReactNode } from 'react';
import { DeadEnd } from '@/features/platform/shell/dead-end';
import { graphql, useQuery } from '@/lib/graphql';
import { useDraft } from '@/lib/use-draft';
import { LinkButton, Page, QueryView } from '@/ui';
import { SavedCard } from './saved-card';
import { EMPTY_TRIAL } from './trial';
import { Workbench } from './workbench';

const WhatIfQuote = graphql(`
  query WhatIfQuote($id: ID!) {
    savedQuote(id: $id) {
      number
      savedOn
      terms {
        contractDate
      }
      product {
        name
      }
      plan {
        kind
      }
      policyholder {
        name
      }
      savedWhatIfs {
        ...KeptWhatIf
      }
    }
  }
`);

export function QuoteWhatIfScreen(): ReactNode {
  const { id } = useParams<{ id: string }>();
  const [trial, setTrial] = useDraft(`what-if:${id}`, EMPTY_TRIAL);
  return (
    <QueryView query={useQuery(WhatIfQuote, { id })}>
      {({ savedQuote: saved }) => {
        if (!saved) {
          return (
            <DeadEnd
              title="설계를 찾을 수 없습니다"
              action={<LinkButton href="/quotes">저장한 설계 보기</LinkButton>}
            >
              삭제되었거나 볼 수 있는 권한이 없는 설계입니다.
            </DeadEnd>
          );
        }
        const contractDate = saved.terms.contractDate ?? saved.savedOn;
        const subject = {
          id,
          isContract: false,
          planKind: saved.plan.kind,
          contractDate,
          start: contractDate,
        };
        return (
          <Page
            title="만약에"
            description={`${saved.policyholder.name} 님 · ${saved.product.name}`}
            back={{ href: `/quotes/${id}`, label: `가입설계 ${saved.number}` }}
          >
            <Workbench subject={subject} trial={trial} onChange={setTrial}>
              <SavedCard savedQuoteId={id} kept={saved.savedWhatIfs} trial={trial} onOpen={setTrial} />
            </Workbench>
          </Page>
        );
      }}
    </QueryView>
  );
}
