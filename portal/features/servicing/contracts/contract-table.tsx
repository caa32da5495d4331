import Link from 'next/link';
import type { ReactNode } from 'react';
import { isPricedOnBasis } from '@/features/sales/quotes/view/figures';
import { describePeriods, shortName } from '@/features/sales/quotes/wording';
import { graphql, usePagedQuery } from '@/lib/graphql';
import { useSession } from '@/lib/session';
import { type Column, EmptyState, ExampleBadge, Muted, PagedTable } from '@/ui';
import { formatWon } from '@shared/format';
import type { ContractFilter, ContractOrder, ContractRowsQuery } from '@shared/generated/graphql';
import { formatInstant } from '@shared/instants';
import { ContractStatusBadge } from './status-badge';

const ContractRows = graphql(`
  query ContractRows($first: Int, $after: String, $filter: ContractFilter, $order: ContractOrder) {
    contracts(first: $first, after: $after, filter: $filter, order: $order) {
      nodes {
        id
        number
        status
        revision
        contractDate
        submittedAt
        premiumPayable
        premiumCount
        product {
          name
        }
        plan {
          name
        }
        terms {
          termYears
          paymentYears
          sumInsured
          riders {
            code
          }
        }
        parties {
          insuredConsented
          policyholder {
            name
            birthDate
          }
          insured {
            name
          }
        }
        owner {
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
`);

type Row = ContractRowsQuery['contracts']['nodes'][number];

function twoLines(main: ReactNode, note: ReactNode): ReactNode {
  return (
    <>
      {main}
      <br />
      <Muted>{note}</Muted>
    </>
  );
}

const COLUMNS: Column<Row>[] = [
  {
    header: '상태',
    cell: ({ status, revision }) => (
      <>
        <ContractStatusBadge status={status} />{' '}
        {status === 'APPLIED' && revision > 1 && <Muted>재접수</Muted>}
      </>
    ),
  },
  {
    header: '계약자',
    wrap: true,
    cell: ({ parties: { policyholder, insured, insuredConsented } }) =>
      twoLines(policyholder.name, insuredConsented ? `피보험자 ${insured.name}` : policyholder.birthDate),
  },
  {
    header: '상품',
    wrap: true,
    cell: ({ product, plan, terms }) =>
      twoLines(shortName(product.name), `${plan.name} · ${describePeriods(terms)}`),
  },
  {
    header: '보험료',
    numeric: true,
    cell: ({ terms, premiumCount, premiumPayable }) => (
      <>
        {isPricedOnBasis(terms) && <ExampleBadge />} <Muted>{premiumCount === 1 ? '일시납' : '월'}</Muted>{' '}
        <strong>{formatWon(premiumPayable)}</strong>
      </>
    ),
  },
];
const CONTRACT_DATE: Column<Row> = { header: '계약일', cell: ({ contractDate }) => contractDate };
const SUBMITTED: Column<Row> = {
  header: '접수 일시',
  cell: ({ submittedAt }) => formatInstant(submittedAt).slice(0, 16),
};
const OWNER: Column<Row> = { header: '담당', cell: ({ owner }) => owner.name };

interface ContractTableProps {
  filter: ContractFilter;
  order?: ContractOrder;
  /** Leads to the review screen, and shows when each was submitted. */
  forReview?: boolean;
  empty?: ReactNode;
}

export function ContractTable({ filter, order, forReview, empty }: ContractTableProps): ReactNode {
  const { isAdmin } = useSession();
  const query = usePagedQuery(ContractRows, { filter, order }, (data) => data.contracts);
  const link: Column<Row> = {
    header: '번호',
    cell: ({ id, number }) => (
      <Link href={`${forReview ? '/admin/review' : '/contracts'}/${id}`} prefetch={false}>
        {number}
      </Link>
    ),
  };
  return (
    <PagedTable
      query={query}
      caption="청약·계약"
      columns={[link, ...COLUMNS, forReview ? SUBMITTED : CONTRACT_DATE, ...(isAdmin ? [OWNER] : [])]}
      rowKey={({ id }) => id}
      empty={empty ?? <EmptyState title="청약이나 계약이 없습니다" />}
    />
  );
}
