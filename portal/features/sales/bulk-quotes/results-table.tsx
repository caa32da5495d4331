'use client';

import type { ReactNode } from 'react';
import { useStartQuote } from '@/features/sales/quotes/editor/quote-draft';
import { draftOf } from '@/features/sales/quotes/terms/terms-draft';
import { describePeriods, shortName } from '@/features/sales/quotes/wording';
import { graphql, usePagedQuery } from '@/lib/graphql';
import { Button, Clause, type Column, EmptyState, Muted, PagedTable, Stack, Tabs } from '@/ui';
import { formatElapsed, formatNumber, formatPercent, formatWon } from '@shared/format';
import type { BulkQuoteRowsQuery, BulkQuoteRowStatus } from '@shared/generated/graphql';

const ROWS = graphql(`
  query BulkQuoteRows($id: ID!, $status: BulkQuoteRowStatus, $first: Int, $after: String) {
    bulkQuote(id: $id) {
      rows(status: $status, first: $first, after: $after) {
        nodes {
          row
          name
          productName
          planName
          terms {
            ...TermsFields
          }
          violations {
            message
            clause
          }
          figures {
            insuranceAge
            premiumPayable
            months
            premiumsPaid
            surrenderValue
            refundRatio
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

type ListRow = NonNullable<BulkQuoteRowsQuery['bulkQuote']>['rows']['nodes'][number];

function withNote(main: ReactNode, note: ReactNode): ReactNode {
  return (
    <Stack gap={1}>
      <span>{main}</span>
      <Muted>{note}</Muted>
    </Stack>
  );
}

const WHO: Column<ListRow>[] = [
  {
    header: '고객',
    cell: ({ row, name, figures }) =>
      withNote(name ?? '이름 없음', figures ? `${row}행 · ${figures.insuranceAge}세` : `${row}행`),
  },
  {
    header: '상품',
    wrap: true,
    cell: ({ productName, planName, terms }) =>
      productName && terms
        ? withNote(shortName(productName), `${planName} · ${describePeriods(terms)}`)
        : '–',
  },
];

const OPEN: Column<ListRow> = {
  header: '작업',
  hideHeader: true,
  numeric: true,
  cell: (row) => <OpenButton {...row} />,
};

const QUOTED: Column<ListRow>[] = [
  ...WHO,
  {
    header: '보험료',
    numeric: true,
    strong: true,
    cell: ({ figures }) => figures && formatWon(figures.premiumPayable),
  },
  {
    header: '납입보험료 합계',
    numeric: true,
    cell: ({ figures }) => figures && formatWon(figures.premiumsPaid),
  },
  {
    header: '환급금(현재 이율)',
    numeric: true,
    cell: ({ figures }) =>
      figures &&
      withNote(
        formatWon(figures.surrenderValue),
        `${formatElapsed(figures.months)} 뒤 · ${formatPercent(figures.refundRatio, 2)}`,
      ),
  },
  OPEN,
];

const REFUSED: Column<ListRow>[] = [
  ...WHO,
  {
    header: '사유',
    wrap: true,
    cell: ({ violations }) =>
      violations.map(({ message, clause }) => (
        <p key={message}>
          {message} <Clause clause={clause} />
        </p>
      )),
  },
  OPEN,
];

export function ResultsTable({
  id,
  quoted,
  refused,
}: {
  id: string;
  quoted: number;
  refused: number;
}): ReactNode {
  const tabs = [
    {
      value: 'quoted',
      label: `설계 완료 ${formatNumber(quoted)}`,
      content: <Rows id={id} status="QUOTED" />,
    },
    {
      value: 'refused',
      label: `설계 불가 ${formatNumber(refused)}`,
      content: <Rows id={id} status="REFUSED" />,
    },
  ];
  return <Tabs label="설계 결과" tabs={quoted > 0 ? tabs : tabs.reverse()} />;
}

function OpenButton({ row, name, terms }: ListRow): ReactNode {
  const startQuote = useStartQuote();
  if (!terms) return null;
  const parties = { name: name ?? '', birthDate: terms.birthDate, sex: terms.sex };
  return (
    <Button
      size="small"
      aria-label={`${row}행 설계 열기`}
      onClick={() => startQuote({ parties, terms: draftOf(terms) })}
    >
      설계 열기
    </Button>
  );
}

function Rows({ id, status }: { id: string; status: BulkQuoteRowStatus }): ReactNode {
  const rows = usePagedQuery(ROWS, { id, status }, (data) => data.bulkQuote?.rows);
  const isQuoted = status === 'QUOTED';
  return (
    <PagedTable
      query={rows}
      caption={isQuoted ? '설계한 고객' : '설계하지 못한 고객'}
      columns={isQuoted ? QUOTED : REFUSED}
      rowKey={({ row }) => row}
      empty={<EmptyState title="해당하는 고객이 없습니다" />}
    />
  );
}
