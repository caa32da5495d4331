import type { ReactNode } from 'react';
import { Badge, type Tone } from '@/ui';
import { CONTRACT_STATUS_NAMES, type ContractStatus } from '@shared/contract-status';

const TONES: Partial<Record<ContractStatus, Tone>> = {
  APPLIED: 'info',
  RETURNED: 'warning',
  REJECTED: 'danger',
  IN_FORCE: 'success',
  IN_ANNUITY: 'success',
  LAPSED: 'danger',
};

export function ContractStatusBadge({ status }: { status: ContractStatus }): ReactNode {
  return <Badge tone={TONES[status]}>{CONTRACT_STATUS_NAMES[status]}</Badge>;
}
