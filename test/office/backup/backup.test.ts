import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { backUp } from '../../../server/office/backup/backup';
import { restore } from '../../../server/office/backup/restore';
import { verifyDatabase } from '../../../server/office/backup/verify';
import { openDatabase } from '../../../server/platform/database/database';
import { migrate } from '../../../server/platform/database/migrate';
import { activateSecondBasis, readBook, writeSampleBook } from '../../platform/database/support';
import { download } from '../../sales/confirmations/support';
import { posted } from '../../servicing/ledger/support';
import { createSqliteDatabase, createTestDatabase, type Json, runCli, useServer } from '../../support';
import { quoted } from '../rate-desk/support';

// The source is always SQLite and the target is the database under test, so on PostgreSQL this is the move.
const sqlite = createSqliteDatabase();
const source = useServer({ databaseUrl: sqlite.url });
const target = useServer();
const folder = mkdtempSync(path.join(tmpdir(), 'seolgye-backup-'));
const fileNamed = (name: string) => path.join(folder, name);
const BACKUP = fileNamed('source.backup');
const linesOf = (file: string) => gunzipSync(readFileSync(file)).toString().trimEnd().split('\n');
const rowsOf = (file: string) =>
  linesOf(file)
    .map((line) => JSON.parse(line))
    .flatMap(({ table, rows = [] }) => rows.map((row: Json) => JSON.stringify([table, row])))
    .filter((row) => !/^\["counters"|database\.restore/.test(row))
    .sort();
const admin = () => source.admin.at(target.url);
const restoreTarget = (file = BACKUP) => restore(target.ctx, file, { force: true });

let contracts: Json;
let book: Json[];

beforeAll(async () => {
  contracts = await writeSampleBook(source);
  book = await readBook(source.admin);
  expect(await runCli(['backup', BACKUP], source)).toMatchObject({
    code: 0,
    stderr: `Database: ${sqlite.url}\n`,
  });
});
afterAll(async () => {
  rmSync(folder, { recursive: true });
  await sqlite.drop();
});

test('a backup is private to its owner, and overwrites nothing', async () => {
  expect(statSync(BACKUP).mode & 0o077).toBe(0);
  expect(await runCli(['backup', BACKUP], source)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('already exists'),
  });
});

test('restores into an empty database, but over records only by force', async () => {
  const { url: databaseUrl, drop } = await createTestDatabase();
  expect(await runCli(['restore', BACKUP], { databaseUrl })).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('after A2026-000003, C2026-000003'),
    stderr: expect.stringContaining('--last-issued'),
  });
  await drop();
  await expect(restore(target.ctx, BACKUP)).rejects.toThrow('--force');
  expect(await readBook(target.admin)).toEqual([]);
});

test('a running server serves the restored keys, figures and documents, and carries on', async () => {
  await restoreTarget();
  expect(await target.admin.errorCode('{ viewer { id } }')).toBe('UNAUTHENTICATED');
  expect(await readBook(admin())).toEqual(book);
  const { documentUrl } = contracts.wholeLife;
  expect((await download(admin(), documentUrl)).equals(await download(source.admin, documentUrl))).toBe(true);
  expect(await verifyDatabase(target.ctx)).toMatchObject({ ledgers: 3, stale: 0, differences: [] });
  await posted(admin(), contracts.single, '2026-04-01', { repay: { amount: '10000' } });
});

test('every row survives the round trip', async () => {
  await restoreTarget();
  await backUp(target.app.database, fileNamed('again'));
  expect(rowsOf(fileNamed('again'))).toEqual(rowsOf(BACKUP));
});

test('no cache outlives a restore, though a version number comes back with other content', async () => {
  await restoreTarget();
  await activateSecondBasis(target, '0.04');
  const cached = await quoted(admin());
  await activateSecondBasis(source, '0.05');
  await backUp(source.app.database, fileNamed('other-basis'));
  await restoreTarget(fileNamed('other-basis'));
  expect(await quoted(admin())).toEqual(await quoted(source.admin));
  expect(await quoted(admin())).not.toEqual(cached);
});

test('a backup made during postings is consistent', async () => {
  await restoreTarget();
  const posting = (async () => {
    for (let n = 0; n < 12; n++)
      await posted(admin(), contracts.single, '2026-04-01', { repay: { amount: '10000' } });
  })();
  const files = ['a', 'b', 'c'].map(fileNamed);
  for (const file of files) await backUp(target.app.database, file);
  await posting;
  for (const file of files) {
    await restoreTarget(file);
    expect((await verifyDatabase(target.ctx)).differences).toEqual([]);
  }
});

test.each<[string, string, () => Buffer]>([
  ['cut short', 'not a whole', () => readFileSync(BACKUP).subarray(0, -9)],
  ['damaged', 'not a whole', () => readFileSync(BACKUP).fill(7, 5000, 5010)],
  ['empty', 'not a whole', () => Buffer.alloc(0)],
  ['another kind of file', 'not a whole', () => gzipSync('{"a":1}\n')],
  ['missing rows', 'rows are missing', () => gzipSync(`${linesOf(BACKUP).toSpliced(2, 1).join('\n')}\n`)],
  [
    'from a newer version',
    'newer',
    () => gzipSync(`${linesOf(BACKUP).join('\n').replace('"01-', '"99-')}\n`),
  ],
  [
    'wrong in its last table',
    'does not match',
    () =>
      gzipSync(
        `${linesOf(BACKUP)
          .with(-2, (linesOf(BACKUP).at(-2) ?? '').replace('"table":"', '"table":"x'))
          .join('\n')}\n`,
      ),
  ],
])('a file that is %s changes nothing', async (_name, cause, content) => {
  const before = await readBook(admin());
  writeFileSync(fileNamed('bad'), content());
  await expect(restoreTarget(fileNamed('bad'))).rejects.toThrow(cause);
  expect(await readBook(admin())).toEqual(before);
});

test('verify names a changed balance and a changed document, and exits 1', async () => {
  await restoreTarget();
  await target.ctx.transaction(async ({ db }) => {
    await db.query(
      `UPDATE contract_balances SET "accountValue" = "accountValue" + 1 WHERE "contractId" = '${contracts.single.id}'`,
    );
    await db.query(`INSERT INTO stored_documents (id, "mediaType", sha256, "createdAt", content)
                    SELECT 'altered', "mediaType", '00', "createdAt", content FROM stored_documents LIMIT 1`);
  });
  const { code, stdout } = await runCli(['verify', '--today', '2026-04-01'], target);
  expect(stdout).toContain(`contract ${contracts.single.number}: the balance's accountValue`);
  expect(stdout).toContain('document altered');
  expect(stdout).toContain('differences 2.');
  expect(code).toBe(1);
});

test("an older version's backup is migrated on its way in", async () => {
  const old = await openDatabase(`sqlite:${fileNamed('old.sqlite')}`, []);
  await migrate(old, ['01-platform']);
  await old.transaction((db) => db.query("INSERT INTO counters VALUES ('from-before', 7)"));
  await backUp(old, fileNamed('old'));
  await old.close();
  await restoreTarget(fileNamed('old'));
  expect(await target.ctx.db.query("SELECT value FROM counters WHERE name = 'from-before'")).toEqual([
    { value: 7 },
  ]);
  expect((await quoted(await target.clientFor({ role: 'AGENT', name: '새 설계사' }))).basisVersion).toBe(1);
});
