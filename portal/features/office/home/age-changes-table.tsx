import Link from 'next/link';
import type { ReactNode } from 'react';
import { AgeChange } from '@/features/sales/customers/age-change';
import { shortName } from '@/features/sales/quotes/wording';
import { graphql, usePagedQuery } from '@/lib/graphql';
import { type Column, ExampleBadge, Muted, PagedTable } from '@/ui';
import { formatWon } from '@shared/format';
import type { AgendaAgeChangesQuery } from '@shared/generated/graphql';
import { nextStep, PAGE_SIZE } from './parts';

const AgendaAgeChanges = graphql(`
  query AgendaAgeChanges($first: Int, $after: String) {
    agenda {
      ageChanges(first: $first, after: $after) {
        nodes {
          date
          customer {
            id
            name
            insuranceAge
          }
          premium {
            before
            after
            rise
            savedQuote {
              id
              product {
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

type Row = AgendaAgeChangesQuery['agenda']['ageChanges']['nodes'][number];

function describeChange({ before, after, rise }: NonNullable<Row['premium']>): ReactNode {
  if (!after || !rise) return <strong>상령일부터 같은 조건으로 가입 불가</strong>;
  if (rise === '0') return '보험료 변동 없음';
  const [amount, direction] = rise.startsWith('-') ? [rise.slice(1), '인하'] : [rise, '인상'];
  return (
    <>
      <strong>
        월 {formatWon(amount)} {direction}
      </strong>{' '}
      <Muted>
        {formatWon(before)} → {formatWon(after)}
      </Muted>{' '}
      <ExampleBadge />
    </>
  );
}

const COLUMNS: Column<Row>[] = [
  {
    header: '고객',
    wrap: true,
    cell: ({ customer }) => (
      <Link href={`/customers/${customer.id}`} prefetch={false}>
        {customer.name}
      </Link>
    ),
  },
  { header: '상령일', cell: ({ date }) => <AgeChange date={date} /> },
  {
    header: '보험나이',
    cell: ({ customer: { insuranceAge } }) => `${insuranceAge}세 → ${insuranceAge + 1}세`,
  },
  {
    header: '최근 설계 기준',
    wrap: true,
    cell: ({ premium }) =>
      premium ? (
        <>
          {describeChange(premium)}
          <br />
          <Muted>{shortName(premium.savedQuote.product.name)}</Muted>
        </>
      ) : (
        <Muted>비교할 설계 없음</Muted>
      ),
  },
  nextStep(({ customer, premium }) =>
    premium
      ? ['설계 보기', `/quotes/${premium.savedQuote.id}`]
      : ['설계하기', `/quotes/new?customerId=${customer.id}`],
  ),
];

export function AgeChangesTable(): ReactNode {
  const query = usePagedQuery(AgendaAgeChanges, {}, (data) => data.agenda.ageChanges, PAGE_SIZE);
  return (
    <PagedTable
      query={query}
      caption="상령일이 다가온 고객"
      columns={COLUMNS}
      rowKey={({ customer }) => customer.id}
    />
  );
}
