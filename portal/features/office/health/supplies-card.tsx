import Link from 'next/link';
import type { ReactNode } from 'react';
import { Badge, Card, type Column, DataTable } from '@/ui';
import { formatDate } from '@shared/format';
import type { OperationsHealthQuery } from '@shared/generated/graphql';

type Supply = OperationsHealthQuery['operationsHealth']['supplies'][number];

const TONES = { ENOUGH: 'success', DUE_SOON: 'warning', OVERDUE: 'danger' } as const;

const KINDS = {
  DECLARED_RATE: { href: '/admin/rates', unit: '적용분' },
  INDEX_CLOSES: { href: '/admin/market', unit: '종가' },
  INDEX_TERMS: { href: '/admin/market', unit: '시작분' },
};

function timeLeft(days: number): string {
  if (days === 0) return '오늘까지';
  return days > 0 ? `${days}일 남음` : `${-days}일 지남`;
}

const COLUMNS: Column<Supply>[] = [
  {
    header: '자료',
    wrap: true,
    cell: ({ kind, name }) => (
      <Link href={KINDS[kind].href} prefetch={false}>
        {name}
      </Link>
    ),
  },
  {
    header: '다음에 입력할 것',
    cell: ({ kind, missingFrom }) => `${formatDate(missingFrom)} ${KINDS[kind].unit}`,
  },
  { header: '기한', cell: ({ dueOn }) => formatDate(dueOn) },
  {
    header: '남은 기간',
    cell: ({ state, daysLeft }) => <Badge tone={TONES[state]}>{timeLeft(daysLeft)}</Badge>,
  },
];

export function SuppliesCard({ supplies }: { supplies: Supply[] }): ReactNode {
  return (
    <Card
      title="입력 기한"
      description="공시이율이 없으면 직전 이율이 그대로 적용되고, 종가나 조건 공지가 없으면 주가지수연동 계약을 평가할 수 없습니다."
    >
      <DataTable caption="자료별 입력 기한" phone="cards" rows={supplies} columns={COLUMNS} />
    </Card>
  );
}
