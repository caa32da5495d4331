import { parse as parseCookies } from 'cookie';
import type { Request, Response } from 'express';
import {
  type App,
  type Caller,
  type Client,
  Context,
  forbidden,
  type Grant,
  isGranted,
  lacksGrant,
  unauthenticated,
} from '../platform';
import { callerByKey } from '../platform/access/keys';
import { spendRequest } from '../platform/access/rate-limit';
import { callerBySession, SESSION_LIFETIME_MS } from '../platform/access/sessions';
import { paceOf } from './departure';
import { requestIdOf } from './observe';

const SESSION_COOKIE = 'seolgye_session';

export function requireGrant({ origin: { caller } }: Context, grants: readonly Grant[]): void {
  if (!isGranted(caller, grants)) throw caller ? lacksGrant(caller, grants) : unauthenticated();
}

function clientOf(request: Request, response: Response): Client {
  const { cookie, authorization } = request.headers;
  return {
    address: request.ip ?? '',
    sessionToken: cookie && authorization === undefined ? parseCookies(cookie)[SESSION_COOKIE] : undefined,
    setSessionToken(token) {
      const options = { httpOnly: true, sameSite: 'lax', secure: request.secure } as const;
      if (token === null) response.clearCookie(SESSION_COOKIE, options);
      else response.cookie(SESSION_COOKIE, token, { ...options, maxAge: SESSION_LIFETIME_MS });
    },
  };
}

async function identifyKey(ctx: Context, authorization: string): Promise<Caller> {
  const secret = /^Bearer +(\S+)$/i.exec(authorization)?.[1];
  const key = secret === undefined ? null : await callerByKey(ctx, secret);
  if (!key) throw unauthenticated();
  if (key.requestsPerMinute !== null) await spendRequest(ctx, key.keyId, key.requestsPerMinute);
  return key.caller;
}

/** A key that is sent must be good. Without one the session cookie counts, and without that the caller is a stranger. */
async function identify(ctx: Context, authorization: string | undefined): Promise<Caller | null> {
  if (authorization !== undefined) return identifyKey(ctx, authorization);
  const token = ctx.origin.client?.sessionToken;
  return token ? callerBySession(ctx, token) : null;
}

export async function contextFor(app: App, request: Request, response: Response): Promise<Context> {
  const client = clientOf(request, response);
  const origin = { caller: null, client, requestId: requestIdOf(response) };
  const caller = await identify(new Context(app, origin), request.headers.authorization);
  response.locals.callerId = caller?.id;
  return new Context(app, { ...origin, caller, pace: paceOf(response) });
}

/** Browsers say where a request comes from. SameSite alone would trust another port or a sibling domain. */
export function refuseCrossOrigin(request: Request): void {
  const { authorization, origin, 'sec-fetch-site': site } = request.headers;
  if (authorization !== undefined) return;
  const isOwn = site
    ? site === 'same-origin' || site === 'none'
    : origin === undefined || URL.parse(origin)?.host === request.host;
  if (!isOwn) throw forbidden('다른 사이트에서 보낸 요청은 받지 않습니다.');
}
