'use client';

import { SearchX, UserPlus, Users } from 'lucide-react';
import Link from 'next/link';
import { useRouter } from 'next/navigation';
import { type ReactNode, useState } from 'react';
import { graphql, usePagedQuery } from '@/lib/graphql';
import { useSession } from '@/lib/session';
import { useDraft } from '@/lib/use-draft';
import { Button, Card, type Column, EmptyState, Page, PagedTable, SearchBox } from '@/ui';
import type { CustomerDetailsFragment } from '@shared/generated/graphql';
import { SEX_NAMES } from '@shared/names';
import { formatPhone } from '@shared/phone';
import { AgeChange } from './age-change';
import { CustomerDialog } from './customer-dialog';

const CustomerBook = graphql(`
  query CustomerBook($first: Int, $after: String, $search: String) {
    customers(first: $first, after: $after, search: $search) {
      nodes {
        ...CustomerDetails
      }
      totalCount
      pageInfo {
        hasNextPage
        endCursor
      }
    }
  }
`);

const COLUMNS: Column<CustomerDetailsFragment>[] = [
  {
    header: '이름',
    wrap: true,
    cell: ({ id, name }) => (
      <Link href={`/customers/${id}`} prefetch={false}>
        {name}
      </Link>
    ),
  },
  { header: '생년월일', cell: ({ birthDate }) => birthDate },
  { header: '성별', cell: ({ sex }) => (sex ? SEX_NAMES[sex] : '–') },
  { header: '보험나이', cell: ({ insuranceAge }) => `${insuranceAge}세` },
  { header: '다음 상령일', cell: ({ nextAgeChangeDate }) => <AgeChange date={nextAgeChangeDate} /> },
  { header: '연락처', cell: ({ phone }) => (phone ? formatPhone(phone) : '–') },
];

const OWNER: Column<CustomerDetailsFragment> = { header: '담당', cell: ({ owner }) => owner.name };

export function CustomersScreen(): ReactNode {
  const router = useRouter();
  const { isAdmin } = useSession();
  const [search, setSearch] = useDraft('customer-search', '');
  const [isAdding, setAdding] = useState(false);
  const query = usePagedQuery(CustomerBook, { search }, (data) => data.customers);

  const empty = search ? (
    <EmptyState title="찾는 고객이 없습니다" icon={SearchX}>
      이름의 일부, 초성(ㅎㄱㄷ) 또는 연락처 뒷자리로 찾아보세요.
    </EmptyState>
  ) : (
    <EmptyState title="아직 고객이 없습니다" icon={Users}>
      설계를 저장하면 계약자가 고객으로 함께 등록됩니다.
    </EmptyState>
  );

  return (
    <Page
      title="고객"
      description="고객마다 설계, 확인서, 계약을 모아 봅니다."
      actions={
        <Button variant="primary" icon={UserPlus} onClick={() => setAdding(true)}>
          고객 등록
        </Button>
      }
    >
      <Card>
        <SearchBox
          label="고객 검색"
          placeholder="이름, 초성 또는 연락처"
          defaultValue={search}
          onSearch={setSearch}
        />
        <PagedTable
          query={query}
          caption="고객"
          columns={isAdmin ? [...COLUMNS, OWNER] : COLUMNS}
          rowKey={({ id }) => id}
          empty={empty}
        />
      </Card>
      {isAdding && (
        <CustomerDialog onSaved={(id) => router.push(`/customers/${id}`)} onClose={() => setAdding(false)} />
      )}
    </Page>
  );
}
