import { randomUUID } from 'node:crypto';
import type { RequestHandler, Response } from 'express';
import type { App } from '../common';

export function requestIdOf(response: Response): string | undefined {
  return response.get('X-Request-Id');
}

/** Gives each request an id and one log line. The line names the route, never the URL, which may hold a search. */
export function observeRequests(app: App): RequestHandler {
  return (request, response, next) => {
    const started = performance.now();
    const requestId = randomUUID();
    response.setHeader('X-Request-Id', requestId);
    response.once('finish', () => {
      const route = (request.route as { path: string } | undefined)?.path ?? 'portal';
      const ms = Math.round((performance.now() - started) * 10) / 10;
      const level = route === 'portal' || route === '/healthz' ? 'debug' : 'info';
      app.log[level](
        { requestId, method: request.method, route, status: response.statusCode, ms, ...response.locals },
        'request',
      );
    });
    next();
  };
}
