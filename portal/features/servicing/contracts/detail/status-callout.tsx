import type { ReactNode } from 'react';
import { Callout, type Tone } from '@/ui';
import type { ContractStatus } from '@shared/contract-status';
import styles from '../contracts.module.css';
import type { ContractDetails } from './contract-query';

const CALLOUTS: Partial<Record<ContractStatus, { tone: Tone; title: string; text?: string }>> = {
  APPLIED: {
    tone: 'info',
    title: '심사를 기다리고 있습니다',
    text: '승인되면 증권번호와 보험증권이 나옵니다.',
  },
  RETURNED: { tone: 'warning', title: '심사자가 보완을 요청했습니다' },
  REJECTED: { tone: 'danger', title: '인수가 거절된 청약입니다' },
  WITHDRAWN: { tone: 'neutral', title: '취하한 청약입니다' },
};

/** Where an application stands, and why. Nothing for an issued contract. */
export function StatusCallout({
  status,
  statusReason,
}: Pick<ContractDetails, 'status' | 'statusReason'>): ReactNode {
  const callout = CALLOUTS[status];
  const text = statusReason ?? callout?.text;
  return (
    callout && (
      <Callout tone={callout.tone} title={callout.title}>
        {text && <p className={styles.note}>{text}</p>}
      </Callout>
    )
  );
}
