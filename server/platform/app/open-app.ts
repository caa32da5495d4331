import { setFlagsFromString } from 'node:v8';
import { type App, systemContext } from '../context/context';
import { refreshGeneration } from '../context/generation';
import { openDatabase } from '../database/database';
import { migrate } from '../database/migrate';
import { Clock } from '../process/clock';
import type { Config } from '../process/config';
import { createLogger, type Logger } from '../process/log';
import type { Feature } from './feature';

/** An app as the ways in see it. A service sees only the `App` in its context. */
export interface OpenApp extends App {
  features: readonly Feature[];
  close(): Promise<void>;
}

/** Connects and migrates, so that an empty database is ready for use. */
export async function openApp(
  config: Config,
  features: readonly Feature[],
  log: Logger = createLogger(config.LOG_LEVEL),
): Promise<OpenApp> {
  // On a large machine V8 lets the heap grow to four times what is live, which doubles the process's memory.
  setFlagsFromString('--heap-growing-percent=30');
  const entities = features.flatMap((feature) => feature.entities ?? []);
  const database = await openDatabase(config.DATABASE_URL, entities);
  const app: OpenApp = {
    config,
    clock: new Clock(config.SEOLGYE_TODAY),
    log,
    features,
    listeners: features.flatMap((feature) => feature.listeners ?? []),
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
