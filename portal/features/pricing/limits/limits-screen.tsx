'use client';

import { type ReactNode, useState } from 'react';
import { shortName } from '@/features/sales/quotes/wording';
import { useQuery } from '@/lib/graphql';
import { Badge, Button, Card, Clause, type Column, DataTable, Muted, Page, QueryView, Row } from '@/ui';
import { LimitsDialog } from './limits-dialog';
import {
  amountName,
  describeLimits,
  filedAges,
  filedAmounts,
  type LimitedPlan,
  PlanLimits,
} from './plan-limits';

function CurrentLimits({ row }: { row: LimitedPlan }): ReactNode {
  const limits = describeLimits(row);
  if (limits.length === 0) return <Muted>없음</Muted>;
  return (
    <Row gap={1}>
      {limits.map((limit) => (
        <Badge key={limit} tone="info">
          {limit}
        </Badge>
      ))}
    </Row>
  );
}

export function LimitsScreen(): ReactNode {
  const query = useQuery(PlanLimits, {});
  const [editing, setEditing] = useState<LimitedPlan>();

  const columns: Column<LimitedPlan>[] = [
    {
      header: '상품',
      wrap: true,
      cell: ({ product, plan }) => (
        <>
          {shortName(product.name)}
          <br />
          <Muted>{plan.name}</Muted>
        </>
      ),
    },
    {
      header: '사업방법서의 범위',
      wrap: true,
      cell: (row) => (
        <>
          {filedAges(row)}
          <br />
          <Muted>
            {amountName(row)} {filedAmounts(row)}
          </Muted>
        </>
      ),
    },
    {
      header: '근거',
      cell: ({ product: { underwritingClause: clause } }) => (clause ? <Clause clause={clause} /> : '–'),
    },
    { header: '회사 기준', wrap: true, cell: (row) => <CurrentLimits row={row} /> },
    {
      header: '설정',
      hideHeader: true,
      numeric: true,
      cell: (row) => (
        <Button
          size="small"
          aria-label={`${shortName(row.product.name)} ${row.plan.name} 설정`}
          onClick={() => setEditing(row)}
        >
          설정
        </Button>
      ),
    },
  ];

  return (
    <Page
      title="계약인수 기준"
      description="사업방법서보다 좁은 가입나이와 가입한도를 정합니다. 새 설계와 청약에 바로 적용되고, 성립한 계약에는 영향이 없습니다."
    >
      <Card>
        <QueryView query={query}>
          {({ products }) => (
            <DataTable
              caption="계약인수 기준"
              phone="cards"
              columns={columns}
              rows={products.flatMap((product) =>
                product.plans.filter(({ forSale }) => forSale).map((plan) => ({ product, plan })),
              )}
            />
          )}
        </QueryView>
      </Card>
      {editing && <LimitsDialog target={editing} onClose={() => setEditing(undefined)} />}
    </Page>
  );
}
