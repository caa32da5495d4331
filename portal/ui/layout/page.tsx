import clsx from 'clsx';
import { ChevronLeft } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import styles from './page.module.css';
import { Row, Stack } from './stack';

interface PageHeaderProps {
  /** Also the tab's title, which the browser's history keeps. */
  title: string;
  badge?: ReactNode;
  description?: ReactNode;
  back?: { href: string; label: string };
  actions?: ReactNode;
}

function PageHeader({ title, badge, description, back, actions }: PageHeaderProps): ReactNode {
  return (
    <header className={styles.header}>
      <title>{`${title} · 설계`}</title>
      <div className={styles.heading}>
        {back && (
          <Link href={back.href} prefetch={false} className={clsx('screen-only', styles.back)}>
            <ChevronLeft size={16} />
            {back.label}
          </Link>
        )}
        <Row gap={3}>
          <h1>{title}</h1>
          {badge}
        </Row>
        {description && <p className={styles.description}>{description}</p>}
      </div>
      {actions && <Row>{actions}</Row>}
    </header>
  );
}

/** A whole screen: its header, then its cards. */
export function Page({ children, ...header }: PageHeaderProps & { children?: ReactNode }): ReactNode {
  return (
    <Stack>
      <PageHeader {...header} />
      {children}
    </Stack>
  );
}

interface CardProps {
  title?: ReactNode;
  badge?: ReactNode;
  description?: ReactNode;
  actions?: ReactNode;
  className?: string;
  children?: ReactNode;
}

/** Its children are stacked with a gap. */
export function Card({ title, badge, description, actions, className, children }: CardProps): ReactNode {
  return (
    <section className={clsx(styles.card, className)}>
      {(title || actions) && (
        <Row justify="space-between" align="flex-start">
          <div className={styles.heading}>
            <Row>
              {title && <h2>{title}</h2>}
              {badge}
            </Row>
            {description && <p className={styles.description}>{description}</p>}
          </div>
          {actions && <Row>{actions}</Row>}
        </Row>
      )}
      {children}
    </section>
  );
}
