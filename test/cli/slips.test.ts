import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { gunzipSync } from 'node:zlib';
import { FEATURES } from '../../server/features';
import { backUp } from '../../server/office/backup/backup';
import { restore } from '../../server/office/backup/restore';
import { advanceCounter, systemContext } from '../../server/platform';
import { openApp } from '../../server/platform/app/open-app';
import { databaseExists, describeDatabase, openDatabase } from '../../server/platform/database/database';
import { readConfig } from '../../server/platform/process/config';
import { refuseFutureDate } from '../../server/servicing/cycle/live-book';
import { runCycle } from '../../server/servicing/cycle/run';
import { issue, SINGLE } from '../servicing/ledger/support';
import { createTestDatabase, runCli, type TestDatabase, useServer } from '../support';
import { useScratchFiles } from '../support/scratch-files';

const FUTURE = '2062-11-20';
const scratch = useScratchFiles();

describe('a date that has not come', () => {
  const server = useServer();
  const inFuture = () => systemContext(server.app, FUTURE);
  let number: string;

  test('is free until the book issues a contract on the real clock', async () => {
    ({ number } = await issue(server, SINGLE, '2026-04-01'));
    await expect(refuseFutureDate(inFuture())).resolves.toBeUndefined();
    server.app.clock.fixedDate = undefined;
    await issue(server, SINGLE, server.ctx.today);
    await expect(runCycle(inFuture())).rejects.toThrow('live book');
    await expect(refuseFutureDate(server.ctx)).resolves.toBeUndefined();
  });

  test.each([
    [`cycle --today ${FUTURE}`, {}],
    [`serve --port 0 --today ${FUTURE}`, {}],
    ['basis activate 1', { SEOLGYE_TODAY: FUTURE }],
  ])('is then refused by `%s`', async (line, env) => {
    const { code, stderr } = await runCli(line.split(' '), { databaseUrl: server.databaseUrl, env });
    expect({ code, stderr }).toEqual({ code: 1, stderr: expect.stringContaining('--allow-future-date') });
    expect(stderr).toContain(describeDatabase(server.databaseUrl));
  });

  test('is taken with the flag, and verify names what it left', async () => {
    const { stdout } = await runCli(['cycle', '--today', FUTURE, '--allow-future-date'], server);
    expect(stdout).toContain('payments 2,');
    const verified = await runCli(['verify'], server);
    expect(verified.stdout).toMatch(
      new RegExp(`contract ${number}: ledger entry 2 is dated \\S+, after today`),
    );
    expect(verified.stdout).toContain(`contract ${number}: the balance is dated ${FUTURE}`);
    expect(verified.code).toBe(1);
  });

  test('stays free in a demo', async () => {
    await server.ctx.transaction((tx) => advanceCounter(tx, 'demo'));
    await expect(refuseFutureDate(inFuture())).resolves.toBeUndefined();
  });

  test.each([
    ['on the day in Seoul that they bear', '2026-03-31T15:30:00.000Z', 'live'],
    ['under --today', '2026-04-01T15:30:00.000Z', 'free'],
  ])('in a book of 0.1.0 whose contracts were approved %s, and in its backup', async (_name, at, kind) => {
    const released = gunzipSync(readFileSync(path.join(__dirname, '../fixtures/0.1.0.sqlite.gz')));
    const [DATABASE_URL, backup] = [`sqlite:${scratch(`${kind}.sqlite`, released)}`, scratch(kind, '')];
    const old = await openDatabase(DATABASE_URL, []);
    await old.transaction((db) => db.query('UPDATE contracts SET "decidedAt" = ?', [at]));
    await backUp(old, backup);
    await old.close();

    const app = await openApp(readConfig({ DATABASE_URL }), FEATURES);
    await restore(server.ctx, backup, { force: true });
    const kinds = [systemContext(app, FUTURE), inFuture()].map((ctx) =>
      refuseFutureDate(ctx).then(
        () => 'free',
        () => 'live',
      ),
    );
    expect(await Promise.all(kinds).finally(() => app.close())).toEqual([kind, kind]);
  });
});

describe('without a database', () => {
  let empty: TestDatabase;
  beforeAll(async () => (empty = await createTestDatabase()));
  afterAll(() => empty.drop());

  test.each([
    ['verify', 1],
    ['cycle', 1],
    ['key list', 1],
    ['basis export', 0],
  ])('`%s` says so, creates none, and exits %d', async (line, code) => {
    expect(await runCli(line.split(' '), { databaseUrl: empty.url })).toMatchObject({
      code,
      stderr: expect.stringContaining(`no Seolgye database at ${describeDatabase(empty.url)}`),
    });
    expect(await databaseExists(empty.url)).toBe(false);
  });

  test('a backup under cron is refused, also of the empty database that an earlier version left', async () => {
    const cwd = path.dirname(scratch('crontab', ''));
    const files = readdirSync(cwd);
    const backUpThere = () => runCli(['backup', 'nightly.backup'], { databaseUrl: '', cwd });
    const refusal = { code: 1, stderr: expect.stringContaining('DATABASE_URL') };
    expect(await backUpThere()).toMatchObject(refusal);
    expect(readdirSync(cwd)).toEqual(files);
    await (await openApp(readConfig({ DATABASE_URL: `sqlite:${cwd}/seolgye.sqlite` }), [])).close();
    expect(await backUpThere()).toMatchObject(refusal);
  });
});

test.each([
  'postgres://user:secret@127.0.0.1:5433/book',
  'postgresql://user@127.0.0.1:5433/book?password=secret',
])('%s is named without its secret', (url) => {
  expect(describeDatabase(url)).toBe('postgres://127.0.0.1:5433/book');
});
