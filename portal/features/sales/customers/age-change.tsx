import type { ReactNode } from 'react';
import { useSession } from '@/lib/session';
import { Badge } from '@/ui';
import { daysBetween, type LocalDate } from '@shared/dates';

const SOON_DAYS = 30;

/** A 상령일, flagged when it is near. */
export function AgeChange({ date }: { date: LocalDate }): ReactNode {
  const daysLeft = daysBetween(useSession().today, date);
  return (
    <>
      {date} {daysLeft > 0 && daysLeft <= SOON_DAYS && <Badge tone="danger">{daysLeft}일 남음</Badge>}
    </>
  );
}
