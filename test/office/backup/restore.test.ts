import { randomBytes } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { gunzipSync } from 'node:zlib';
import { backUp } from '../../../server/office/backup/backup';
import { restore } from '../../../server/office/backup/restore';
import { verifyDatabase } from '../../../server/office/backup/verify';
import { advanceCounter } from '../../../server/platform';
import { storeDocument } from '../../../server/sales/documents/store';
import { readBook } from '../../platform/database/support';
import { issue, SINGLE } from '../../servicing/ledger/support';
import { createTestDatabase, type Json, POSTGRES_URL, runCli, useServer } from '../../support';
import { useScratchFiles } from '../../support/scratch-files';

const server = useServer();
const scratch = useScratchFiles();
let backup: string;

beforeAll(async () => {
  await issue(server, SINGLE, '2026-04-01');
  await backUp(server.app.database, (backup = scratch('first.backup', '')));
});

async function numbers() {
  const { contracts, savedQuotes } = await server.admin.query(
    '{ contracts { nodes { number applicationNumber } } savedQuotes { nodes { number } } }',
  );
  return [...contracts.nodes, ...savedQuotes.nodes].flatMap((node: Json) => Object.values(node)).sort();
}

test('no number is issued twice, and what --force replaced can be had back', async () => {
  await issue(server, SINGLE, '2026-04-01');
  const replaced = await readBook(server.admin);
  const { stdout } = await runCli(['restore', backup, '--force'], server);
  await issue(server, SINGLE, '2026-04-01');
  expect(await numbers()).toEqual(
    ['A', 'C', 'Q'].flatMap((series) => [`${series}2026-000001`, `${series}2026-000003`]),
  );

  const saved = /Saved what was replaced to (\S+)\.\n/.exec(stdout)?.[1] ?? '';
  expect([path.dirname(saved), statSync(saved).mode & 0o777]).toEqual([path.dirname(backup), 0o600]);
  await restore(server.ctx, saved, { force: true });
  expect(await readBook(server.admin)).toEqual(replaced);
  expect((await issue(server, SINGLE, '2026-04-01')).number).toBe('C2026-000004');
});

test('nothing is replaced unless it could be saved', async () => {
  const before = await readBook(server.admin);
  for (const [saveTo, cause] of [
    [backup, 'already exists'],
    [`${backup}-absent/saved`, 'Cannot write'],
  ])
    await expect(restore(server.ctx, backup, { force: true, saveTo })).rejects.toThrow(cause);
  expect(await readBook(server.admin)).toEqual(before);
});

test('an empty database is told which numbers a lost one issued', async () => {
  const { url: databaseUrl, drop } = await createTestDatabase();
  const { stdout } = await runCli(['restore', backup, '--last-issued', 'C2026-000046,C2027-000002'], {
    databaseUrl,
  });
  await drop();
  expect(stdout).toContain('after A2026-000001, C2026-000046, C2027-000002, Q2026-000001.');
});

test('waits for a writer that goes on to other tables, and keeps its number', async () => {
  const { db } = server.ctx;
  let restoring;
  await server.ctx.transaction(async (tx) => {
    await tx.db.query("UPDATE webhook_deliveries SET status = status WHERE id = ''");
    restoring = restore(server.ctx, backup, { force: true });
    while (
      POSTGRES_URL &&
      (
        await db.query(
          'SELECT 1 FROM pg_locks JOIN pg_stat_activity USING (pid) WHERE NOT granted AND datname = current_database()',
        )
      ).length === 0
    );
    await advanceCounter(tx, 'waited');
  });
  await restoring;
  expect(await db.query("SELECT value FROM counters WHERE name = 'waited'")).toEqual([{ value: 1 }]);
});

if (POSTGRES_URL) {
  test('gives way to a reader that goes on to other tables, and tries again', async () => {
    let restoring;
    await server.app.database.snapshot(async (db) => {
      await db.query('SELECT 1 FROM webhook_deliveries');
      await new Promise<void>((onWait) => (restoring = restore(server.ctx, backup, { force: true, onWait })));
      await db.query('SELECT 1 FROM counters');
    });
    await expect(restoring).resolves.toHaveProperty('savedTo');
  });
}

test('large documents travel one to a line, and come back whole', async () => {
  await server.ctx.transaction(async (tx) => {
    for (let n = 0; n < 3; n++)
      await storeDocument(tx, { content: randomBytes(1_100_000), mediaType: 'image/png' });
  });
  const file = scratch('scans.backup', '');
  await backUp(server.app.database, file);
  const lines = gunzipSync(readFileSync(file)).toString().split('\n');
  expect(Math.max(...lines.map(({ length }) => length))).toBeLessThan(1_500_000);
  await restore(server.ctx, file, { force: true });
  expect(await verifyDatabase(server.ctx)).toMatchObject({ documents: 4, differences: [] });
});
