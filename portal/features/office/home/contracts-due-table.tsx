import type { ReactNode } from 'react';
import { graphql, usePagedQuery } from '@/lib/graphql';
import { useSession } from '@/lib/session';
import { Badge, PagedTable } from '@/ui';
import type { AgendaContractsDueQuery, DueKind } from '@shared/generated/graphql';
import { nextStep, PAGE_SIZE, ProductAndNumber } from './parts';

const AgendaContractsDue = graphql(`
  query AgendaContractsDue($first: Int, $after: String, $kind: DueKind!) {
    agenda {
      contractsDue(kind: $kind, first: $first, after: $after) {
        nodes {
          date
          graceEnds
          contract {
            id
            number
            product {
              name
            }
            parties {
              policyholder {
                name
              }
            }
          }
        }
        totalCount
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }
`);

type Row = AgendaContractsDueQuery['agenda']['contractsDue']['nodes'][number];

const WORDS: Record<DueKind, { caption: string; date: string; step: string }> = {
  UNPAID_PREMIUM: { caption: '미납 계약', date: '미납 시작일', step: '수납하기' },
  MATURITY: { caption: '만기가 다가온 계약', date: '만기·연금개시일', step: '계약 보기' },
  INDEX_CHOICE: { caption: '주가지수 선택이 다가온 계약', date: '선택 마감일', step: '선택하기' },
  REDUCTION_REQUEST: { caption: '감액 신청이 있는 계약', date: '답변 기한', step: '답변하기' },
};

export function ContractsDueTable({ kind }: { kind: DueKind }): ReactNode {
  const words = WORDS[kind];
  const { isAdmin, today } = useSession();
  // Only an admin posts transactions.
  const step = isAdmin ? words.step : '계약 보기';
  const query = usePagedQuery(AgendaContractsDue, { kind }, (data) => data.agenda.contractsDue, PAGE_SIZE);
  return (
    <PagedTable
      query={query}
      caption={words.caption}
      rowKey={({ contract }) => contract.id}
      columns={[
        { header: '계약자', wrap: true, cell: ({ contract }) => contract.parties.policyholder.name },
        { header: '상품', wrap: true, cell: ({ contract }) => <ProductAndNumber of={contract} /> },
        {
          header: words.date,
          cell: ({ date, graceEnds }) => (
            <>
              {date} {graceEnds && <Badge tone="danger">납입최고 {graceEnds}까지</Badge>}
              {kind === 'REDUCTION_REQUEST' && date < today && <Badge tone="danger">기한 지남</Badge>}
            </>
          ),
        },
        nextStep(({ contract }: Row) => [step, `/contracts/${contract.id}`]),
      ]}
    />
  );
}
