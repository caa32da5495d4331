import clsx from 'clsx';
import type { ReactNode } from 'react';
import styles from './feedback.module.css';

export type Tone = 'neutral' | 'info' | 'success' | 'warning' | 'danger';

export function Badge({ tone = 'neutral', children }: { tone?: Tone; children: ReactNode }): ReactNode {
  return <span className={clsx(styles.badge, styles[tone])}>{children}</span>;
}

/** Marks a figure that rests on our basis rather than the insurer's. */
export function ExampleBadge(): ReactNode {
  return (
    <span
      className={clsx(styles.badge, styles.warning)}
      title="보험회사의 기초율이 아닌 예시 기초율로 계산한 값입니다."
    >
      예시
    </span>
  );
}

/** Cites a clause of the product's 사업방법서. */
export function Clause({ clause }: { clause: string | null | undefined }): ReactNode {
  return clause && <span className={styles.clause}>사업방법서 {clause}</span>;
}
