'use client';

import { Plus, SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { graphql, useQuery } from '@/lib/graphql';
import { useDraft } from '@/lib/use-draft';
import { Card, EmptyState, LinkButton, Page, Row, SearchBox, SelectField } from '@/ui';
import { shortName } from '../wording';
import { SavedQuotesTable } from './saved-quotes-table';

const QuotedProducts = graphql(`
  query QuotedProducts {
    products {
      code
      name
    }
  }
`);

export function SavedQuotesScreen(): ReactNode {
  // Kept out of the address, since a search is usually a name, but still there on coming back from a quote.
  const [filter, setFilter] = useDraft<{ search?: string; product?: string }>('saved-quote-filter', {});
  const products = useQuery(QuotedProducts, {}).data?.products ?? [];

  const empty =
    filter.search || filter.product ? (
      <EmptyState title="조건에 맞는 설계가 없습니다" icon={SearchX}>
        검색어나 상품을 바꿔 보세요.
      </EmptyState>
    ) : (
      <EmptyState
        title="아직 저장한 설계가 없습니다"
        action={<LinkButton href="/quotes/new">첫 설계 시작하기</LinkButton>}
      >
        설계를 저장하면 여기에서 다시 찾고, 복사하고, 청약할 수 있습니다.
      </EmptyState>
    );

  return (
    <Page
      title="저장한 설계"
      description="저장할 때의 금액을 그대로 보관합니다."
      actions={
        <LinkButton href="/quotes/new" variant="primary" icon={Plus}>
          새 설계
        </LinkButton>
      }
    >
      <Card>
        <Row>
          <SearchBox
            label="설계 검색"
            placeholder="고객 이름 또는 설계번호"
            defaultValue={filter.search}
            onSearch={(search) => setFilter({ ...filter, search: search || undefined })}
          />
          <SelectField
            label="상품"
            hideLabel
            placeholder="모든 상품"
            options={products.map(({ code, name }) => ({ value: code, label: shortName(name) }))}
            value={filter.product}
            onChange={(product) => setFilter({ ...filter, product })}
            onClear={() => setFilter({ search: filter.search })}
          />
        </Row>
        <SavedQuotesTable filter={filter} empty={empty} />
      </Card>
    </Page>
  );
}
