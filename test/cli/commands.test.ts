import { signIn, VIEWER } from '../platform/access/support';
import { ApiClient, createTestDatabase, runCli, spawnServer, useServer } from '../support';

const server = useServer();
const cli = (line: string, options = {}) =>
  runCli(line.split(' '), { databaseUrl: server.databaseUrl, ...options });

test('commands that start together on an empty database all succeed, and SIGTERM ends the server cleanly', async () => {
  const { url: databaseUrl, drop } = await createTestDatabase();
  const createKey = () => runCli(['key', 'create', '--role', 'agent', '--name', '김 설계'], { databaseUrl });
  const [served, ...keys] = await Promise.all([
    spawnServer(['--today', '2030-01-31'], { databaseUrl }),
    createKey(),
    createKey(),
  ]);
  try {
    for (const key of keys) {
      expect(key).toEqual({
        code: 0,
        stdout: expect.stringMatching(/^sg_\w+\n$/),
        stderr: expect.stringMatching(/^Database: \S+\n$/),
      });
      expect(
        await ApiClient.withKey(served.url, key.stdout.trim()).query(
          '{ viewer { name } businessDate { today fixed } }',
        ),
      ).toEqual({
        viewer: { name: '김 설계' },
        businessDate: { today: '2030-01-31', fixed: true },
      });
    }
    expect(served.url).toMatch(/^http:\/\/127\.0\.0\.1:/);
  } finally {
    expect((await served.stop()).code).toBe(0);
    await drop();
  }
});

test('a key made beside a running server works at once, and stops at once when revoked', async () => {
  const { stdout } = await cli(
    'key create --role partner --name 몰 --scopes quote,apply --channel online --rate-limit 10',
  );
  const client = ApiClient.withKey(server.url, stdout.trim());
  expect((await client.query(VIEWER)).viewer).toMatchObject({
    scopes: ['QUOTE', 'APPLY'],
    channel: 'ONLINE',
  });
  await cli(`key revoke ${stdout.slice(0, 11)}`);
  expect(await client.errorCode(VIEWER)).toBe('UNAUTHENTICATED');
});

test('makes an admin, and resets their password', async () => {
  const { stdout } = await cli('user create root --role admin --name 관리자');
  expect((await signIn(server, 'root', stdout.trim())).viewer).toEqual({ name: '관리자', role: 'ADMIN' });
  await cli('user reset-password root --password-stdin', { stdin: 'read from a pipe\n' });
  expect((await signIn(server, 'root', 'read from a pipe')).violations).toEqual([]);
});

test('serve on a port that is taken says what to do', async () => {
  const { code, stderr } = await cli(`serve --port ${new URL(server.url).port}`);
  expect(code).toBe(1);
  expect(stderr).toContain('Choose another with --port');
});

test.each([
  ['key create --role boss --name a', {}, 'agent, admin, partner'],
  ['serve --today 2026-02-30', {}, '--today'],
  ['key list', { databaseUrl: 'mysql://user:secret@127.0.0.1/db' }, 'DATABASE_URL'],
])('`%s` fails with the cause and no stack', async (line, options, cause) => {
  const { code, stdout, stderr } = await cli(line, options);
  expect({ code, stdout }).toEqual({ code: 1, stdout: '' });
  expect(stderr).toContain(cause);
  expect(stderr).not.toMatch(/secret|\n\s+at /);
});
