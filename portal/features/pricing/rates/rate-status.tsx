'use client';

import type { ReactNode } from 'react';
import { useSession } from '@/lib/session';
import { Badge } from '@/ui';
import type { LocalDate } from '@shared/dates';
import type { Series } from './series';

interface RateStatusProps {
  series: Series;
  rate: { effectiveFrom: LocalDate; isCorrected?: boolean };
}

export function RateStatus({ series, rate }: RateStatusProps): ReactNode {
  const { today } = useSession();
  if (rate.isCorrected) return <Badge>정정됨</Badge>;
  if (rate.effectiveFrom > today) return <Badge tone="info">적용 예정</Badge>;
  return rate.effectiveFrom === series.inForce.effectiveFrom ? (
    <Badge tone="success">적용 중</Badge>
  ) : (
    '지난 이율'
  );
}
