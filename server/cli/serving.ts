import { isPortalBuilt } from '../http/portal';
import { startServer } from '../http/server';
import type { OpenApp } from '../platform';

function stopSignal(): Promise<string> {
  return new Promise((resolve) => {
    process.once('SIGINT', resolve).once('SIGTERM', resolve);
  });
}

/** Serves until SIGINT or SIGTERM, then finishes the work under way. */
export async function serveUntilStopped(
  app: OpenApp,
  { dev, onReady }: { dev?: boolean; onReady(url: string): void },
): Promise<void> {
  const portal = dev ? 'dev' : isPortalBuilt() ? 'built' : 'none';
  if (portal === 'none')
    app.log.warn('The portal is not built, so only the API is served. Run `npm run build`.');
  const stopped = stopSignal();
  const server = await startServer(app, { portal, jobs: true });
  onReady(server.url);
  app.log.info({ signal: await stopped }, 'stopping');
  await server.stop();
}
