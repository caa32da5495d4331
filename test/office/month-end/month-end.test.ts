import { parse } from 'csv-parse/sync';
import { verifyDatabase } from '../../../server/office/backup/verify';
import { runCycle } from '../../../server/servicing/cycle/run';
import { closeMonth, expectSound, importRows, pay, payoutsOf, report } from '../../servicing/cash/support';
import {
  issue,
  MONTHLY,
  payOnTime,
  posted,
  publishRates,
  SINGLE,
  valuation,
} from '../../servicing/ledger/support';
import { type Json, runCli, useServer } from '../../support';

const server = useServer({ today: '2026-03-20' });
let contracts: Json[];

async function valuesOn(day: string) {
  const values = await Promise.all(contracts.map((contract) => valuation(server.admin, contract, day)));
  return ['accountValue', 'loanBalance'].map((field) =>
    String(values.reduce((total, each) => total + Number(each[field]), 0)),
  );
}

async function journal(from: string, to: string) {
  return (await server.admin.fetch(`/documents/journal.csv?from=${from}&to=${to}`)).text();
}

beforeAll(async () => {
  contracts = [await issue(server, MONTHLY, '2026-01-10'), await issue(server, SINGLE, '2019-01-31')];
  await payOnTime(server, contracts[0], 3);
  await posted(server.admin, contracts[1], '2026-03-20', { borrow: { amount: '1000000' } });
  await pay(server, (await payoutsOf(server, contracts[1]))[0]);
  await importRows(server, ['C2026-999999,2026-03-19,777']);
  server.setToday('2026-04-02');
});

test('any period rolls forward to the values that the contracts show', async () => {
  const { BANK, RESERVE, LOANS, SUSPENSE } = await report(server, '2026-03-05', '2026-03-25');
  expect(BANK).toMatchObject({
    opening: '10600000',
    increase: '300777',
    decrease: '1000000',
    closing: '9900777',
  });
  expect(BANK.movements).toContainEqual({
    kind: 'payPremium',
    productCode: 'bonus-savings',
    increase: '300000',
    decrease: '0',
  });
  expect([
    [RESERVE.opening, LOANS.opening],
    [RESERVE.closing, LOANS.closing],
  ]).toEqual([await valuesOn('2026-03-04'), await valuesOn('2026-03-25')]);
  expect(SUSPENSE.closing).toBe('777');
});

test('a closed month never changes, and what comes late lands in the open one', async () => {
  const open = await report(server, '2026-03-01', '2026-03-31');
  expect([await closeMonth(server, '2026-04'), await closeMonth(server, '3월')]).toEqual([
    ['DEADLINE'],
    ['INVALID_INPUT'],
  ]);
  expect((await Promise.all([closeMonth(server, '2026-03'), closeMonth(server, '2026-03')])).flat()).toEqual([
    'CONFLICT',
  ]);
  expect(await report(server, '2026-03-01', '2026-03-31')).toEqual(open);
  const exported = await journal('2026-03-01', '2026-03-31');

  await posted(server.admin, contracts[0], '2026-03-15', { topUp: { amount: '500000' } });
  await publishRates(server, { '2025-06': '3.00%' });
  await runCycle(server.ctx);
  expect(await report(server, '2026-03-01', '2026-03-31')).toEqual(open);
  expect(await journal('2026-03-01', '2026-03-31')).toBe(exported);
  const { BANK, RESERVE, LOANS } = await report(server, '2026-04-01', '2026-04-02');
  expect(BANK).toMatchObject({ opening: open.BANK.closing, increase: '500000' });
  expect([RESERVE.opening, RESERVE.closing, LOANS.closing]).toEqual([
    open.RESERVE.closing,
    ...(await valuesOn('2026-04-02')),
  ]);
  expect(RESERVE.movements.map(({ kind }) => kind)).toContain('CORRECTION');
  await expectSound(server);
});

test('the journal balances, and the command gives the same file', async () => {
  const text = await journal('2026-03-01', '2026-04-02');
  const rows: Json[] = parse(text, { columns: true, bom: true });
  const total = (side: string, some = rows) => some.reduce((sum, row) => sum + Number(row[side]), 0);
  expect(total('차변')).toBe(total('대변'));
  expect(
    total(
      '대변',
      rows.filter((row) => row.계정 === '계약자적립액'),
    ),
  ).toBe(Number((await report(server, '2026-03-01', '2026-04-02')).RESERVE.increase));
  const { stdout } = await runCli(['cash', 'journal', '2026-03-01', '2026-04-02'], {
    databaseUrl: server.databaseUrl,
    env: { SEOLGYE_TODAY: '2026-04-02' },
  });
  expect(stdout.replace('\ufeff', '')).toBe(text);
});

test('verify names a line that is lost', async () => {
  await server.ctx.transaction(({ db }) =>
    db.query(`DELETE FROM cash_lines WHERE kind IN ('HELD', 'topUp')`),
  );
  expect((await verifyDatabase(server.ctx)).differences).toEqual([
    expect.stringMatching(/^contract .*: the cash book has -900000 .* -1400000$/),
    'cash book: the journal has 0 won of 가수금, but the items come to 777',
    'cash book: the lines up to 2026-03-31 have changed since that month was closed',
  ]);
});
