import clsx from 'clsx';
import { CircleAlert, CircleCheck, Info, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { Clause, type Tone } from './badge';
import styles from './feedback.module.css';

const ICONS = {
  neutral: Info,
  info: Info,
  success: CircleCheck,
  warning: TriangleAlert,
  danger: CircleAlert,
};

interface CalloutProps {
  tone?: Tone;
  title?: ReactNode;
  action?: ReactNode;
  children?: ReactNode;
}

export function Callout({ tone = 'info', title, action, children }: CalloutProps): ReactNode {
  const Icon = ICONS[tone];
  return (
    <div className={clsx(styles.callout, styles[tone])} role={tone === 'danger' ? 'alert' : undefined}>
      <Icon size={18} />
      <div className={styles.calloutBody}>
        {title && <strong>{title}</strong>}
        {children && <div>{children}</div>}
      </div>
      {action}
    </div>
  );
}

/** A refusal as GraphQL returns it. */
export interface ShownViolation {
  message: string;
  clause?: string | null;
  field?: string | null;
}

interface ViolationListProps {
  violations: readonly ShownViolation[] | null | undefined;
  title?: string;
}

/** Renders nothing when there are none. */
export function ViolationList({ violations, title }: ViolationListProps): ReactNode {
  if (!violations?.length) return null;
  return (
    <Callout tone="danger" title={title}>
      <ul className={styles.violations}>
        {violations.map(({ message, clause }, index) => (
          <li key={index}>
            {message} <Clause clause={clause} />
          </li>
        ))}
      </ul>
    </Callout>
  );
}
