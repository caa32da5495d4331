import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { FEATURES } from '../features';
import { holdsRecords } from '../office/backup/backup';
import { openApp, type OpenApp } from '../platform/app/open-app';
import { type Context, systemContext } from '../platform/context/context';
import { databaseExists, describeDatabase } from '../platform/database/database';
import { type Config, readConfig, type Settings } from '../platform/process/config';
import { createLogger } from '../platform/process/log';
import { refuseFutureDate } from '../servicing/cycle/live-book';
import { invocation } from './invocation';

type Work<T> = (ctx: Context, app: OpenApp) => Promise<T>;

function announce(url: string): void {
  const database = describeDatabase(url);
  // A server's standard error is JSON lines.
  if (invocation.serves) createLogger('info').info({ database }, 'database opened');
  else console.error(`Database: ${database}`);
}

async function run<T>(config: Config, work: Work<T>): Promise<T> {
  const app = await openApp(config, FEATURES);
  try {
    return await work(systemContext(app), app);
  } finally {
    await app.close();
  }
}

async function runOnScratch<T>(config: Config, work: Work<T>): Promise<T> {
  const folder = await mkdtemp(path.join(tmpdir(), 'seolgye-'));
  try {
    return await run({ ...config, DATABASE_URL: `sqlite:${path.join(folder, 'scratch.sqlite')}` }, work);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

/**
 * Opens and migrates the database, says which it is, runs a command as the system, and closes.
 * `settings` override the environment.
 */
export async function withApp<T>(work: Work<T>, settings: Settings = {}): Promise<T> {
  const config = readConfig(process.env, invocation.settings, settings);
  const url = config.DATABASE_URL;
  if (invocation.withoutDatabase === 'create' || (await databaseExists(url))) {
    return run(config, async (ctx, app) => {
      announce(url);
      // Earlier versions left an empty database wherever a command ran without DATABASE_URL.
      if (invocation.withoutDatabase === 'refuse' && !process.env.DATABASE_URL && !(await holdsRecords(ctx)))
        throw new Error('This database holds nothing, and DATABASE_URL is not set. Set it to name yours.');
      await refuseFutureDate(ctx);
      return work(ctx, app);
    });
  }
  const absence = `There is no Seolgye database at ${describeDatabase(url)}`;
  if (invocation.withoutDatabase === 'refuse') throw new Error(`${absence}. Set DATABASE_URL to name yours.`);
  console.error(`${absence}, so this uses the starting basis and no stored data.`);
  return runOnScratch(config, work);
}
