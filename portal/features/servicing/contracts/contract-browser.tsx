import { SearchX, SlidersHorizontal } from 'lucide-react';
import { useSearchParams } from 'next/navigation';
import { type ReactNode, useState } from 'react';
import { shortName } from '@/features/sales/quotes/wording';
import { graphql, useQuery } from '@/lib/graphql';
import { useSession } from '@/lib/session';
import { useDraft } from '@/lib/use-draft';
import { Button, Card, DateField, EmptyState, Grid, optionsOf, Row, SearchBox, SelectField } from '@/ui';
import { CONTRACT_STATUS_NAMES, CONTRACT_STATUSES, type ContractStatus } from '@shared/contract-status';
import type { ContractOrder } from '@shared/generated/graphql';
import { ContractTable } from './contract-table';

const ContractFilterChoices = graphql(`
  query ContractFilterChoices($isAdmin: Boolean!) {
    products {
      code
      name
    }
    users(first: 200) @include(if: $isAdmin) {
      nodes {
        id
        name
      }
    }
  }
`);

const ORDER_LABELS: Record<ContractOrder, string> = { NEWEST: '최근 청약부터', OLDEST: '오래된 청약부터' };

interface Choices {
  search?: string;
  status?: ContractStatus;
  product?: string;
  agentId?: string;
  contractDateFrom?: string;
  contractDateTo?: string;
  order: ContractOrder;
}

interface ContractBrowserProps {
  forReview?: boolean;
  /** Shown when there is nothing although the filters are untouched. */
  empty: ReactNode;
}

function Browser({ forReview, empty, query }: ContractBrowserProps & { query: URLSearchParams }): ReactNode {
  const { isAdmin } = useSession();
  const usual: Choices = forReview ? { status: 'APPLIED', order: 'OLDEST' } : { order: 'NEWEST' };
  // Kept out of the address, since a search is usually a name, but still there on coming back from a contract.
  const [choices, setChoices] = useDraft<Choices>(`${forReview ? 'review' : 'contract'}-filter?${query}`, {
    ...usual,
    status: CONTRACT_STATUSES.find((status) => status === query.get('status')) ?? usual.status,
    product: query.get('product') ?? undefined,
  });
  const { order, ...filter } = choices;
  const [showsMore, setShowsMore] = useState(
    Boolean(filter.agentId || filter.contractDateFrom || filter.contractDateTo),
  );
  const { data } = useQuery(ContractFilterChoices, { isAdmin });

  function bind<Key extends keyof Choices>(
    key: Key,
  ): { value: Choices[Key]; onChange: (value?: Choices[Key]) => void } {
    return {
      value: choices[key],
      onChange: (value) => setChoices((now) => ({ ...now, [key]: value || undefined })),
    };
  }
  const clear = (key: keyof Choices) => () => bind(key).onChange();

  function toggleMore(): void {
    // A filter that is out of sight must not go on narrowing the list.
    if (showsMore)
      setChoices({
        search: filter.search,
        status: filter.status,
        product: filter.product,
        order: usual.order,
      });
    setShowsMore(!showsMore);
  }

  const { status, ...others } = filter;
  const isNarrowed = status !== usual.status || Object.values(others).some(Boolean);
  const products = (data?.products ?? []).map(({ code, name }) => ({ value: code, label: shortName(name) }));
  const agents = (data?.users?.nodes ?? []).map(({ id, name }) => ({ value: id, label: name }));
  const noMatch = (
    <EmptyState title="조건에 맞는 청약·계약이 없습니다" icon={SearchX}>
      이름이나 번호의 앞부분으로 찾거나 다른 조건을 골라 보세요.
    </EmptyState>
  );

  return (
    <Card>
      <Row>
        <SearchBox
          label="청약·계약 검색"
          placeholder="이름, 초성 또는 번호"
          defaultValue={filter.search}
          onSearch={bind('search').onChange}
        />
        <SelectField
          label="상태"
          hideLabel
          placeholder="모든 상태"
          options={optionsOf(CONTRACT_STATUS_NAMES)}
          {...bind('status')}
          onClear={clear('status')}
        />
        <SelectField
          label="상품"
          hideLabel
          placeholder="모든 상품"
          options={products}
          {...bind('product')}
          onClear={clear('product')}
        />
        <Button icon={SlidersHorizontal} aria-expanded={showsMore} onClick={toggleMore}>
          {showsMore ? '상세 조건 해제' : '상세 조건'}
        </Button>
      </Row>
      {showsMore && (
        <Grid min={150}>
          <DateField label="계약일부터" {...bind('contractDateFrom')} />
          <DateField label="계약일까지" {...bind('contractDateTo')} />
          {isAdmin && (
            <SelectField
              label="담당"
              placeholder="모든 담당자"
              options={agents}
              {...bind('agentId')}
              onClear={clear('agentId')}
            />
          )}
          <SelectField label="정렬" options={optionsOf(ORDER_LABELS)} {...bind('order')} />
        </Grid>
      )}
      <ContractTable
        filter={filter}
        order={order}
        forReview={forReview}
        empty={isNarrowed ? noMatch : empty}
      />
    </Card>
  );
}

/** Search, filters and pages. A link may preset `?status=` and `?product=`. */
export function ContractBrowser(props: ContractBrowserProps): ReactNode {
  const query = useSearchParams();
  return <Browser key={String(query)} query={query} {...props} />;
}
