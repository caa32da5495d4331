import type { DataSourceOptions, EntityManager } from 'typeorm';
import type { Ticket } from '../requests/queue';
import type { Dialect } from './queries';

/** What SQLite and PostgreSQL each provide. */
export interface Connections {
  dialect: Dialect;
  /** Sees committed data only, and cannot write. */
  reader: EntityManager;
  transaction<T>(work: (db: EntityManager) => Promise<T>, ticket?: Ticket): Promise<T>;
  /** Reads one moment's state for as long as `work` takes, without holding up writers. */
  snapshot<T>(work: (db: EntityManager) => Promise<T>): Promise<T>;
  /** Clears what was deleted from the files that this process keeps. False while a long read is in the way. */
  purgeDeleted(): Promise<boolean>;
  close(): Promise<void>;
}

export type CommonOptions = Pick<DataSourceOptions, 'entities' | 'logger' | 'invalidWhereValuesBehavior'>;
