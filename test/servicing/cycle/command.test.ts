import { rawQuery } from '../../../server/platform';
import { runCycle } from '../../../server/servicing/cycle/run';
import { type Json, runCli, spawnCli, useServer } from '../../support';
import { issue, MONTHLY, verify } from '../ledger/support';

const server = useServer({ today: '2026-04-01' });
const CONTRACTS = 60;
const contracts: Json[] = [];

beforeAll(async () => {
  while (contracts.length < CONTRACTS) contracts.push(await issue(server, MONTHLY, '2026-04-01'));
}, 180_000);

async function count(table: string) {
  const [row] = await rawQuery<Json>(server.ctx.db, `SELECT COUNT(*) AS count FROM ${table}`);
  return Number(row.count);
}

test('killed midway and run again, it gives every contract exactly one notice', async () => {
  const args = ['cycle', '--today', '2026-05-06'];
  const { child, output, ended } = spawnCli(args, server);
  child.stderr.on('data', () => output.stderr.includes(`of ${CONTRACTS} contracts`) && child.kill('SIGKILL'));
  await ended;
  const done = await count('contract_notices');
  expect(done).toBeGreaterThan(0);
  expect(done).toBeLessThan(CONTRACTS);

  const { code, stdout } = await runCli(args, server);
  expect(stdout).toContain(`notices ${CONTRACTS - done},`);
  expect(code).toBe(0);
  expect([await count('contract_notices'), await count('ledger_entries')]).toEqual([
    CONTRACTS,
    2 * CONTRACTS,
  ]);
}, 120_000);

test('run twice at once, it lapses each contract once', async () => {
  server.setToday('2026-06-01');
  const [one, other] = await Promise.all([runCycle(server.ctx), runCycle(server.ctx)]);
  expect(one.statusChanges + other.statusChanges).toBe(CONTRACTS);
  expect(await count(`contract_events WHERE status = 'LAPSED'`)).toBe(CONTRACTS);
  for (const contract of contracts)
    expect(await verify(server, contract)).toEqual({ differences: [], stale: false });
});
