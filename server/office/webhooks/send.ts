import { request as httpRequest } from 'node:http';
import { request as httpsRequest } from 'node:https';
import { Webhook } from 'standardwebhooks';
import type { Context } from '../../platform';
import { problemWithUrl, publicLookup } from './destination';
import type { Attempt, WebhookDelivery, WebhookEndpoint } from './entities';
import { stillSigning } from './secrets';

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
): Promise<Attempt & { retryAfter?: string }> {
  const at = ctx.now();
  const allowPrivate = ctx.app.config.WEBHOOKS_ALLOW_PRIVATE;
  const problem = problemWithUrl(endpoint.url, allowPrivate);
  if (problem) return Promise.resolve({ at, error: problem });

  const url = new URL(endpoint.url);
  const signedAt = new Date(at);
  const signatures = [endpoint, ...stillSigning(endpoint, at)].map(({ secret }) =>
    new Webhook(secret).sign(id, signedAt, payload),
  );
  const options = {
    method: 'POST',
    agent: false,
    lookup: allowPrivate ? undefined : publicLookup,
    signal: AbortSignal.timeout(TIMEOUT_SECONDS * 1000),
    headers: {
      'content-type': 'application/json',
      'webhook-id': id,
      'webhook-timestamp': Math.floor(signedAt.getTime() / 1000),
      'webhook-signature': signatures.join(' '),
    },
  };
  return new Promise((resolve) => {
    (url.protocol === 'https:' ? httpsRequest : httpRequest)(url, options, (response) => {
      resolve({ at, httpStatus: response.statusCode, retryAfter: response.headers['retry-after'] });
      response.destroy();
    })
      .on('error', (error) => resolve({ at, error: causeOf(error) }))
      // A 101 ends the request with neither a response nor an error.
      .on('close', () => resolve({ at, error: '응답 없이 연결이 끝났습니다.' }))
      .end(payload);
  });
}
