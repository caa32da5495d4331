import { importRates } from '../../office/rate-desk/support';
import { runCycle } from '../../../server/servicing/cycle/run';
import { addDays } from '../../../shared/dates';
import { TERMS } from '../../engine/support';
import { type Json, useServer } from '../../support';
import { issue, MONTHLY, posted, read, reverse, valuation, verify } from '../ledger/support';

const server = useServer({ today: '2025-08-31' });
const ONE = { payPremium: { months: 1 } };

async function standingAfterCycle(contract: Json, day: string) {
  server.setToday(day);
  await runCycle(server.ctx);
  return valuation(server.admin, contract, day, 'status graceEnds unmetDeductions');
}

test('paying the premium that a notice names keeps the contract, though an earlier one is since reversed', async () => {
  const contract = await issue(server, MONTHLY, '2025-07-31');
  const mistaken = await posted(server.admin, contract, '2025-08-31', ONE);
  expect(await standingAfterCycle(contract, '2025-10-01')).toMatchObject({ graceEnds: '2025-10-15' });
  expect((await reverse(server.admin, mistaken)).violations).toEqual([]);
  server.setToday('2025-10-15');
  await posted(server.admin, contract, '2025-10-15', ONE);

  expect(await standingAfterCycle(contract, '2025-10-16')).toMatchObject({
    status: 'IN_FORCE',
    graceEnds: '2025-10-30',
  });
  expect(await standingAfterCycle(contract, '2025-10-31')).toMatchObject({ status: 'LAPSED' });
  expect(await verify(server, contract)).toEqual({ differences: [], stale: false });
});

test('paying the shortfall that a notice names keeps the contract, though a rate is since corrected', async () => {
  server.setToday('2015-01-31');
  const terms = {
    ...TERMS.annuity,
    birthDate: '1956-01-31',
    paymentYears: 5,
    annuity: { startAge: 70, form: 'LIFE' },
  };
  const contract = await issue(server, terms, '1996-01-31');
  await posted(server.admin, contract, '2001-01-31', { payPremium: { months: 59 } });
  const { allowances } = await read(server.admin, contract, 'allowances(asOf: "2001-01-31") { kind max }');
  const borrow = { amount: allowances.find(({ kind }) => kind === 'borrow').max };
  await posted(server.admin, contract, '2001-01-31', { borrow });
  const { graceEnds, unmetDeductions: amount } = await standingAfterCycle(contract, '2015-01-31');

  // The loan outgrows the account faster at a lower rate.
  const report = await importRates(server.admin, '상품,적용월,공시이율\nhealthy-annuity,2014-01,2.0');
  expect(report.violations).toEqual([]);
  await posted(server.admin, contract, '2015-01-31', { repay: { amount } });
  const after = await standingAfterCycle(contract, addDays(graceEnds, 1));
  expect(after.status).toBe('IN_FORCE');
  expect(Number(after.unmetDeductions)).toBeGreaterThan(0);
});
