import type { ReactNode } from 'react';
import { type CashList, useCashCounts } from '@/features/servicing/cash/use-cash-counts';
import { Card, LinkButton, Row } from '@/ui';
import { formatNumber } from '@shared/format';

const LISTS: { key: CashList; label: string; href: string }[] = [
  { key: 'payee', label: '받는 사람 입력', href: '/admin/payouts' },
  { key: 'approval', label: '지급 승인', href: '/admin/payouts?tab=approval' },
  { key: 'transfers', label: '이체', href: '/admin/payouts?tab=transfers' },
  { key: 'held', label: '가수금', href: '/admin/receipts?tab=held' },
  { key: 'recoveries', label: '환수', href: '/admin/payouts?tab=recoveries' },
];

export function CashWork(): ReactNode {
  const counts = useCashCounts();
  const open = LISTS.filter(({ key }) => counts?.[key]);
  if (!counts || open.length === 0) return null;
  return (
    <Card title="처리할 입출금">
      <Row>
        {open.map(({ key, label, href }) => (
          <LinkButton key={key} href={href}>
            {label} {formatNumber(counts[key])}건
          </LinkButton>
        ))}
      </Row>
    </Card>
  );
}
