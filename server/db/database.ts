import { AbstractLogger, type DataSourceOptions, type EntityManager } from 'typeorm';
import { openPostgres } from './postgres';
import type { Dialect } from './queries';
import { openSqlite } from './sqlite';

export interface Connections {
  dialect: Dialect;
  /** Sees committed data only, and cannot write. */
  reader: EntityManager;
  transaction<T>(work: (db: EntityManager) => Promise<T>): Promise<T>;
  /** Reads one moment's state for as long as `work` takes, without holding up writers. */
  snapshot<T>(work: (db: EntityManager) => Promise<T>): Promise<T>;
  close(): Promise<void>;
}

export interface Database extends Connections {
  /** Each is called with the text of every statement, without its parameters. */
  observers: Set<(sql: string) => void>;
}

export type CommonOptions = Pick<DataSourceOptions, 'entities' | 'logger' | 'invalidWhereValuesBehavior'>;

class StatementObserver extends AbstractLogger {
  readonly observers: Database['observers'] = new Set();

  override logQuery(sql: string): void {
    for (const observe of this.observers) observe(sql);
  }

  protected writeLog(): void {
    // TypeORM's own messages carry parameters, which are personal data.
  }
}

export async function openDatabase(url: string, entities: CommonOptions['entities']): Promise<Database> {
  const logger = new StatementObserver();
  const options: CommonOptions = {
    entities,
    logger,
    // By default TypeORM drops such a condition, and the query then matches every row.
    invalidWhereValuesBehavior: { null: 'throw', undefined: 'throw' },
  };
  const file = sqliteFileOf(url);
  const connections = await (file === undefined ? openPostgres(url, options) : openSqlite(file, options));
  return { ...connections, observers: logger.observers };
}

export function sqliteFileOf(url: string): string | undefined {
  return /^sqlite:(?:\/\/)?(.+)$/.exec(url)?.[1];
}
