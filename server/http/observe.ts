import { randomUUID } from 'node:crypto';
import type { Request, RequestHandler, Response } from 'express';
import type { App } from '../platform';
import { metricsOf } from './metrics';

export function requestIdOf(response: Response): string | undefined {
  return response.get('X-Request-Id');
}

function operationOf(request: Request): string | undefined {
  const { query } = (request.body ?? {}) as { query?: unknown };
  return typeof query === 'string'
    ? /\b(?:query|mutation) (\w{1,80})/.exec(query.slice(0, 200))?.[1]
    : undefined;
}

/** Gives each request an id and one log line. The line names the route, never the URL, which may hold a search. */
export function observeRequests(app: App): RequestHandler {
  const { requestSeconds } = metricsOf({ app });
  return (request, response, next) => {
    const stopTimer = requestSeconds.startTimer();
    const requestId = randomUUID();
    response.setHeader('X-Request-Id', requestId);
    response.once('finish', () => {
      const route = (request.route as { path: string } | undefined)?.path ?? 'portal';
      const status = response.statusCode;
      const ms = Math.round(stopTimer({ route, status }) * 10_000) / 10;
      const level = route === 'portal' || route === '/healthz' ? 'debug' : 'info';
      const { callerId } = response.locals;
      app.log[level](
        { requestId, method: request.method, route, operation: operationOf(request), callerId, status, ms },
        'request',
      );
    });
    next();
  };
}
