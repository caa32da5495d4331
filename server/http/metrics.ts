import { collectDefaultMetrics, Counter, Histogram, Registry } from 'prom-client';
import { healthGauges } from '../office/health/gauges';
import { untilClose, type Route } from '../platform';

export const metricsOf = untilClose(() => {
  const registry = new Registry();
  collectDefaultMetrics({ register: registry, eventLoopMonitoringPrecision: 100 });
  return {
    registry,
    requestSeconds: new Histogram({
      name: 'seolgye_http_request_duration_seconds',
      help: 'Time to answer a request.',
      labelNames: ['route', 'status'],
      registers: [registry],
    }),
    graphqlErrors: new Counter({
      name: 'seolgye_graphql_errors_total',
      help: 'Errors in GraphQL replies, by code.',
      labelNames: ['code'],
      registers: [registry],
    }),
  };
});

export const metricsRoute: Route = {
  path: '/metrics',
  allow: ['ADMIN'],
  async handle(ctx, _request, response) {
    const registry = Registry.merge([metricsOf(ctx).registry, await healthGauges(ctx)]);
    response.type(registry.contentType).send(await registry.metrics());
  },
};
