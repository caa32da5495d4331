import { type ReactNode, useState } from 'react';
import { graphql, usePagedQuery } from '@/lib/graphql';
import { Button, type Column, Dialog, EmptyState, Muted, PagedTable } from '@/ui';
import { formatNumber, formatWon } from '@shared/format';
import type { ImportedReceiptsQuery, ReceiptImportsQuery } from '@shared/generated/graphql';
import { formatInstant } from '@shared/instants';

const ReceiptImports = graphql(`
  query ReceiptImports($first: Int, $after: String) {
    receiptImports(first: $first, after: $after) {
      totalCount
      pageInfo {
        hasNextPage
        endCursor
      }
      nodes {
        id
        fileName
        importedAt
        importedBy {
          name
        }
        matched
        matchedAmount
        held
        heldAmount
        alreadyPosted
      }
    }
  }
`);

const ImportedReceipts = graphql(`
  query ImportedReceipts($id: ID!, $first: Int, $after: String) {
    importedReceipts(importId: $id, first: $first, after: $after) {
      totalCount
      pageInfo {
        hasNextPage
        endCursor
      }
      nodes {
        row
        date
        amount
        contractNumber
        payer
        note
      }
    }
  }
`);

type Import = ReceiptImportsQuery['receiptImports']['nodes'][number];

const ROW_COLUMNS: Column<ImportedReceiptsQuery['importedReceipts']['nodes'][number]>[] = [
  { header: '행', cell: ({ row }) => `${row}행` },
  { header: '증권번호·입금자', wrap: true, cell: ({ contractNumber, payer }) => contractNumber || payer },
  { header: '입금일', cell: ({ date }) => date },
  { header: '금액', numeric: true, cell: ({ amount }) => formatWon(amount) },
  { header: '처리', wrap: true, cell: ({ note }) => note },
];

function Rows({ id }: { id: string }): ReactNode {
  const query = usePagedQuery(ImportedReceipts, { id }, ({ importedReceipts }) => importedReceipts, 10);
  return (
    <PagedTable
      caption="가져온 입금"
      query={query}
      columns={ROW_COLUMNS}
      empty={<Muted>모두 그 전에 가져온 입금이었습니다.</Muted>}
    />
  );
}

export function ImportHistory(): ReactNode {
  const query = usePagedQuery(ReceiptImports, {}, ({ receiptImports }) => receiptImports);
  const [chosen, setChosen] = useState<Import>();
  const columns: Column<Import>[] = [
    { header: '파일', wrap: true, cell: ({ fileName }) => fileName },
    {
      header: '가져온 때',
      cell: ({ importedAt, importedBy }) => `${formatInstant(importedAt)} ${importedBy.name}`,
    },
    {
      header: '수납',
      numeric: true,
      cell: ({ matched, matchedAmount }) => `${formatNumber(matched)}건 ${formatWon(matchedAmount)}`,
    },
    {
      header: '가수금',
      numeric: true,
      cell: ({ held, heldAmount }) => `${formatNumber(held)}건 ${formatWon(heldAmount)}`,
    },
    { header: '중복', numeric: true, cell: ({ alreadyPosted }) => `${formatNumber(alreadyPosted)}건` },
    {
      header: '내역',
      hideHeader: true,
      numeric: true,
      cell: (upload) => (
        <Button size="small" onClick={() => setChosen(upload)}>
          내역
        </Button>
      ),
    },
  ];
  return (
    <>
      <PagedTable
        caption="가져온 파일"
        query={query}
        columns={columns}
        rowKey={({ id }) => id}
        empty={<EmptyState title="가져온 파일이 없습니다" />}
      />
      {chosen && (
        <Dialog wide title={chosen.fileName} onClose={() => setChosen(undefined)}>
          <Rows id={chosen.id} />
        </Dialog>
      )}
    </>
  );
}
