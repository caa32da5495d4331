'use client';

import Link from 'next/link';
import type { ReactNode } from 'react';
import { shortName } from '@/features/sales/quotes/wording';
import { graphql, useQuery } from '@/lib/graphql';
import { Card, type Column, DataTable, EmptyState, LinkButton, Page, QueryView } from '@/ui';
import { formatNumber, formatWon } from '@shared/format';
import type { BookOverviewQuery } from '@shared/generated/graphql';
import { QueueTiles } from './review/queue-tiles';
import { ContractStatusBadge } from './status-badge';

const BookOverview = graphql(`
  query BookOverview {
    bookOverview {
      groups {
        productCode
        productName
        status
        count
        monthlyPremium
        singlePremium
        sumInsured
      }
      byStatus {
        status
        count
        monthlyPremium
        singlePremium
        sumInsured
      }
      running {
        count
        monthlyPremium
        singlePremium
        sumInsured
      }
    }
  }
`);

type Overview = BookOverviewQuery['bookOverview'];
type Totals = Overview['running'];

const AMOUNTS = [
  ['monthlyPremium', '월납 보험료'],
  ['singlePremium', '일시납 보험료'],
  ['sumInsured', '보험가입금액'],
] as const;

function totalColumns<Row extends Totals>(queryOf: (row: Row) => string, total?: Totals): Column<Row>[] {
  return [
    {
      header: '건수',
      numeric: true,
      cell: (row) => (
        <Link href={`/contracts?${queryOf(row)}`} prefetch={false}>
          {formatNumber(row.count)}건
        </Link>
      ),
      footer: total && `${formatNumber(total.count)}건`,
    },
    ...AMOUNTS.map(([key, header]): Column<Row> => ({
      header,
      numeric: true,
      cell: (row) => (row[key] === '0' ? '–' : formatWon(row[key])),
      footer: total && formatWon(total[key]),
    })),
  ];
}

function Book({ groups, byStatus, running }: Overview): ReactNode {
  if (groups.length === 0) {
    return (
      <Card>
        <EmptyState title="아직 청약이나 계약이 없습니다">
          청약이 접수되면 상품과 상태별로 집계합니다.
        </EmptyState>
      </Card>
    );
  }
  return (
    <>
      <Card
        title="상태별"
        description="월납 보험료는 약정한 1회 보험료의 합계이며, 납입이 끝난 계약도 포함합니다. 보유계약은 유지 중이거나 연금을 지급하는 계약입니다."
      >
        <DataTable<Overview['byStatus'][number]>
          caption="상태별 현황"
          rows={byStatus}
          columns={[
            {
              header: '상태',
              cell: ({ status }) => <ContractStatusBadge status={status} />,
              footer: '보유계약 합계',
            },
            ...totalColumns<Overview['byStatus'][number]>(({ status }) => `status=${status}`, running),
          ]}
        />
      </Card>
      <Card title="상품별">
        <DataTable<Overview['groups'][number]>
          caption="상품별 현황"
          phone="cards"
          rows={groups}
          columns={[
            { header: '상품', wrap: true, cell: ({ productName }) => shortName(productName) },
            { header: '상태', cell: ({ status }) => <ContractStatusBadge status={status} /> },
            ...totalColumns<Overview['groups'][number]>(
              ({ status, productCode }) => `status=${status}&product=${productCode}`,
            ),
          ]}
        />
      </Card>
    </>
  );
}

export function OverviewScreen(): ReactNode {
  const query = useQuery(BookOverview, {});
  return (
    <Page
      title="계약 현황"
      description="전체 청약과 계약의 건수와 금액입니다. 건수를 누르면 목록으로 이동합니다."
    >
      <Card
        title="청약 심사"
        actions={
          <LinkButton href="/admin/review" size="small">
            심사하러 가기
          </LinkButton>
        }
      >
        <QueueTiles />
      </Card>
      <QueryView query={query}>{({ bookOverview }) => <Book {...bookOverview} />}</QueryView>
    </Page>
  );
}
