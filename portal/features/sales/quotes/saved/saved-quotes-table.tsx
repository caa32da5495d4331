import Link from 'next/link';
import type { ReactNode } from 'react';
import { graphql, usePagedQuery } from '@/lib/graphql';
import { useSession } from '@/lib/session';
import { type Column, ExampleBadge, Muted, PagedTable } from '@/ui';
import { formatWon } from '@shared/format';
import type { SavedQuoteFilter, SavedQuoteRowsQuery } from '@shared/generated/graphql';
import { isPricedOnBasis } from '../view/figures';
import { describePeriods, shortName } from '../wording';

const SavedQuoteRows = graphql(`
  query SavedQuoteRows($first: Int, $after: String, $filter: SavedQuoteFilter) {
    savedQuotes(first: $first, after: $after, filter: $filter) {
      nodes {
        id
        number
        savedOn
        premiumPayable
        insuresAnother
        terms {
          termYears
          paymentYears
          sumInsured
          riders {
            code
          }
        }
        product {
          name
        }
        plan {
          name
        }
        policyholder {
          name
          birthDate
        }
        insured {
          name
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

type Row = SavedQuoteRowsQuery['savedQuotes']['nodes'][number];

const COLUMNS: Column<Row>[] = [
  {
    header: '설계번호',
    cell: ({ id, number }) => (
      <Link href={`/quotes/${id}`} prefetch={false}>
        {number}
      </Link>
    ),
  },
  {
    header: '계약자',
    wrap: true,
    cell: ({ policyholder, insured, insuresAnother }) => (
      <>
        {policyholder.name}
        <br />
        <Muted>{insuresAnother ? `피보험자 ${insured.name}` : policyholder.birthDate}</Muted>
      </>
    ),
  },
  {
    header: '상품',
    wrap: true,
    cell: ({ product, plan, terms }) => (
      <>
        {shortName(product.name)}
        <br />
        <Muted>
          {plan.name} · {describePeriods(terms)}
        </Muted>
      </>
    ),
  },
  {
    header: '보험료',
    numeric: true,
    cell: ({ terms, premiumPayable }) => (
      <>
        {isPricedOnBasis(terms) && <ExampleBadge />} <Muted>{terms.paymentYears ? '월' : '일시납'}</Muted>{' '}
        <strong>{formatWon(premiumPayable)}</strong>
      </>
    ),
  },
  { header: '설계일', cell: ({ savedOn }) => savedOn },
];

const OWNER: Column<Row> = { header: '담당', cell: ({ owner }) => owner.name };

export function SavedQuotesTable({
  filter,
  empty,
}: {
  filter: SavedQuoteFilter;
  empty: ReactNode;
}): ReactNode {
  const { isAdmin } = useSession();
  const query = usePagedQuery(SavedQuoteRows, { filter }, (data) => data.savedQuotes);
  const columns = isAdmin ? [...COLUMNS, OWNER] : COLUMNS;
  return (
    <PagedTable query={query} caption="저장한 설계" columns={columns} rowKey={({ id }) => id} empty={empty} />
  );
}
