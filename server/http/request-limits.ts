import { type ApolloServerPlugin, HeaderMap } from '@apollo/server';
import { OperationTypeNode } from 'graphql';
import { ApiError, type Context, LIMITS } from '../platform';
import { Queue } from '../platform/requests/queue';
import { weightOf } from './cost';
import { enforce } from './document-shape';
import { beginExecution } from './execution';

/** Of either limit. */
const DEAR_SHARE = 0.5;

/** Refuses a request that costs too much before it runs, and cuts short one whose reply outgrows its limit. */
export function limitRequests(): ApolloServerPlugin<Context> {
  // Each may hold a full reply in memory, so only a few run side by side.
  const dearQueries = new Queue({ width: 2, length: 50 });
  return {
    async requestDidStart({ contextValue: ctx }) {
      const execution = beginExecution(ctx);
      let isDear = false;
      // Parsing, validating and weighing cannot pause, so a large document rests between them.
      const rest = (): Promise<void> => ctx.pace.rest();
      return {
        parsingDidStart: rest,
        validationDidStart: rest,
        async didResolveOperation({ schema, document, operation, request, response }) {
          if (!operation) return;
          await rest();
          try {
            const { cost, replyValues } = weightOf({
              schema,
              document,
              operation,
              variables: request.variables ?? {},
            });
            enforce('cost', cost);
            enforce('replyValues', replyValues);
            await rest();
            const share = Math.max(cost / LIMITS.cost, replyValues / LIMITS.replyValues);
            if (share < DEAR_SHARE || operation.operation !== OperationTypeNode.QUERY) return;
            await dearQueries.enter(ctx.pace);
            isDear = true;
          } catch (error) {
            if (error instanceof ApiError) error.extensions.http = httpOf(error);
            else response.http.status = 500;
            throw error;
          }
        },
        executionDidStart: async () => ({
          executionDidEnd: async () => {
            if (isDear) dearQueries.leave();
            isDear = false;
          },
        }),
        async willSendResponse({ operation, response: { body, http } }) {
          const stoppedBy = execution.end();
          if (!stoppedBy || body.kind !== 'single') return;
          body.singleResult.errors = [stoppedBy.toJSON()];
          // What a mutation has done stays done, so its client gets as much of the reply as there is.
          if (operation?.operation === OperationTypeNode.MUTATION) return;
          delete body.singleResult.data;
          http.status = 400;
        },
      };
    },
  };
}

function httpOf({ status, extensions: { retryAfter } }: ApiError): object {
  return { status, headers: new HeaderMap(retryAfter ? [['retry-after', String(retryAfter)]] : []) };
}
