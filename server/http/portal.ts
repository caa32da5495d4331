import { existsSync } from 'node:fs';
import type { Server } from 'node:http';
import { createRequire } from 'node:module';
import path from 'node:path';
import type { RequestHandler } from 'express';
import type createNextServer from 'next';
import { PACKAGE_ROOT } from '../common';

export type PortalMode = 'built' | 'dev' | 'none';

const PORTAL_FOLDER = path.join(PACKAGE_ROOT, 'portal');

export function isPortalBuilt(): boolean {
  return existsSync(path.join(PORTAL_FOLDER, '.next', 'BUILD_ID'));
}

export async function startPortal(
  dev: boolean,
  httpServer: Server,
): Promise<{ handle: RequestHandler; stop(): Promise<void> }> {
  process.env.NEXT_TELEMETRY_DISABLED = '1';
  // Loaded here because it is slow, and only `serve` needs it.
  const next = createRequire(__filename)('next') as typeof createNextServer;
  const portal = next({ dev, dir: PORTAL_FOLDER, httpServer, quiet: !dev });
  await portal.prepare();
  const handle = portal.getRequestHandler();
  return { handle: (request, response) => handle(request, response), stop: () => portal.close() };
}
