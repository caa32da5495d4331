import { request as httpRequest } from 'node:http';
import { request as httpsRequest } from 'node:https';
import { Webhook } from 'standardwebhooks';
import type { Context } from '../../platform';
import { problemWithUrl, publicLookup } from './destination';
import type { Attempt, WebhookDelivery, WebhookEndpoint } from './entities';

const TIMEOUT_SECONDS = 10;

function causeOf(error: NodeJS.ErrnoException): string {
  return error.name === 'AbortError'
    ? `${TIMEOUT_SECONDS}초 안에 응답이 없습니다.`
    : (error.code ?? error.message);
}

/** One signed POST. A redirect is not followed, and the reply's body is not read. */
export function send(
  ctx: Context,
  endpoint: WebhookEndpoint,
  { id, payload }: WebhookDelivery,
): Promise<Attempt> {
  const at = ctx.now();
  const allowPrivate = ctx.app.config.WEBHOOKS_ALLOW_PRIVATE;
  const problem = problemWithUrl(endpoint.url, allowPrivate);
  if (problem) return Promise.resolve({ at, error: problem });

  const url = new URL(endpoint.url);
  const signedAt = new Date(at);
  const options = {
    method: 'POST',
    agent: false,
    lookup: allowPrivate ? undefined : publicLookup,
    signal: AbortSignal.timeout(TIMEOUT_SECONDS * 1000),
    headers: {
      'content-type': 'application/json',
      'webhook-id': id,
      'webhook-timestamp': Math.floor(signedAt.getTime() / 1000),
      'webhook-signature': new Webhook(endpoint.secret).sign(id, signedAt, payload),
    },
  };
  return new Promise((resolve) => {
    (url.protocol === 'https:' ? httpsRequest : httpRequest)(url, options, (response) => {
      resolve({ at, httpStatus: response.statusCode });
      response.destroy();
    })
      .on('error', (error) => resolve({ at, error: causeOf(error) }))
      .end(payload);
  });
}
