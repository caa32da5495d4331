import clsx from 'clsx';
import type { CSSProperties, ReactNode } from 'react';
import styles from './stack.module.css';

interface Props {
  /** A step of the spacing scale, from 4px to 32px. */
  gap?: 1 | 2 | 3 | 4 | 5 | 6;
  className?: string;
  children: ReactNode;
}

export function Stack({ gap = 4, className, children }: Props): ReactNode {
  return (
    <div className={clsx(styles.stack, className)} style={{ gap: `var(--space-${gap})` }}>
      {children}
    </div>
  );
}

type RowProps = Props & { justify?: CSSProperties['justifyContent']; align?: CSSProperties['alignItems'] };

/** Side by side, wrapping when there is no room. */
export function Row({ gap = 2, justify, align = 'center', className, children }: RowProps): ReactNode {
  const style = { gap: `var(--space-${gap})`, justifyContent: justify, alignItems: align };
  return (
    <div className={clsx(styles.row, className)} style={style}>
      {children}
    </div>
  );
}

/** As many equal columns of at least `min` pixels as fit. */
export function Grid({ gap = 4, min = 220, className, children }: Props & { min?: number }): ReactNode {
  const gridTemplateColumns = `repeat(auto-fit, minmax(min(${min}px, 100%), 1fr))`;
  return (
    <div className={clsx(styles.grid, className)} style={{ gap: `var(--space-${gap})`, gridTemplateColumns }}>
      {children}
    </div>
  );
}

interface SplitProps {
  aside: ReactNode;
  /** Keeps the narrow column in view. Only for one that is shorter than the screen. */
  stickyAside?: boolean;
  children: ReactNode;
}

/** A narrow column of inputs beside a wide one of results; stacked where there is no room. */
export function Split({ aside, stickyAside, children }: SplitProps): ReactNode {
  return (
    <div className={styles.split}>
      <Stack className={clsx(stickyAside && styles.sticky)}>{aside}</Stack>
      <Stack>{children}</Stack>
    </div>
  );
}

/** Small secondary text. */
export function Muted({ children }: { children: ReactNode }): ReactNode {
  return <span className={styles.muted}>{children}</span>;
}
