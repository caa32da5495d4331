import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import express, { type RequestHandler } from 'express';
import { type OpenApp, notFound, type Route } from '../platform';
import { startJobs } from '../platform/app/jobs';
import { contextFor, requireGrant } from './authenticate';
import { databaseUnavailable, replyWithError } from './faults';
import { startGraphql } from './graphql';
import { metricsRoute } from './metrics';
import { observeRequests } from './observe';
import { type PortalMode, startPortal } from './portal';
import { securityHeaders } from './security-headers';

const SHUTDOWN_GRACE_MS = 10_000;
const CATCH_UP_MS = 3_000;
const HEALTH_PATIENCE_MS = 2_000;

export interface RunningServer {
  url: string;
  /** Takes no more requests, and waits for those under way and for the jobs. It leaves the app open. */
  stop(): Promise<void>;
}

export function routesOf({ features }: Pick<OpenApp, 'features'>): Route[] {
  return [metricsRoute, ...features.flatMap((feature) => feature.routes ?? [])];
}

function guarded(app: OpenApp, route: Route): RequestHandler<Record<string, string>> {
  return async (request, response) => {
    response.set('Cache-Control', 'no-store');
    const ctx = await contextFor(app, request, response);
    requireGrant(ctx, route.allow);
    await route.handle(ctx, request, response);
  };
}

/** A frozen database neither answers nor fails. */
function pingDatabase({ database }: OpenApp): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const deadline = setTimeout(() => reject(databaseUnavailable()), HEALTH_PATIENCE_MS);
    void database.reader
      .query('SELECT 1 FROM migrations LIMIT 1')
      .then(resolve, reject)
      .finally(() => clearTimeout(deadline));
  });
}

async function drain(server: Server): Promise<void> {
  const closed = new Promise((resolve) => server.close(resolve));
  // A kept-alive connection turns idle only once its last reply is sent.
  const sweep = setInterval(() => server.closeIdleConnections(), 50);
  const deadline = setTimeout(() => server.closeAllConnections(), SHUTDOWN_GRACE_MS);
  await closed;
  clearInterval(sweep);
  clearTimeout(deadline);
}

async function listen(server: Server, { PORT, HOST }: OpenApp['config']): Promise<void> {
  try {
    await once(server.listen(PORT, HOST), 'listening');
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw cause;
    throw new Error(`Port ${PORT} is in use on ${HOST}. Choose another with --port.`, { cause });
  }
}

function urlOf(server: Server): string {
  const { address, family, port } = server.address() as AddressInfo;
  return `http://${family === 'IPv6' ? `[${address}]` : address}:${port}`;
}

export async function startServer(
  app: OpenApp,
  options: { portal: PortalMode; jobs: boolean },
): Promise<RunningServer> {
  const web = express().set('trust proxy', app.config.TRUST_PROXY).set('etag', false).disable('x-powered-by');
  const server = createServer({ keepAliveTimeout: 65_000 }, web);
  const graphql = await startGraphql(app);
  const portal =
    options.portal === 'none' ? undefined : await startPortal(options.portal === 'dev', server, app.log);

  let ready: Promise<unknown> = Promise.resolve();

  web.use(observeRequests(app), securityHeaders(options.portal === 'dev'));
  web.all('/graphql', graphql.handle);
  web.get('/healthz', async (_request, response) => {
    response.set('Cache-Control', 'no-store');
    await ready;
    await pingDatabase(app);
    response.json({ status: 'ok' });
  });
  for (const route of routesOf(app)) web.get(route.path, guarded(app, route));
  web.use(portal?.handle ?? ((_request, _response, next) => next(notFound())));
  web.use(replyWithError(app));

  await listen(server, app.config);
  const jobs = options.jobs ? startJobs(app) : undefined;
  // Lists by status are yesterday's until the first cycle ends, but a large book must not keep the server down.
  if (jobs) ready = Promise.race([jobs.firstRuns, sleep(CATCH_UP_MS, undefined, { ref: false })]);
  await ready;
  return {
    url: urlOf(server),
    async stop() {
      await Promise.all([drain(server), jobs?.stop()]);
      await Promise.all([graphql.stop(), portal?.stop()]);
    },
  };
}
