import type { ReactNode } from 'react';
import styles from './sidebar.module.css';

export function Brand(): ReactNode {
  return (
    <span className={styles.brand}>
      <img src="/icon.svg" alt="" width={28} height={28} />
      설계 <small lang="en">Seolgye</small>
    </span>
  );
}
