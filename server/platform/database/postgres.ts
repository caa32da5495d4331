import { Client } from 'pg';
import { DataSource, type EntityManager } from 'typeorm';
import type { CommonOptions, Connections } from './connections';
import { isReadOnly } from './failures';
import { runTransaction } from './transaction';
import { createWriteQueue } from './write-queue';

const POOL_SIZE = 10;
const CONNECT_TIMEOUT_MS = 15_000;
/** Kept by the client, since a frozen server enforces no timeout of its own. */
const READ_TIMEOUT_MS = 60_000;
/** Every write shares this advisory lock, so that whoever takes it alone waits for them all and for nothing else. */
const WRITE_GATE = "hashtextextended('writes', 0)";

export function describePostgres(url: string): string {
  const { host, port, database } = new Client(url);
  return `postgres://${host}:${port}/${database}`;
}

export async function postgresHasTable(url: string, table: string): Promise<boolean> {
  const client = new Client({ connectionString: url, connectionTimeoutMillis: CONNECT_TIMEOUT_MS });
  await client.connect();
  try {
    return (await client.query('SELECT 1 WHERE to_regclass($1) IS NOT NULL', [table])).rowCount === 1;
  } finally {
    await client.end();
  }
}

/**
 * Keeps everyone else out of `tables` until the transaction ends. Readers lock tables in any order, so this gives
 * way with a lock timeout well before PostgreSQL would call a deadlock and end one of them.
 */
export async function lockEveryoneOut(db: EntityManager, tables: string): Promise<void> {
  await db.query(`SELECT pg_advisory_xact_lock(${WRITE_GATE})`);
  await db.query(`SET LOCAL lock_timeout = '200ms'; LOCK ${tables}; SET LOCAL lock_timeout TO DEFAULT`);
}

/** A connection that was opened read-only, or to a standby, stays so. It is ended, so that the pool opens another. */
function write<T>(writer: DataSource, work: (db: EntityManager) => Promise<T>): Promise<T> {
  const runner = writer.createQueryRunner();
  return runTransaction(runner, `BEGIN; SELECT pg_advisory_xact_lock_shared(${WRITE_GATE})`, async (db) => {
    try {
      return await work(db);
    } catch (error) {
      if (isReadOnly(error)) await ((await runner.connect()) as Client).end();
      throw error;
    }
  });
}

/** Two pools, so that transactions waiting for a lock can never starve the readers. */
export async function openPostgres(url: string, options: CommonOptions): Promise<Connections> {
  function connect(settings: string, extra = {}): Promise<DataSource> {
    return new DataSource({
      ...options,
      type: 'postgres',
      url,
      applicationName: 'seolgye',
      poolSize: POOL_SIZE,
      connectTimeoutMS: CONNECT_TIMEOUT_MS,
      installExtensions: false,
      // By the system's default, a query to a database that has vanished would wait for two hours.
      extra: { options: settings, keepAlive: true, keepAliveInitialDelayMillis: 10_000, ...extra },
    }).initialize();
  }
  // The second timeout frees the locks of a server that vanished in mid-transaction.
  const writer = await connect('-c lock_timeout=30s -c idle_in_transaction_session_timeout=5min');
  const reader = await connect('-c default_transaction_read_only=on', { query_timeout: READ_TIMEOUT_MS });
  const queue = createWriteQueue(POOL_SIZE);
  return {
    dialect: 'postgres',
    reader: reader.manager,
    transaction: (work, ticket) => queue.run(() => write(writer, work), ticket),
    snapshot: (work) =>
      runTransaction(reader.createQueryRunner(), 'BEGIN ISOLATION LEVEL REPEATABLE READ', work),
    purgeDeleted: async () => true,
    async close() {
      await Promise.all([reader.destroy(), writer.destroy()]);
    },
  };
}
