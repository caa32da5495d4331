import type { ReactNode } from 'react';
import { graphql, usePagedQuery } from '@/lib/graphql';
import { PagedTable } from '@/ui';
import { nextStep, PAGE_SIZE, ProductAndNumber } from './parts';

const AgendaUnsignedForms = graphql(`
  query AgendaUnsignedForms($first: Int, $after: String) {
    agenda {
      unsignedForms(first: $first, after: $after) {
        nodes {
          id
          number
          savedOn
          product {
            name
          }
          policyholder {
            name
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

const AgendaReturned = graphql(`
  query AgendaReturned($first: Int, $after: String) {
    agenda {
      returnedApplications(first: $first, after: $after) {
        nodes {
          id
          number
          statusReason
          product {
            name
          }
          parties {
            policyholder {
              name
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

export function UnsignedFormsTable(): ReactNode {
  const query = usePagedQuery(AgendaUnsignedForms, {}, (data) => data.agenda.unsignedForms, PAGE_SIZE);
  return (
    <PagedTable
      query={query}
      caption="서명 전 확인서"
      rowKey={({ id }) => id}
      columns={[
        { header: '계약자', wrap: true, cell: ({ policyholder }) => policyholder.name },
        { header: '상품', wrap: true, cell: (quote) => <ProductAndNumber of={quote} /> },
        { header: '설계일', cell: ({ savedOn }) => savedOn },
        nextStep<{ id: string }>(({ id }) => ['서명 받기', `/quotes/${id}/confirmation`]),
      ]}
    />
  );
}

export function ReturnedTable(): ReactNode {
  const query = usePagedQuery(AgendaReturned, {}, (data) => data.agenda.returnedApplications, PAGE_SIZE);
  return (
    <PagedTable
      query={query}
      caption="보완 요청"
      rowKey={({ id }) => id}
      columns={[
        { header: '계약자', wrap: true, cell: ({ parties }) => parties.policyholder.name },
        { header: '상품', wrap: true, cell: (contract) => <ProductAndNumber of={contract} /> },
        { header: '요청 내용', wrap: true, cell: ({ statusReason }) => statusReason },
        nextStep<{ id: string }>(({ id }) => ['보완하기', `/contracts/${id}`]),
      ]}
    />
  );
}
