import { ApolloServer } from '@apollo/server';
import { unwrapResolverError } from '@apollo/server/errors';
import { expressMiddleware } from '@as-integrations/express5';
import express, { type RequestHandler } from 'express';
import { GraphQLError } from 'graphql';
import { type App, type Context, LIMITS } from '../common';
import { contextFor, refuseCrossOrigin } from './authenticate';
import { toApiError } from './faults';
import { buildApiSchema } from './schema';

export async function startGraphql(app: App): Promise<{ handle: RequestHandler; stop(): Promise<void> }> {
  const apollo = new ApolloServer<Context>({
    schema: buildApiSchema(app.features),
    stopOnTerminationSignals: false,
    includeStacktraceInErrorResponses: false,
    formatError(formatted, error) {
      const cause = unwrapResolverError(error);
      if (cause instanceof GraphQLError) return formatted;
      const { message, extensions } = toApiError(cause, app.log);
      return { ...formatted, message, extensions };
    },
  });
  await apollo.start();
  const parse = express.json({ limit: LIMITS.uploadBodyBytes });
  const execute = expressMiddleware(apollo, {
    context: ({ req, res }) => {
      refuseCrossOrigin(req);
      return contextFor(app, req, res);
    },
  });
  return {
    handle: (request, response, next) =>
      parse(request, response, (error) => (error ? next(error) : execute(request, response, next))),
    stop: () => apollo.stop(),
  };
}
