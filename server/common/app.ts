import { type Database, openDatabase } from '../db/database';
import { migrate } from '../db/migrate';
import { Clock } from './clock';
import type { Config } from './config';
import { systemContext } from './context';
import { discoverFeatures, type Feature } from './feature';
import { refreshGeneration } from './generation';
import { createLogger, type Logger } from './log';

/** What a process holds for its whole life. */
export interface App {
  config: Config;
  clock: Clock;
  log: Logger;
  features: Feature[];
  database: Database;
  close(): Promise<void>;
}

/** Connects and migrates, so that an empty database is ready for use. */
export async function openApp(
  config: Config,
  {
    features = discoverFeatures(),
    log = createLogger(config.LOG_LEVEL),
  }: Partial<Pick<App, 'features' | 'log'>> = {},
): Promise<App> {
  const entities = features.flatMap((feature) => feature.entities ?? []);
  const database = await openDatabase(config.DATABASE_URL, entities);
  const app: App = {
    config,
    clock: new Clock(config.SEOLGYE_TODAY),
    log,
    features,
    database,
    async close() {
      for (const feature of features) await feature.close?.(app);
      await database.close();
    },
  };
  try {
    await migrate(database);
    await refreshGeneration(systemContext(app));
    for (const feature of features) await feature.prepare?.(systemContext(app));
  } catch (error) {
    await app.close();
    throw error;
  }
  return app;
}
