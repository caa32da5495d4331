import { ApolloServer, type ApolloServerPlugin } from '@apollo/server';
import { unwrapResolverError } from '@apollo/server/errors';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import { expressMiddleware } from '@as-integrations/express5';
import type { RequestHandler } from 'express';
import { GraphQLError, type GraphQLFormattedError } from 'graphql';
import { ApiError, type OpenApp, type Context } from '../platform';
import { createAdmission } from './admission';
import { contextFor, refuseCrossOrigin } from './authenticate';
import { createDocumentStore } from './document-store';
import { meterFields } from './execution';
import { toApiError } from './faults';
import { metricsOf } from './metrics';
import { encodeReply } from './reply';
import { limitRequests } from './request-limits';
import { buildApiSchema } from './schema';

const MAX_MESSAGE_LENGTH = 600;

const faults = new WeakMap<object, ApiError>();

/** graphql-js quotes a refused variable whole, and that may be a file. */
function shortened(message: string): string {
  const half = MAX_MESSAGE_LENGTH / 2;
  return message.length > MAX_MESSAGE_LENGTH
    ? `${message.slice(0, half)} … ${message.slice(-half)}`
    : message;
}

function formatError(formatted: GraphQLFormattedError, error: unknown): GraphQLFormattedError {
  const { message, extensions } = faults.get(error as object) ?? formatted;
  return { ...formatted, message: shortened(message), extensions };
}

function isOurFault(error: GraphQLError): boolean {
  const cause = error.originalError ?? error;
  if (!(cause instanceof GraphQLError)) return true;
  return error.path !== undefined && cause.extensions.code === undefined;
}

const maskFaults: ApolloServerPlugin<Context> = {
  requestDidStart: async () => ({
    async didEncounterErrors({ errors, contextValue: ctx }) {
      for (const error of new Set(errors)) {
        if (isOurFault(error)) faults.set(error, toApiError(unwrapResolverError(error), ctx.log));
        const code = String((faults.get(error) ?? error).extensions.code ?? 'BAD_REQUEST');
        metricsOf(ctx).graphqlErrors.inc({ code });
      }
    },
  }),
};

export async function startGraphql(app: OpenApp): Promise<{ handle: RequestHandler; stop(): Promise<void> }> {
  const schema = buildApiSchema(app.features);
  meterFields(schema);
  const apollo = new ApolloServer<Context>({
    schema,
    formatError,
    documentStore: createDocumentStore(),
    // Apollo only hands this to Express, which would encode a string in one go.
    stringifyResult: (result) => encodeReply(result) as Promise<never>,
    logger: app.log,
    introspection: true,
    persistedQueries: false,
    stopOnTerminationSignals: false,
    includeStacktraceInErrorResponses: false,
    plugins: [
      limitRequests(),
      maskFaults,
      ApolloServerPluginCacheControlDisabled(),
      ApolloServerPluginLandingPageDisabled(),
      ApolloServerPluginSchemaReportingDisabled(),
      ApolloServerPluginUsageReportingDisabled(),
    ],
  });
  await apollo.start();
  const admit = createAdmission(schema);
  const contexts = new WeakMap<object, Context>();
  const execute = expressMiddleware(apollo, { context: async ({ req }) => contexts.get(req) as Context });

  const handle: RequestHandler = async (request, response, next) => {
    response.setHeader('Cache-Control', 'no-store');
    if (request.method !== 'POST') {
      response.setHeader('Allow', 'POST');
      throw new ApiError('METHOD_NOT_ALLOWED', 'GraphQL 요청은 JSON 본문을 담아 POST로 보내 주세요.');
    }
    refuseCrossOrigin(request);
    const ctx = await contextFor(app, request, response);
    await admit(ctx, request, response);
    contexts.set(request, ctx);
    await execute(request, response, next);
  };
  return { handle, stop: () => apollo.stop() };
}
