import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { gunzipSync } from 'node:zlib';
import type { EntityManager } from 'typeorm';
import { backUp, businessTables } from '../../../server/office/backup/backup';
import { replaceRows } from '../../../server/office/backup/load';
import { restore } from '../../../server/office/backup/restore';
import { newId, rawQuery, sha256 } from '../../../server/platform';
import { openDatabase } from '../../../server/platform/database/database';
import { appliedMigrations, migrate } from '../../../server/platform/database/migrate';
import { runCycle } from '../../../server/servicing/cycle/run';
import {
  createSqliteDatabase,
  createTestDatabase,
  type Json,
  type TestDatabase,
  TestServer,
} from '../../support';
import { closeMonth, expectSound, heldDeposits, importRows, pay, payoutsOf, report } from './support';
import { posted } from '../ledger/support';

const MONTHLY = 'C2026-000001';
const HEADER = '증권번호,입금일,금액,거래번호';
const TODAY = '2026-05-01';

const source = createSqliteDatabase();
const sourceFile = source.url.replace('sqlite:', '');
const [server, restored] = [new TestServer(), new TestServer()];
let database: TestDatabase;

/** Adds to the fixture's monthly contract what imports left in a book of 0.1.0. */
async function addImports(db: EntityManager) {
  const [last] = await rawQuery<Json>(
    db,
    'SELECT e.* FROM ledger_entries e JOIN contracts c ON c.id = e.contractId WHERE number = :number AND sequence = 3',
    { number: MONTHLY },
  );
  const insert = (table: string, row: object) =>
    rawQuery(db, `INSERT INTO ${table} (${Object.keys(row)}) VALUES (:...values)`, {
      values: Object.values(row),
    });
  let { sequence } = last;
  async function enter(date: string, source: string, action: object, received: string, more = {}) {
    const [id, receipt] = [newId(), JSON.stringify({ received, paidOut: '0', items: [] })];
    sequence += 1;
    await insert('ledger_entries', {
      ...last,
      id,
      sequence,
      date,
      source,
      action: JSON.stringify(action),
      receipt,
      ...more,
    });
    return id;
  }
  const seen = (entryId: string, date: string, amount: number, reference: string) =>
    insert('bank_receipts', {
      entryId,
      contractId: last.contractId,
      date,
      amount,
      referenceHash: sha256(reference),
    });
  const [premium, topUp] = [{ kind: 'payPremium', months: 1 }, { kind: 'payRegularTopUp' }];

  await enter('2026-03-31', 'MANUAL', { kind: 'setRegularTopUp', amount: '100000' }, '0');
  await seen(last.id, '2026-03-31', 300_000, 'R3');
  await seen(await enter('2026-04-30', 'BANK', premium, '300000'), '2026-04-30', 400_000, 'R4');
  await enter('2026-04-30', 'BANK', topUp, '100000');
  const bounced = await enter(TODAY, 'BANK', premium, '300000');
  await seen(bounced, TODAY, 300_000, 'R5');
  await enter(TODAY, 'MANUAL', premium, '0', { receipt: null, reversesId: bounced, reason: '은행에서 취소' });
  await rawQuery(
    db,
    'UPDATE contract_balances SET sequence = :sequence, asOf = :asOf WHERE contractId = :id',
    {
      sequence,
      asOf: TODAY,
      id: last.contractId,
    },
  );
}

// The rows go into a database that is still at 0.1.0, so that the migration runs on the suite's own kind.
beforeAll(async () => {
  writeFileSync(sourceFile, gunzipSync(readFileSync(path.join(__dirname, '../../fixtures/0.1.0.sqlite.gz'))));
  database = await createTestDatabase();
  const [from, to] = [await openDatabase(source.url, []), await openDatabase(database.url, [])];
  await from.transaction(addImports);
  await backUp(from, `${sourceFile}.released`);
  await migrate(to, await appliedMigrations(from.reader));
  await to.transaction(async (db) => replaceRows(db, await businessTables(db), `${sourceFile}.released`));
  await Promise.all([from.close(), to.close()]);
  await server.start({ databaseUrl: database.url, today: TODAY });
  await restored.start({ today: TODAY });
}, 60_000);
afterAll(async () => {
  await Promise.all([server.stop(), restored.stop()]);
  await Promise.all([source.drop(), database.drop()]);
});

test('standing entries migrate as cash that has moved, and reversed ones as none', async () => {
  expect(await runCycle(server.ctx)).toMatchObject({ failures: 0 });
  await expectSound(server);
  const { BANK, SUSPENSE, PAYABLE, RECEIVABLE, TAX } = await report(server, '2025-01-01', TODAY);
  expect(BANK).toMatchObject({ increase: String(1_300_000 + 10_000_000 + 326_200), decrease: '1000000' });
  for (const account of [SUSPENSE, PAYABLE, RECEIVABLE, TAX]) expect(account.movements).toEqual([]);
});

test('no imported row is recorded again, whole or in part', async () => {
  const rows = [
    '2026-03-31,300000,R3',
    '2026-04-30,400000,R4',
    `${TODAY},300000,R5`,
    '2026-02-28,300000,R2',
    '2026-04-30,100000,R9',
  ];
  const { lines } = await importRows(
    server,
    rows.map((row) => `${MONTHLY},${row}`),
    {},
    HEADER,
  );
  expect(lines).toEqual([
    { row: 6, status: 'UNMATCHED', question: null },
    ...[2, 3, 4].map((row) => ({ row, status: 'ALREADY_POSTED', question: null })),
    { row: 5, status: 'ALREADY_POSTED', question: expect.any(String) },
  ]);
});

test('a backup keeps the cash book whole', async () => {
  const { contracts } = await server.admin.query('{ contracts { nodes { id number } } }');
  const single = contracts.nodes.find(({ number }) => number === 'C2026-000002');
  await posted(server.admin, single, TODAY, { withdraw: { amount: '500000' } });
  await pay(server, (await payoutsOf(server, single)).at(-1));
  expect(await closeMonth(server, '2026-04')).toEqual([]);
  await backUp(server.app.database, `${sourceFile}.now`);
  await restore(restored.ctx, `${sourceFile}.now`, { force: true });
  restored.admin = await restored.clientFor({ role: 'ADMIN', name: '박심사' });

  const bookOf = (each: TestServer) =>
    Promise.all([report(each, '2026-04-01', TODAY), heldDeposits(each), payoutsOf(each, single)]);
  expect(await bookOf(restored)).toEqual(await bookOf(server));
  await expectSound(restored);
  expect(await closeMonth(restored, '2026-04')).toEqual(['CONFLICT']);
  expect(await importRows(restored, [`${MONTHLY},2026-04-30,100000,R9`], {}, HEADER)).toMatchObject({
    alreadyPosted: 1,
  });
});
