import path from 'node:path';
import { AbstractLogger } from 'typeorm';
import type { CommonOptions, Connections } from './connections';
import { describePostgres, openPostgres, postgresHasTable } from './postgres';
import { openSqlite, sqliteHasTable } from './sqlite';

export interface Database extends Connections {
  /** Each is called with the text of every statement, without its parameters. */
  observers: Set<(sql: string) => void>;
}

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
    // By default `find` drops such a condition and matches every row. A query builder ignores this, and matches none.
    invalidWhereValuesBehavior: { null: 'throw', undefined: 'throw' },
  };
  const file = sqliteFileOf(url);
  const connections = await (file === undefined ? openPostgres(url, options) : openSqlite(file, options));
  return { ...connections, observers: logger.observers };
}

/** Whether Seolgye has ever been run on it. Asking creates nothing. */
export function databaseExists(url: string): Promise<boolean> {
  const file = sqliteFileOf(url);
  return file === undefined ? postgresHasTable(url, 'migrations') : sqliteHasTable(file, 'migrations');
}

/** Where the URL leads, with no password or other parameter. */
export function describeDatabase(url: string): string {
  const file = sqliteFileOf(url);
  return file === undefined ? describePostgres(url) : `sqlite:${path.resolve(file)}`;
}

function sqliteFileOf(url: string): string | undefined {
  return /^sqlite:(?:\/\/)?(.+)$/.exec(url)?.[1];
}
