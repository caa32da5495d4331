import { runCycle } from '../../../server/servicing/cycle/run';
import { type Json, useServer } from '../../support';
import { issue, MONTHLY, post, valuation } from '../ledger/support';
import { attempt, closeMonth, expectSound, heldDeposits, importRows, report } from './support';

const server = useServer({ today: '2026-04-01' });

test('imports, the cycle, the desk, reports and a close at one moment count each won once', async () => {
  const contracts: Json[] = [];
  for (let count = 0; count < 6; count += 1) contracts.push(await issue(server, MONTHLY, '2026-02-10'));
  await importRows(server, ['C2026-999999,2026-03-09,726']);
  const [{ id: depositId }] = await heldDeposits(server);
  const parts = contracts.map(({ id }) => ({ contractId: id, amount: '121' }));
  const rows = contracts.map(({ number }) => `${number},2026-03-10,299879`);
  const reserve = async () => (await report(server, '2026-02-01', '2026-02-28')).RESERVE.closing;
  const before = await reserve();

  const [during] = await Promise.all([
    reserve(),
    closeMonth(server, '2026-02'),
    importRows(server, rows),
    importRows(server, rows.toReversed()),
    runCycle(server.ctx),
    attempt(server.admin, 'assignDeposit', { depositId, parts }),
    attempt(server.otherAdmin, 'assignDeposit', { depositId, parts: parts.toReversed() }),
    ...contracts.map((contract) =>
      post(server.otherAdmin, contract, '2026-03-02', { topUp: { amount: '100000' } }),
    ),
  ]);
  expect(await runCycle(server.ctx)).toMatchObject({ failures: 0 });
  expect(during).toBe(before);
  const { BANK, SUSPENSE } = await report(server, '2026-02-01', '2026-04-01');
  expect([BANK.closing, SUSPENSE.closing]).toEqual([String(6 * 700_000), '0']);
  for (const contract of contracts)
    expect(await valuation(server.admin, contract, undefined, 'paidMonths graceEnds')).toEqual({
      paidMonths: 2,
      graceEnds: null,
    });
  await expectSound(server);
});
