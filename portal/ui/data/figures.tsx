import clsx from 'clsx';
import type { ReactNode } from 'react';
import { ExampleBadge } from '../feedback/badge';
import styles from './figures.module.css';

export interface Description {
  term: string;
  value: ReactNode;
  example?: boolean;
}

interface DescriptionListProps {
  /** Falsy items are skipped, so that one can be written `condition && { … }`. */
  items: readonly (Description | false | null | undefined | '')[];
  /** Terms above their values in columns, or one line each with the value at the right. */
  layout?: 'grid' | 'rows';
}

export function DescriptionList({ items, layout = 'grid' }: DescriptionListProps): ReactNode {
  return (
    <dl className={styles[layout]}>
      {items.map(
        (item, index) =>
          item && (
            <div key={index}>
              <dt>
                {item.term} {item.example && <ExampleBadge />}
              </dt>
              <dd>{item.value ?? '–'}</dd>
            </div>
          ),
      )}
    </dl>
  );
}

interface FigureTileProps {
  label: string;
  value: ReactNode;
  note?: ReactNode;
  example?: boolean;
  /** The one figure that the screen is about. */
  primary?: boolean;
}

export function FigureTile({ label, value, note, example, primary }: FigureTileProps): ReactNode {
  return (
    <dl className={clsx(styles.tile, primary && styles.primary)}>
      <dt>
        {label} {example && <ExampleBadge />}
      </dt>
      <dd className={styles.value}>{value}</dd>
      {note && <dd className={styles.note}>{note}</dd>}
    </dl>
  );
}

/** Lays tiles out in as many columns as fit. */
export function FigureTiles({ children }: { children: ReactNode }): ReactNode {
  return <div className={styles.tiles}>{children}</div>;
}
