import { UserSearch } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { graphql, usePagedQuery } from '@/lib/graphql';
import { Button, Dialog, EmptyState, PagedTable, SearchBox } from '@/ui';
import type { PickableCustomersQuery } from '@shared/generated/graphql';
import { formatPhone } from '@shared/phone';

const PickableCustomers = graphql(`
  query PickableCustomers($first: Int, $after: String, $search: String) {
    customers(first: $first, after: $after, search: $search) {
      nodes {
        id
        name
        birthDate
        sex
        phone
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

interface CustomerPickerProps {
  onPick: (customer: PickableCustomersQuery['customers']['nodes'][number]) => void;
}

function CustomerSearch({ onPick }: CustomerPickerProps): ReactNode {
  const [search, setSearch] = useState('');
  const query = usePagedQuery(
    PickableCustomers,
    { search: search || undefined },
    (data) => data.customers,
    PAGE_SIZE,
  );
  return (
    <>
      <SearchBox label="고객 검색" placeholder="이름, 초성 또는 연락처" onSearch={setSearch} />
      <PagedTable
        query={query}
        caption="고객"
        phone="scroll"
        rowKey={({ id }) => id}
        empty={
          <EmptyState title="찾는 고객이 없습니다">설계를 저장하면 고객으로 함께 등록됩니다.</EmptyState>
        }
        columns={[
          {
            header: '이름',
            cell: (customer) => (
              <Button variant="quiet" size="small" onClick={() => onPick(customer)}>
                {customer.name}
              </Button>
            ),
          },
          { header: '생년월일', cell: ({ birthDate }) => birthDate },
          { header: '연락처', cell: ({ phone }) => (phone ? formatPhone(phone) : '–') },
        ]}
      />
    </>
  );
}

/** A button that finds someone in the agent's book. */
export function CustomerPicker({ onPick }: CustomerPickerProps): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button icon={UserSearch} onClick={() => setOpen(true)}>
        고객 불러오기
      </Button>
      <Dialog title="고객 불러오기" open={isOpen} onClose={() => setOpen(false)}>
        <CustomerSearch
          onPick={(customer) => {
            setOpen(false);
            onPick(customer);
          }}
        />
      </Dialog>
    </>
  );
}
