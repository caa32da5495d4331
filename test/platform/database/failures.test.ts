import { chmodSync, statSync } from 'node:fs';
import { toApiError } from '../../../server/http/faults';
import { ApiKey, User } from '../../../server/platform/access/entities';
import { openApp } from '../../../server/platform/app/open-app';
import { AuditEntry } from '../../../server/platform/audit/entities';
import { readConfig } from '../../../server/platform/process/config';
import { administerPostgres, POSTGRES_URL, runCli, spawnServer, useServer } from '../../support';
import { useScratchFiles } from '../../support/scratch-files';

const server = useServer({ quiet: true });
const write = useScratchFiles();
const CREATE =
  'mutation ($name: String!) { createApiKey(input: { role: AGENT, name: $name }) { apiKey { id } } }';
const VIEWER = '{ viewer { name } }';

async function expectWholeWrites(acknowledged: string[]) {
  const { db } = server.ctx;
  const keys = await db.find(ApiKey);
  expect(keys.map(({ id }) => id)).toEqual(expect.arrayContaining(acknowledged));
  expect(await db.countBy(User, { active: true })).toBe(keys.length);
  expect(await db.countBy(AuditEntry, { action: 'key.create' })).toBe(keys.length);
}

test('after kill -9 in mid-write, all that was acknowledged is there and nothing is half-written', async () => {
  const child = await spawnServer([], { databaseUrl: server.databaseUrl });
  const acknowledged: string[] = [];
  const writers = Array.from({ length: 6 }, async (_, writer) => {
    for (let n = 0; n < 100; n++) {
      const { createApiKey } = await server.admin
        .at(child.url)
        .query(CREATE, { name: `writer ${writer}-${n}` });
      if (acknowledged.push(createApiKey.apiKey.id) === 30) await child.stop('SIGKILL');
    }
  });
  await Promise.allSettled(writers);
  await child.stop('SIGKILL');
  expect(acknowledged.length).toBeGreaterThanOrEqual(30);
  await expectWholeWrites(acknowledged);
});

// Each database is tested with the outage that can be brought about on it.
if (POSTGRES_URL) {
  test('a lost database gives a clear error, and service resumes when it is back', async () => {
    const name = new URL(server.databaseUrl).pathname.slice(1);
    await administerPostgres(`ALTER DATABASE ${name} ALLOW_CONNECTIONS false`);
    await administerPostgres(
      `SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = '${name}'`,
    );
    expect(await server.admin.request(VIEWER)).toMatchObject({
      status: 503,
      errors: [{ extensions: { code: 'DATABASE_UNAVAILABLE' } }],
    });
    expect((await server.stranger.fetch('/healthz')).status).toBe(503);
    await administerPostgres(`ALTER DATABASE ${name} ALLOW_CONNECTIONS true`);
    await expectWholeWrites([(await server.admin.query(CREATE, { name: 'after' })).createApiKey.apiKey.id]);
  });

  test('a read-only database is unavailable, and no fault of ours', async () => {
    const failure = await server.ctx.db.query('DELETE FROM leases').catch((error: unknown) => error);
    expect(toApiError(failure, server.app.log).code).toBe('DATABASE_UNAVAILABLE');
  });

  test('it can still be backed up, and writing resumes on new connections when it ends', async () => {
    const name = new URL(server.databaseUrl).pathname.slice(1);
    await administerPostgres(`ALTER DATABASE ${name} SET default_transaction_read_only = on`);
    await administerPostgres(
      `SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = '${name}'`,
    );
    const backup = await runCli(['backup', write('read-only.backup', '')], server);
    const code = await server.admin.errorCode(CREATE, { name: 'during' });
    await administerPostgres(`ALTER DATABASE ${name} RESET default_transaction_read_only`);
    expect([backup.code, code]).toEqual([0, 'DATABASE_UNAVAILABLE']);
    await expectWholeWrites([(await server.admin.query(CREATE, { name: 'later' })).createApiKey.apiKey.id]);
  });

  test('a database is also unavailable when its connection was taken from a query runner', async () => {
    const runner = server.ctx.db.connection.createQueryRunner();
    await runner.release();
    for (const query of [() => runner.query('SELECT 1'), () => runner.manager.query('SELECT 1')])
      expect(toApiError(await query().catch((error: unknown) => error), server.app.log).code).toBe(
        'DATABASE_UNAVAILABLE',
      );
  });

  test('/healthz answers 503 while the database answers nothing', async () => {
    await server.ctx.transaction(async ({ db }) => {
      await db.query('LOCK migrations');
      expect((await server.stranger.fetch('/healthz')).status).toBe(503);
    });
    expect((await server.stranger.fetch('/healthz')).status).toBe(200);
  });
} else {
  test("the files are their owner's alone, also where an earlier version left them open", async () => {
    const files = ['', '-wal', '-shm'].map((suffix) => server.databaseUrl.replace('sqlite:', '') + suffix);
    const modes = () => files.map((file) => statSync(file).mode & 0o777);
    expect(modes()).toEqual([0o600, 0o600, 0o600]);
    for (const file of files) chmodSync(file, 0o644);
    await runCli(['key', 'list'], server);
    expect(modes()).toEqual([0o600, 0o600, 0o600]);
  });

  test('a full disk gives a clear error, reading goes on, and writing resumes when there is room', async () => {
    const limitPages = (count: number) =>
      server.ctx.transaction((tx) => tx.db.query(`PRAGMA max_page_count = ${count}`));
    await limitPages(1);
    let code;
    for (let n = 0; n < 200 && !code; n++)
      code = await server.admin.errorCode(CREATE, { name: `filler ${n}` });
    expect(code).toBe('STORAGE_FULL');
    expect(await server.agent.errorCode(VIEWER)).toBeUndefined();
    await limitPages(1_000_000);
    await expectWholeWrites([(await server.admin.query(CREATE, { name: 'after' })).createApiKey.apiKey.id]);
  });
}

test('every entity matches its migrated table', async () => {
  for (const { target } of server.ctx.db.connection.entityMetadatas) {
    await expect(
      server.ctx.db.createQueryBuilder(target, 'stored').limit(1).getMany(),
    ).resolves.toBeDefined();
  }
});

test('refuses a database from a newer version', async () => {
  await server.ctx.transaction((tx) => tx.db.query("INSERT INTO migrations VALUES ('999-future', '')"));
  await expect(openApp(readConfig({ DATABASE_URL: server.databaseUrl }), [])).rejects.toThrow(
    'newer Seolgye',
  );
});
