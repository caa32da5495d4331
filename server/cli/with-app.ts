import { openApp } from '../common/app';
import { readConfig, type Settings } from '../common/config';
import { type Context, systemContext } from '../common/context';

/** Opens and migrates the database, runs a command as the system, and closes. `settings` override the environment. */
export async function withApp<T>(work: (ctx: Context) => Promise<T>, settings: Settings = {}): Promise<T> {
  const app = await openApp(readConfig(process.env, settings));
  try {
    return await work(systemContext(app));
  } finally {
    await app.close();
  }
}
