import { existsSync } from 'node:fs';
import { Server } from 'node:http';
import { createRequire } from 'node:module';
import path from 'node:path';
import type { RequestHandler } from 'express';
import type createNextServer from 'next';
import { PACKAGE_ROOT } from '../platform';
import type { Logger } from '../platform/process/log';

export type PortalMode = 'built' | 'dev' | 'none';

const PORTAL_FOLDER = path.join(PACKAGE_ROOT, 'portal');

export function isPortalBuilt(): boolean {
  return existsSync(path.join(PORTAL_FOLDER, '.next', 'BUILD_ID'));
}

/** Next's own listeners print an error whole, and a failed query's holds its parameters. */
function logStrayErrors(log: Logger): void {
  for (const event of ['uncaughtException', 'unhandledRejection']) {
    process.removeAllListeners(event);
    process.on(event, (err: unknown) => log.error({ err }, event));
  }
}

/** Next answers a bare 500 to a path that is not UTF-8. It names no page, so it gets the page that says so. */
function isDecodable(pathname: string): boolean {
  try {
    decodeURIComponent(pathname);
    return true;
  } catch {
    return false;
  }
}

export async function startPortal(
  dev: boolean,
  server: Server,
  log: Logger,
): Promise<{ handle: RequestHandler; stop(): Promise<void> }> {
  process.env.NEXT_TELEMETRY_DISABLED = '1';
  // Loaded here because it is slow, and only `serve` needs it.
  const next = createRequire(__filename)('next') as typeof createNextServer;
  // Next takes over its server's Upgrade requests and answers only those for hot reloading. Java's client
  // offers an upgrade to HTTP/2 with every request, so a built portal gets a server that never listens.
  const httpServer = dev ? server : new Server();
  const portal = next({ dev, dir: PORTAL_FOLDER, httpServer, quiet: !dev });
  await portal.prepare();
  if (!dev) logStrayErrors(log);
  const render = portal.getRequestHandler();
  const handle: RequestHandler = (request, response) => {
    if (!isDecodable(request.path)) request.url = '/no-such-page';
    return render(request, response);
  };
  return { handle, stop: () => portal.close() };
}
