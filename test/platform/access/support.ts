import type { Role } from '../../../server/platform';
import { createUser } from '../../../server/platform/access/users';
import { ApiClient, type TestServer } from '../../support';

export const PASSWORD = 'correct horse 건전지';
export const VIEWER = '{ viewer { id name role scopes channel } }';
export const SIGN_IN = `mutation ($input: SignInInput!) {
  signIn(input: $input) { violations { code message } viewer { name role } }
}`;

export function addUser(server: TestServer, username: string, role: Role = 'AGENT') {
  return createUser(server.ctx, { username, role, password: PASSWORD });
}

export async function signIn(server: TestServer, username: string, password = PASSWORD) {
  const { data, headers } = await server.stranger.request(SIGN_IN, { input: { username, password } });
  const setCookie = headers.get('set-cookie') ?? '';
  return {
    ...data.signIn,
    setCookie,
    browser: new ApiClient(server.url, { cookie: setCookie.split(';')[0] ?? '' }),
  };
}
