'use client';

import { CircleCheck, Compass, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { graphql, useQuery } from '@/lib/graphql';
import { useSession } from '@/lib/session';
import { Card, EmptyState, FigureTile, Grid, LinkButton, Callout, Page, QueryView } from '@/ui';
import { formatDate, formatNumber } from '@shared/format';
import type { AgendaCountsQuery } from '@shared/generated/graphql';
import { AgeChangesTable } from './age-changes-table';
import { CashWork } from './cash-work';
import { ContractsDueTable } from './contracts-due-table';
import { ReturnedTable, UnsignedFormsTable } from './paperwork-tables';

const AgendaCounts = graphql(`
  query AgendaCounts($isAdmin: Boolean!) {
    agenda {
      returned: returnedApplications(first: 0) {
        totalCount
      }
      unpaid: contractsDue(kind: UNPAID_PREMIUM, first: 0) {
        totalCount
      }
      reductions: contractsDue(kind: REDUCTION_REQUEST, first: 0) {
        totalCount
      }
      unsigned: unsignedForms(first: 0) {
        totalCount
      }
      ages: ageChanges(first: 0) {
        totalCount
      }
      choices: contractsDue(kind: INDEX_CHOICE, first: 0) {
        totalCount
      }
      maturities: contractsDue(kind: MATURITY, first: 0) {
        totalCount
      }
    }
    reviewQueue @include(if: $isAdmin) {
      count
      longestWaitDays
    }
  }
`);

/** The most pressing first. */
const LISTS = [
  { key: 'returned', title: '보완 요청', about: '심사에서 돌아온 청약입니다.', table: <ReturnedTable /> },
  {
    key: 'unpaid',
    title: '보험료 미납',
    about: '납입일이 지난 계약입니다.',
    table: <ContractsDueTable kind="UNPAID_PREMIUM" />,
  },
  {
    key: 'reductions',
    title: '감액 신청',
    about: '신청일부터 30일 안에 승낙 여부를 알려야 합니다.',
    table: <ContractsDueTable kind="REDUCTION_REQUEST" />,
  },
  {
    key: 'unsigned',
    title: '서명 전 확인서',
    about: '최근 30일 안에 저장한 설계입니다.',
    table: <UnsignedFormsTable />,
  },
  {
    key: 'ages',
    title: '상령일',
    about: '30일 안에 보험나이가 오르는 고객입니다.',
    table: <AgeChangesTable />,
  },
  {
    key: 'choices',
    title: '주가지수 선택',
    about: '30일 안에 선택이 마감됩니다. 선택하지 않으면 지금 방식이 이어집니다.',
    table: <ContractsDueTable kind="INDEX_CHOICE" />,
  },
  {
    key: 'maturities',
    title: '만기·연금개시',
    about: '30일 안에 만기가 되거나 연금이 시작됩니다.',
    table: <ContractsDueTable kind="MATURITY" />,
  },
] as const;

function Agenda({ agenda, reviewQueue }: AgendaCountsQuery): ReactNode {
  const pending = LISTS.filter(({ key }) => agenda[key].totalCount > 0);
  const waiting = reviewQueue?.count ?? 0;
  return (
    <>
      {waiting > 0 && (
        <Callout
          title={`심사를 기다리는 청약 ${formatNumber(waiting)}건`}
          action={
            <LinkButton size="small" href="/admin/review">
              심사하기
            </LinkButton>
          }
        >
          {reviewQueue?.longestWaitDays
            ? `가장 오래된 청약은 ${reviewQueue.longestWaitDays}일째 기다리고 있습니다.`
            : '모두 접수한 지 하루가 되지 않았습니다.'}
        </Callout>
      )}
      <Card>
        <Grid min={108} gap={3}>
          {LISTS.map(({ key, title }) => (
            <FigureTile key={key} label={title} value={`${formatNumber(agenda[key].totalCount)}건`} />
          ))}
        </Grid>
        {pending.length === 0 && waiting === 0 && (
          <EmptyState title="지금 챙길 일이 없습니다" icon={CircleCheck}>
            보완 요청, 미납, 다가오는 상령일과 만기가 생기면 여기에 모아 드립니다.
          </EmptyState>
        )}
      </Card>
      {pending.map(({ key, title, about, table }) => (
        <Card key={key} title={title} description={about}>
          {table}
        </Card>
      ))}
    </>
  );
}

export function HomeScreen(): ReactNode {
  const { isAdmin, today } = useSession();
  const query = useQuery(AgendaCounts, { isAdmin });
  return (
    <Page
      title="오늘 할 일"
      description={`${formatDate(today)} · ${isAdmin ? '모든 담당자' : '내 고객'} 기준`}
      actions={
        <>
          <LinkButton icon={Compass} href="/finder">
            맞는 상품 보기
          </LinkButton>
          <LinkButton variant="primary" icon={Plus} href="/quotes/new">
            설계 시작
          </LinkButton>
        </>
      }
    >
      {isAdmin && <CashWork />}
      <QueryView query={query}>{(counts) => <Agenda {...counts} />}</QueryView>
    </Page>
  );
}
