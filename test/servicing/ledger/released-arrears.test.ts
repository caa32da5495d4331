import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { gunzipSync } from 'node:zlib';
import { verifyDatabase } from '../../../server/office/backup/verify';
import { runCycle } from '../../../server/servicing/cycle/run';
import { createSqliteDatabase, type Json, TestServer } from '../../support';
import { importRows, payoutsOf } from '../cash/support';
import { ledgerOf, posted, read, valuation } from './support';

// Four fictional contracts that 0.1.0 took off the punctual path, as it left them on 2026-07-01.
const FIXTURE = path.join(__dirname, '../../fixtures/arrears/0.1.0.sqlite.gz');
const TODAY = '2026-07-01';
const CASH = 'action { kind } receipt { received } postedReceipt { received }';

const database = createSqliteDatabase();
const server = new TestServer();
let [paidLate, reinstated, warnedEarly, lumpSum]: Json[] = [];

beforeAll(async () => {
  writeFileSync(database.url.replace('sqlite:', ''), gunzipSync(readFileSync(FIXTURE)));
  await server.start({ databaseUrl: database.url, today: TODAY });
  const { contracts } = await server.admin.query('{ contracts { nodes { id number } } }');
  [paidLate, reinstated, warnedEarly, lumpSum] = contracts.nodes.toSorted((a, b) =>
    a.number.localeCompare(b.number),
  );
});
afterAll(async () => {
  await server.stop();
  await database.drop();
});

test('연체이자 taken in force stays as posted, and shows as a difference', async () => {
  expect((await ledgerOf(server.admin, paidLate, CASH))[1]).toMatchObject({
    postedReceipt: { received: '2100020' },
    receipt: { received: '2100000' },
  });
  expect((await ledgerOf(server.admin, paidLate, 'difference'))[1]).toEqual({ difference: '20' });
});

test('a 부활 keeps its cash, and now earns the interest that it paid for', async () => {
  const { receipt, postedReceipt } = (await ledgerOf(server.admin, reinstated, CASH)).at(-1);
  expect([receipt.received, postedReceipt.received]).toEqual(['1505971', '1505971']);
  // It stood at 1,733,400. The five premiums were 4, 3, 2, 1 and 0 months and a day late.
  const earned = [4, 3, 2, 1, 0].map((months) => 288_090 * (1.0235 ** ((months + 1 / 30) / 12) - 1));
  const expected = 1_733_400 + earned.reduce((total, each) => total + each) * 1.0235 ** (21 / 360);
  expect(Math.abs((await valuation(server.admin, reinstated)).accountValue - expected)).toBeLessThan(2);
});

test('a notice sent a day early stands, with its lapse', async () => {
  expect(await valuation(server.admin, warnedEarly, undefined, 'status statusSince')).toEqual({
    status: 'LAPSED',
    statusSince: '2026-02-24',
  });
  await posted(server.admin, warnedEarly, TODAY, { reinstate: true });
});

test('a 거치형 that lapsed is in force again, with every entry, and the cycle stores that', async () => {
  expect(await read(server.admin, lumpSum, 'status transactions { totalCount }')).toEqual({
    status: 'IN_FORCE',
    transactions: { totalCount: 7 },
  });
  expect(await runCycle(server.ctx)).toMatchObject({ statusChanges: 1, notices: 0, failures: 0 });
  await posted(server.admin, lumpSum, '2026-03-02', { repay: { amount: '1000000' } });
  expect(await verifyDatabase(server.ctx)).toMatchObject({ ledgers: 4, differences: [] });
});

test('cash that has moved is settled with no tax, and the cycle has turned the difference into a refund', async () => {
  expect(await payoutsOf(server, paidLate)).toMatchObject([{ kind: 'REFUND', status: 'PENDING', net: '20' }]);
  const payouts = await payoutsOf(server, lumpSum);
  expect(payouts.length).toBeGreaterThan(1);
  for (const payout of payouts)
    expect(payout).toMatchObject({ status: 'PAID', interest: '0', incomeTax: '0', net: payout.gross });
  const [, { date }] = await ledgerOf(server.admin, paidLate);
  expect(await importRows(server, [`${paidLate.number},${date},2100020`])).toMatchObject({
    alreadyPosted: 1,
  });
});
