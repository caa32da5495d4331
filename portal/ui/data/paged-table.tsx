import { ChevronLeft, ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import type { PagedQueryState, Paging } from '@/lib/graphql/queries';
import { formatNumber } from '@shared/format';
import { Button } from '../button';
import { QueryView } from '../feedback/states';
import { Muted, Row } from '../layout/stack';
import { DataTable, type DataTableProps } from './data-table';

export function Pager({ paging }: { paging: Paging }): ReactNode {
  const { page, pageSize, totalCount, previous, next } = paging;
  if (totalCount === 0 && page === 1) return null;
  const pageCount = totalCount === undefined ? undefined : Math.max(page, Math.ceil(totalCount / pageSize));
  return (
    <Row justify="space-between">
      <Muted>{totalCount !== undefined && `전체 ${formatNumber(totalCount)}건`}</Muted>
      {(previous || next) && (
        <Row gap={3}>
          <Button
            size="small"
            icon={ChevronLeft}
            aria-label="이전 페이지"
            disabled={!previous}
            onClick={previous}
          />
          <Muted>{pageCount ? `${page} / ${formatNumber(pageCount)}` : page}</Muted>
          <Button size="small" icon={ChevronRight} aria-label="다음 페이지" disabled={!next} onClick={next} />
        </Row>
      )}
    </Row>
  );
}

type PagedTableProps<Item> = Omit<DataTableProps<Item>, 'rows'> & { query: PagedQueryState<Item> };

/** A whole list from `usePagedQuery`: loading, error, empty, rows and pager. */
export function PagedTable<Item>({ query, ...table }: PagedTableProps<Item>): ReactNode {
  return (
    <QueryView query={query}>
      {(rows) => (
        <>
          <DataTable phone="cards" {...table} rows={rows} />
          <Pager paging={query.paging} />
        </>
      )}
    </QueryView>
  );
}
