import { TOTP } from 'otpauth';
import { ApiClient, runCli, useServer } from '../../support';
import { addUser, PASSWORD, SIGN_IN, signIn } from './support';

const server = useServer({ settings: { REQUIRE_ADMIN_TOTP: 'true' } });
const BEGIN =
  'mutation ($password: String!) { beginTotp(password: $password) { violations { field } secret uri } }';
const STATUS = '{ totp { enabled required recoveryCodesLeft } }';

const codeOf = (secret: string, steps = 0) =>
  new TOTP({ secret }).generate({ timestamp: Date.parse(server.app.clock.now()) + steps * 30_000 });

async function prove(browser: ApiClient, mutation: string, code: string, password = PASSWORD) {
  const fields = mutation === 'disableTotp' ? '' : 'recoveryCodes';
  const query = `mutation ($input: TotpProofInput!) { ${mutation}(input: $input) { violations { field } ${fields} } }`;
  return (await browser.query(query, { input: { password, code } }))[mutation];
}

async function signInWith(username: string, code?: string) {
  const { data, headers } = await server.stranger.request(SIGN_IN, {
    input: { username, password: PASSWORD, code },
  });
  expect(headers.has('set-cookie')).toBe(data.signIn.violations.length === 0);
  return data.signIn.violations[0]?.message ?? 'signed in';
}

async function enrolled(username: string) {
  await addUser(server, username);
  const { browser } = await signIn(server, username);
  const { secret } = (await browser.query(BEGIN, { password: PASSWORD })).beginTotp;
  const { recoveryCodes } = await prove(browser, 'confirmTotp', codeOf(secret));
  server.advanceTime(120_000);
  return { browser, secret, recoveryCodes };
}

test('a set-up that is broken off changes nothing, and a finished one ends other sessions', async () => {
  await addUser(server, 'half');
  const { browser } = await signIn(server, 'half');
  expect((await browser.query(BEGIN, { password: 'not the password' })).beginTotp).toMatchObject({
    violations: [{ field: 'password' }],
    secret: null,
  });
  const { secret, uri } = (await browser.query(BEGIN, { password: PASSWORD })).beginTotp;
  expect(uri).toContain(`secret=${secret}`);
  const other = (await signIn(server, 'half')).browser;
  expect(await other.errorCode(STATUS)).toBeUndefined();
  expect((await prove(browser, 'confirmTotp', codeOf(secret, 5))).violations).toEqual([{ field: 'code' }]);
  expect((await prove(browser, 'confirmTotp', codeOf(secret))).recoveryCodes).toHaveLength(10);
  expect(await other.errorCode(STATUS)).toBe('UNAUTHENTICATED');
  expect((await browser.query(BEGIN, { password: PASSWORD })).beginTotp.secret).toBeNull();
});

test('a code works once, even when sent twice at once, and so does a recovery code', async () => {
  const { browser, secret, recoveryCodes } = await enrolled('once');
  expect(await signInWith('once')).toContain('6자리');
  const spaced = codeOf(secret).replace(/^.../, '$& ');
  const both = await Promise.all([signInWith('once', spaced), signInWith('once', spaced)]);
  expect(both.sort()).toEqual(['signed in', expect.stringContaining('이미 쓴')]);
  expect(await signInWith('once', recoveryCodes[0].toLowerCase())).toBe('signed in');
  expect(await signInWith('once', recoveryCodes[0])).toContain('맞지 않습니다');
  expect((await browser.query(STATUS)).totp).toEqual({
    enabled: true,
    required: false,
    recoveryCodesLeft: 9,
  });

  await prove(browser, 'renewRecoveryCodes', recoveryCodes[1]);
  expect(await signInWith('once', recoveryCodes[2])).toContain('맞지 않습니다');
  expect((await prove(browser, 'disableTotp', codeOf(secret, 1))).violations).toEqual([]);
  expect(await signInWith('once')).toBe('signed in');
  expect(
    JSON.stringify([
      server.logs,
      await server.admin.query('{ auditEntries(first: 200) { nodes { summary detail } } }'),
    ]),
  ).not.toContain(secret);
});

test('wrong codes lock the name, the password alone does not lift that, and the command line does', async () => {
  const { browser, secret } = await enrolled('lost');
  for (let guess = 0; guess < 5; guess += 1) {
    await signInWith('lost');
    expect(await signInWith('lost', codeOf(secret, 9))).toContain('맞지 않습니다');
  }
  expect(await signInWith('lost', codeOf(secret))).toContain('여러 번');
  expect(await runCli(['user', 'reset-totp', 'lost'], server)).toMatchObject({ code: 0 });
  expect(await browser.errorCode(STATUS)).toBe('UNAUTHENTICATED');
  expect(await signInWith('lost')).toBe('signed in');
});

test("where it is required, an admin's session can only enrol, and keys go on working", async () => {
  await addUser(server, 'chief', 'ADMIN');
  const { browser } = await signIn(server, 'chief');
  const USERS = '{ users { totalCount } }';
  expect((await browser.request(USERS)).errors?.[0]).toMatchObject({
    message: expect.stringContaining('2단계 인증'),
    extensions: { code: 'FORBIDDEN' },
  });
  expect((await browser.fetch('/metrics')).status).toBe(403);
  expect(await server.admin.errorCode(USERS)).toBeUndefined();
  const { secret } = (await browser.query(BEGIN, { password: PASSWORD })).beginTotp;
  await prove(browser, 'confirmTotp', codeOf(secret));
  expect(await browser.errorCode(USERS)).toBeUndefined();
});
