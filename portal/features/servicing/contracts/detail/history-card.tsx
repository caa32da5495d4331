import type { ReactNode } from 'react';
import { Card, Muted } from '@/ui';
import { formatInstant } from '@shared/instants';
import styles from '../contracts.module.css';
import type { ContractDetails } from './contract-query';

/** A step may take effect on another day than it was recorded, and then has no time of day. */
function whenOf({ date, at }: ContractDetails['history'][number]): string {
  const recorded = formatInstant(at);
  return recorded.startsWith(date) ? recorded.slice(0, 16) : date;
}

export function HistoryCard({ history }: Pick<ContractDetails, 'history'>): ReactNode {
  return (
    <Card title="처리 이력">
      <ol reversed className={styles.history}>
        {history.toReversed().map((step) => (
          <li key={step.id}>
            <strong>{step.label}</strong>
            <Muted>
              {whenOf(step)} · {step.actor.name}
            </Muted>
            {step.note && <p className={styles.note}>{step.note}</p>}
          </li>
        ))}
      </ol>
    </Card>
  );
}
