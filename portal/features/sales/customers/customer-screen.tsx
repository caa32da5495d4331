'use client';

import { Compass, Pencil, Plus, Trash2 } from 'lucide-react';
import { useParams } from 'next/navigation';
import { type ReactNode, useState } from 'react';
import { DeadEnd } from '@/features/platform/shell/dead-end';
import { SavedQuotesTable } from '@/features/sales/quotes/saved/saved-quotes-table';
import { ContractTable } from '@/features/servicing/contracts/contract-table';
import { graphql, useQuery } from '@/lib/graphql';
import { useSession } from '@/lib/session';
import { Button, Card, DescriptionList, LinkButton, Muted, Page, QueryView } from '@/ui';
import type { CustomerDetailsFragment } from '@shared/generated/graphql';
import { SEX_NAMES } from '@shared/names';
import { formatPhone } from '@shared/phone';
import { AgeChange } from './age-change';
import { CustomerDialog } from './customer-dialog';
import styles from './customers.module.css';
import { EraseDialog } from './erase-dialog';
import { FormsTable } from './forms-table';

const OneCustomer = graphql(`
  query OneCustomer($id: ID!) {
    customer(id: $id) {
      ...CustomerDetails
    }
  }
`);

function DetailsCard({ customer }: { customer: CustomerDetailsFragment }): ReactNode {
  const { isAdmin } = useSession();
  const [dialog, setDialog] = useState<'edit' | 'erase'>();
  const { name, birthDate, sex, phone, memo, insuranceAge, nextAgeChangeDate, owner } = customer;
  const close = (): void => setDialog(undefined);
  return (
    <Card
      title={name}
      actions={
        <>
          <Button size="small" icon={Pencil} onClick={() => setDialog('edit')}>
            수정
          </Button>
          <Button size="small" icon={Trash2} onClick={() => setDialog('erase')}>
            삭제
          </Button>
        </>
      }
    >
      <DescriptionList
        items={[
          { term: '생년월일', value: birthDate },
          { term: '성별', value: sex && SEX_NAMES[sex] },
          { term: '보험나이', value: `${insuranceAge}세` },
          { term: '다음 상령일', value: <AgeChange date={nextAgeChangeDate} /> },
          { term: '연락처', value: phone && <a href={`tel:${phone}`}>{formatPhone(phone)}</a> },
          isAdmin && { term: '담당', value: owner.name },
        ]}
      />
      {memo && <p className={styles.memo}>{memo}</p>}
      {dialog === 'edit' && <CustomerDialog customer={customer} onClose={close} />}
      {dialog === 'erase' && <EraseDialog customer={customer} onClose={close} />}
    </Card>
  );
}

function CustomerPage({ customer }: { customer: CustomerDetailsFragment }): ReactNode {
  const { id: customerId } = customer;
  return (
    <Page
      title="고객 정보"
      back={{ href: '/customers', label: '고객' }}
      actions={
        <>
          <LinkButton icon={Compass} href={`/finder?customerId=${customerId}`}>
            상품 찾기
          </LinkButton>
          <LinkButton variant="primary" icon={Plus} href={`/quotes/new?customerId=${customerId}`}>
            새 설계
          </LinkButton>
        </>
      }
    >
      <DetailsCard customer={customer} />
      <Card title="청약과 계약">
        <ContractTable filter={{ customerId }} empty={<Muted>아직 청약이나 계약이 없습니다.</Muted>} />
      </Card>
      <Card title="저장한 설계">
        <SavedQuotesTable filter={{ customerId }} empty={<Muted>아직 저장한 설계가 없습니다.</Muted>} />
      </Card>
      <Card title="확인서">
        <FormsTable customerId={customerId} />
      </Card>
    </Page>
  );
}

export function CustomerScreen(): ReactNode {
  const { id } = useParams<{ id: string }>();
  return (
    <QueryView query={useQuery(OneCustomer, { id })}>
      {({ customer }) =>
        customer ? (
          <CustomerPage customer={customer} />
        ) : (
          <DeadEnd
            title="고객을 찾을 수 없습니다"
            action={<LinkButton href="/customers">고객 목록으로</LinkButton>}
          />
        )
      }
    </QueryView>
  );
}
