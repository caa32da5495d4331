import { CircleAlert, CircleCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { Clause, Muted } from '@/ui';
import type { RuleCheckFragment } from '@shared/generated/graphql';
import styles from './contracts.module.css';

export function CheckList({ checks }: { checks: RuleCheckFragment[] }): ReactNode {
  return (
    <ul className={styles.checks}>
      {checks.map(({ kind, title, finding, violations }) => (
        <li key={kind} data-passed={violations.length === 0}>
          {violations.length === 0 ? (
            <CircleCheck size={18} role="img" aria-label="충족" />
          ) : (
            <CircleAlert size={18} role="img" aria-label="미충족" />
          )}
          <div>
            <strong>{title}</strong>
            {violations.length === 0 && <Muted>{finding}</Muted>}
            {violations.map(({ message, clause }) => (
              <p key={message}>
                {message} <Clause clause={clause} />
              </p>
            ))}
          </div>
        </li>
      ))}
    </ul>
  );
}
