import { FEATURES } from '../features';
import { openApp, type OpenApp } from '../platform/app/open-app';
import { type Context, systemContext } from '../platform/context/context';
import { readConfig, type Settings } from '../platform/process/config';

/** Opens and migrates the database, runs a command as the system, and closes. `settings` override the environment. */
export async function withApp<T>(
  work: (ctx: Context, app: OpenApp) => Promise<T>,
  settings: Settings = {},
): Promise<T> {
  const app = await openApp(readConfig(process.env, settings), FEATURES);
  try {
    return await work(systemContext(app), app);
  } finally {
    await app.close();
  }
}
