import { existsSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import sqlite3 from 'sqlite3';
import { DataSource, type EntityManager, type QueryRunner } from 'typeorm';
import type { SqliteDriver } from 'typeorm/driver/sqlite/SqliteDriver';
import { SqliteQueryRunner } from 'typeorm/driver/sqlite/SqliteQueryRunner';
import type { CommonOptions, Connections } from './connections';
import { keepPrivate } from './sqlite-files';
import { runTransaction } from './transaction';
import { createWriteQueue } from './write-queue';

const BUSY_TIMEOUT_MS = 30_000;
/** A checkpoint holds up every writer for as long as it waits for readers. */
const CHECKPOINT_PATIENCE_MS = 100;
/** With the writer, as many as Node has threads for them. */
const READERS = 3;

function connect(file: string, options: CommonOptions): Promise<DataSource> {
  return new DataSource({
    ...options,
    type: 'sqlite',
    database: file,
    busyTimeout: BUSY_TIMEOUT_MS,
    // TypeORM would switch on the driver's verbose mode, which takes a stack trace for every statement.
    driver: { verbose: () => sqlite3 },
  }).initialize();
}

export async function sqliteHasTable(file: string, table: string): Promise<boolean> {
  if (!existsSync(file)) return false;
  const source = await connect(file, {});
  try {
    return (await source.query<unknown[]>('SELECT 1 FROM sqlite_master WHERE name = ?', [table])).length > 0;
  } finally {
    await source.destroy();
  }
}

/** The log keeps old versions of pages until it is cut short, and the file keeps them until a checkpoint. */
async function emptyWriteAheadLog(writer: DataSource): Promise<boolean> {
  await writer.query(`PRAGMA busy_timeout = ${CHECKPOINT_PATIENCE_MS}`);
  try {
    const [result] = await writer.query<{ busy: number }[]>('PRAGMA wal_checkpoint(TRUNCATE)');
    return result?.busy === 0;
  } finally {
    await writer.query(`PRAGMA busy_timeout = ${BUSY_TIMEOUT_MS}`);
  }
}

/** Changing the journal mode ignores the busy timeout, so two first starts can collide. */
async function enableWriteAheadLog(source: DataSource, attemptsLeft = 100): Promise<void> {
  try {
    await source.query('PRAGMA journal_mode = WAL');
  } catch (error) {
    if (attemptsLeft === 0 || !String(error).includes('SQLITE_BUSY')) throw error;
    await sleep(50);
    await enableWriteAheadLog(source, attemptsLeft - 1);
  }
}

/** TypeORM would hand every transaction the same runner. */
function freshRunner(source: DataSource): QueryRunner {
  const runner = new SqliteQueryRunner(source.driver as SqliteDriver);
  return Object.assign(runner, { manager: source.createEntityManager(runner) });
}

async function connectReader(file: string, options: CommonOptions): Promise<DataSource> {
  const reader = await connect(file, options);
  await reader.query('PRAGMA query_only = ON');
  return reader;
}

/** Gives each statement an idle connection. On a shared one, a slow search would hold up every other request. */
function pooled(readers: [DataSource, ...DataSource[]]): EntityManager {
  const idle = readers.map(freshRunner);
  const waiting: ((runner: QueryRunner) => void)[] = [];

  async function query(...statement: Parameters<QueryRunner['query']>): Promise<unknown> {
    const runner = idle.pop() ?? (await new Promise<QueryRunner>((resolve) => waiting.push(resolve)));
    try {
      return await runner.query(...statement);
    } finally {
      const next = waiting.shift();
      if (next) next(runner);
      else idle.push(runner);
    }
  }

  return Object.assign(freshRunner(readers[0]), { query }).manager;
}

/** Writes queue for one connection and reads use others: see docs/decisions/queued-writes.md. */
export async function openSqlite(file: string, options: CommonOptions): Promise<Connections> {
  keepPrivate(file);
  const writer = await connect(file, options);
  await enableWriteAheadLog(writer);
  await writer.query('PRAGMA synchronous = FULL');
  // An erased customer must not linger in the file's free pages.
  await writer.query('PRAGMA secure_delete = ON');
  const readers: [DataSource, ...DataSource[]] = [await connectReader(file, options)];
  while (readers.length < READERS) readers.push(await connectReader(file, options));
  const queue = createWriteQueue(1);
  return {
    dialect: 'sqlite',
    reader: pooled(readers),
    transaction: (work, ticket) =>
      queue.run(() => runTransaction(freshRunner(writer), 'BEGIN IMMEDIATE', work), ticket),
    async snapshot(work) {
      const own = await connect(file, options);
      return runTransaction(freshRunner(own), 'BEGIN', work).finally(() => own.destroy());
    },
    purgeDeleted: () => queue.run(() => emptyWriteAheadLog(writer)),
    async close() {
      for (const reader of readers) await reader.destroy();
      await queue.run(() => writer.destroy());
    },
  };
}
