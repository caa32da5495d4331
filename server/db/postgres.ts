import { DataSource } from 'typeorm';
import type { CommonOptions, Connections } from './database';
import { runTransaction } from './transaction';

/** Two pools, so that transactions waiting for a lock can never starve the readers. */
export async function openPostgres(url: string, options: CommonOptions): Promise<Connections> {
  function connect(settings: string): Promise<DataSource> {
    return new DataSource({
      ...options,
      type: 'postgres',
      url,
      applicationName: 'seolgye',
      poolSize: 10,
      connectTimeoutMS: 15_000,
      installExtensions: false,
      extra: { options: settings, keepAlive: true },
    }).initialize();
  }
  const writer = await connect('-c lock_timeout=30s');
  const reader = await connect('-c default_transaction_read_only=on');
  return {
    dialect: 'postgres',
    reader: reader.manager,
    transaction: (work) => runTransaction(writer.createQueryRunner(), 'BEGIN', work),
    snapshot: (work) =>
      runTransaction(reader.createQueryRunner(), 'BEGIN ISOLATION LEVEL REPEATABLE READ', work),
    async close() {
      await Promise.all([reader.destroy(), writer.destroy()]);
    },
  };
}
