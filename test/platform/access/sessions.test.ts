import { Session, User } from '../../../server/platform/access/entities';
import { ApiClient, TestServer, useServer } from '../../support';
import { addUser, PASSWORD, SIGN_IN, signIn, VIEWER } from './support';

const server = useServer();
const MINUTE = 60_000;
const CHANGE =
  'mutation ($input: ChangePasswordInput!) { changePassword(input: $input) { violations { field } } }';
const RESET =
  'mutation ($input: ResetPasswordInput!) { resetPassword(input: $input) { violations { field } } }';

test('signs in with an HttpOnly cookie, stores and logs no secret, and signs out', async () => {
  const { id } = await addUser(server, '한설계');
  const { viewer, setCookie, browser } = await signIn(server, ' 한설계'.normalize('NFD'));
  expect(viewer).toEqual({ name: '한설계', role: 'AGENT' });
  expect(setCookie).toMatch(/HttpOnly; SameSite=Lax/);
  expect((await browser.query(VIEWER)).viewer).toMatchObject({ id, channel: 'FACE_TO_FACE' });

  const kept = JSON.stringify([
    await server.ctx.db.find(User),
    await server.ctx.db.find(Session),
    server.logs,
  ]);
  expect(kept).not.toContain(PASSWORD);
  expect(kept).not.toContain(browser.headers.cookie.split('=')[1]);
  expect(JSON.stringify(server.logs)).not.toContain('한설계');

  expect(await browser.query('mutation { signOut }')).toEqual({ signOut: true });
  expect((await browser.request(VIEWER)).status).toBe(401);
});

test('answers alike for a wrong password, an unknown name, a key-only user and the system', async () => {
  await addUser(server, 'known');
  const attempts = await Promise.all(
    ['known', 'unknown', '김설계', ''].map((name) => signIn(server, name, 'wrong')),
  );
  for (const attempt of attempts) {
    expect(attempt).toMatchObject({
      viewer: null,
      setCookie: '',
      violations: [{ message: '아이디 또는 비밀번호가 맞지 않습니다.' }],
    });
  }
});

test('checks five passwords at most across two servers, then none for 15 minutes', async () => {
  await addUser(server, 'locked');
  const second = await new TestServer().start({ databaseUrl: server.databaseUrl });
  const attempts = await Promise.all(
    Array.from({ length: 9 }, (_, n) => signIn(n % 2 ? server : second, 'locked', 'wrong')),
  );
  await second.stop();
  expect(attempts.filter(({ violations }) => violations[0].code === 'INVALID_INPUT')).toHaveLength(5);
  expect((await signIn(server, 'locked')).violations[0].message).toContain('15분 뒤');
  server.advanceTime(16 * MINUTE);
  expect((await signIn(server, 'locked')).violations).toEqual([]);
});

test('a session ends after two idle hours, and after twelve however busy', async () => {
  await addUser(server, 'timed');
  const idle = (await signIn(server, 'timed')).browser;
  const busy = (await signIn(server, 'timed')).browser;
  for (let step = 1; step <= 7; step++) {
    server.advanceTime(100 * MINUTE);
    expect((await busy.request(VIEWER)).status).toBe(200);
    if (step === 2) expect((await idle.request(VIEWER)).status).toBe(401);
  }
  server.advanceTime(21 * MINUTE);
  expect((await busy.request(VIEWER)).status).toBe(401);
  await server.runJob('sweep-sessions');
  expect(await server.ctx.db.count(Session)).toBe(0);
});

test('a password change needs the current one, and ends the other sessions', async () => {
  await addUser(server, 'changer');
  const here = (await signIn(server, 'changer')).browser;
  const elsewhere = (await signIn(server, 'changer')).browser;
  const change = async (currentPassword: string, newPassword: string) =>
    (await here.query(CHANGE, { input: { currentPassword, newPassword } })).changePassword.violations;

  expect(await change('wrong', 'another long one')).toEqual([{ field: 'currentPassword' }]);
  expect(await change(PASSWORD, 'short')).toEqual([{ field: 'newPassword' }]);
  expect(await change(PASSWORD, 'another long one')).toEqual([]);
  expect([(await here.request(VIEWER)).status, (await elsewhere.request(VIEWER)).status]).toEqual([200, 401]);
  expect((await signIn(server, 'changer')).viewer).toBeNull();
  expect((await signIn(server, 'changer', 'another long one')).violations).toEqual([]);
});

test("an admin's reset signs the user out and lifts a lock", async () => {
  const { id } = await addUser(server, 'forgetful');
  const { browser } = await signIn(server, 'forgetful');
  await Promise.all(Array.from({ length: 5 }, () => signIn(server, 'forgetful', 'wrong')));
  await server.admin.query(RESET, { input: { id, password: 'given by the admin' } });
  expect((await browser.request(VIEWER)).status).toBe(401);
  expect((await signIn(server, 'forgetful', 'given by the admin')).violations).toEqual([]);
});

test('refuses what another site makes a browser send', async () => {
  await addUser(server, 'visitor');
  const { browser } = await signIn(server, 'visitor');
  const from = (headers: Record<string, string>) =>
    new ApiClient(server.url, { ...browser.headers, ...headers });
  const signOut = 'mutation { signOut }';

  expect(await from({ origin: 'http://127.0.0.1:1' }).errorCode(signOut)).toBe('FORBIDDEN');
  expect(await from({ origin: 'null' }).errorCode(signOut)).toBe('FORBIDDEN');
  expect(await from({ 'sec-fetch-site': 'same-site' }).errorCode(signOut)).toBe('FORBIDDEN');
  const input = { username: 'visitor', password: PASSWORD };
  expect(
    await new ApiClient(server.url, { origin: 'http://127.0.0.1:1' }).errorCode(SIGN_IN, { input }),
  ).toBe('FORBIDDEN');
  const asForm = {
    method: 'POST',
    headers: { 'content-type': 'text/plain' },
    body: JSON.stringify({ query: signOut }),
  };
  expect((await browser.fetch('/graphql', asForm)).status).toBe(400);
  expect((await browser.fetch(`/graphql?query=${encodeURIComponent(signOut)}`)).status).toBe(405);

  expect(await from({ origin: server.url }).query(signOut)).toEqual({ signOut: true });
});
