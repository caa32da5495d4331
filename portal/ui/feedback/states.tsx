import { CloudAlert, Inbox, type LucideIcon, RotateCw } from 'lucide-react';
import type { ReactNode } from 'react';
import { messageOf } from '@/lib/graphql/client';
import type { QueryState } from '@/lib/graphql/queries';
import { Button } from '../button';
import { Callout } from './callout';
import styles from './states.module.css';

export function Loading({ label = '불러오는 중입니다' }: { label?: string }): ReactNode {
  return (
    <div role="status" aria-busy="true" className={styles.loading}>
      <span className="visually-hidden">{label}</span>
      <i />
      <i />
      <i />
    </div>
  );
}

interface EmptyStateProps {
  title: string;
  icon?: LucideIcon;
  action?: ReactNode;
  /** What the user can do about it. */
  children?: ReactNode;
}

export function EmptyState({ title, icon: Icon = Inbox, action, children }: EmptyStateProps): ReactNode {
  return (
    <div className={styles.empty}>
      <span className={styles.icon}>
        <Icon size={24} />
      </span>
      <strong>{title}</strong>
      {children && <p>{children}</p>}
      {action && <div className={styles.action}>{action}</div>}
    </div>
  );
}

export function ErrorState({ error, onRetry }: { error: unknown; onRetry?: () => void }): ReactNode {
  const retry = onRetry && (
    <Button icon={RotateCw} onClick={onRetry}>
      다시 시도
    </Button>
  );
  return (
    <div role="alert">
      <EmptyState title="불러오지 못했습니다" icon={CloudAlert} action={retry}>
        {messageOf(error)}
      </EmptyState>
    </div>
  );
}

interface QueryViewProps<Data> {
  query: QueryState<Data> & { isStale?: boolean };
  children: (data: Data) => ReactNode;
}

/** A query's loading state, its error with a retry, or its data, dimmed while it is stale. */
export function QueryView<Data>({ query, children }: QueryViewProps<Data>): ReactNode {
  if (query.data === undefined) {
    return query.error ? <ErrorState error={query.error} onRetry={query.reload} /> : <Loading />;
  }
  return (
    <div className={styles.result} aria-busy={query.isStale}>
      {query.error && (
        // A failed refresh leaves the screen mounted, so that a half-filled form on it survives.
        <Callout
          tone="danger"
          title="최신 내용을 불러오지 못했습니다"
          action={
            <Button size="small" onClick={query.reload}>
              다시 시도
            </Button>
          }
        >
          {messageOf(query.error)}
        </Callout>
      )}
      {children(query.data)}
    </div>
  );
}
