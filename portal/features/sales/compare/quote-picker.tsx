import { type ReactNode, useState } from 'react';
import { describePeriods, shortName } from '@/features/sales/quotes/wording';
import { graphql, usePagedQuery } from '@/lib/graphql';
import { Button, Checkbox, Dialog, EmptyState, Muted, PagedTable, Row, SearchBox } from '@/ui';
import { formatWon } from '@shared/format';
import type { QuoteSourceInput } from '@shared/generated/graphql';
import { MOST_COMPARED } from './selection';

const ComparableQuotes = graphql(`
  query ComparableQuotes($first: Int, $after: String, $search: String) {
    savedQuotes(first: $first, after: $after, filter: { search: $search }) {
      nodes {
        id
        number
        premiumPayable
        terms {
          termYears
          paymentYears
        }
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
`);

const PAGE_SIZE = 6;

interface QuotePickerProps {
  initial: QuoteSourceInput[];
  onPick: (sources: QuoteSourceInput[]) => void;
  onClose: () => void;
}

export function QuotePicker({ initial, onPick, onClose }: QuotePickerProps): ReactNode {
  const [search, setSearch] = useState('');
  const [sources, setSources] = useState(initial);
  const query = usePagedQuery(ComparableQuotes, { search }, (data) => data.savedQuotes, PAGE_SIZE);

  function choice({ id, number }: { id: string; number: string }): ReactNode {
    const others = sources.filter(({ savedQuoteId }) => savedQuoteId !== id);
    return (
      <Checkbox
        label={number}
        checked={others.length < sources.length}
        disabled={others.length >= MOST_COMPARED}
        onChange={(checked) => setSources(checked ? [...others, { savedQuoteId: id }] : others)}
      />
    );
  }

  return (
    <Dialog title="비교할 설계 고르기" wide onClose={onClose}>
      <SearchBox label="설계 검색" placeholder="고객 이름 또는 설계번호" onSearch={setSearch} />
      <PagedTable
        query={query}
        caption="저장한 설계"
        rowKey={({ id }) => id}
        empty={
          <EmptyState title="고를 설계가 없습니다">설계를 먼저 저장하거나 검색어를 바꿔 보세요.</EmptyState>
        }
        columns={[
          { header: '설계번호', cell: choice },
          { header: '계약자', wrap: true, cell: ({ policyholder }) => policyholder.name },
          {
            header: '상품',
            wrap: true,
            cell: ({ product, terms }) => `${shortName(product.name)} ${describePeriods(terms)}`,
          },
          { header: '보험료(예시)', numeric: true, cell: ({ premiumPayable }) => formatWon(premiumPayable) },
        ]}
      />
      <Row justify="space-between">
        <Muted>
          {sources.length}개 선택 (최대 {MOST_COMPARED}개)
        </Muted>
        <Button variant="primary" onClick={() => onPick(sources)}>
          비교하기
        </Button>
      </Row>
    </Dialog>
  );
}
