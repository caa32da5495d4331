import { DataSource } from 'typeorm';
import type { CommonOptions, Connections } from './connections';
import { runTransaction } from './transaction';
import { createWriteQueue } from './write-queue';

const POOL_SIZE = 10;
/** Two pools, so that transactions waiting for a lock can never starve the readers. */
export async function openPostgres(url: string, options: CommonOptions): Promise<Connections> {
  function connect(settings: string): Promise<DataSource> {
    return new DataSource({
      ...options,
      type: 'postgres',
      url,
      applicationName: 'seolgye',
      poolSize: POOL_SIZE,
      connectTimeoutMS: 15_000,
      installExtensions: false,
      // By the system's default, a query to a database that has vanished would wait for two hours.
      extra: { options: settings, keepAlive: true, keepAliveInitialDelayMillis: 10_000 },
    }).initialize();
  }
  // The second timeout frees the locks of a server that vanished in mid-transaction.
  const writer = await connect('-c lock_timeout=30s -c idle_in_transaction_session_timeout=5min');
  const reader = await connect('-c default_transaction_read_only=on');
  const queue = createWriteQueue(POOL_SIZE);
  return {
    dialect: 'postgres',
    reader: reader.manager,
    transaction: (work, ticket) =>
      queue.run(() => runTransaction(writer.createQueryRunner(), 'BEGIN', work), ticket),
    snapshot: (work) =>
      runTransaction(reader.createQueryRunner(), 'BEGIN ISOLATION LEVEL REPEATABLE READ', work),
    async close() {
      await Promise.all([reader.destroy(), writer.destroy()]);
    },
  };
}
