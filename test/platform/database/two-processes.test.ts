import { verifyDatabase } from '../../../server/office/backup/verify';
import { systemContext } from '../../../server/platform';
import { published, quoted } from '../../office/rate-desk/support';
import { issue, ledgerOf, MONTHLY, post, posted, SINGLE } from '../../servicing/ledger/support';
import { type ApiClient, type Json, runCli, spawnServer, useServer } from '../../support';
import { addUser, signIn, VIEWER } from '../access/support';
import { activateSecondBasis } from './support';

const TODAY = '2026-04-01';
const here = useServer({ today: TODAY });
let other: Awaited<ReturnType<typeof spawnServer>>;

beforeAll(async () => {
  other = await spawnServer(['--today', TODAY], here);
});
afterAll(() => other.stop());

const race = <T>(client: ApiClient, times: number, work: (either: ApiClient) => Promise<T>) =>
  Promise.all(Array.from({ length: times }, (_, n) => work(n % 2 ? client : client.at(other.url))));

test('racing withdrawals never pass the limit', async () => {
  const contract = await issue(here, SINGLE, '2025-01-10');
  const results = await race(here.admin, 8, (client) =>
    post(client, contract, TODAY, { withdraw: { amount: '5000000' } }),
  );
  expect(results.filter(({ transaction }) => transaction)).toHaveLength(1);
  expect(await ledgerOf(here.admin, contract)).toHaveLength(2);
});

test('one idempotency key posts once', async () => {
  const contract = await issue(here, SINGLE, '2025-01-10');
  const results = await race(here.admin, 8, (client) =>
    posted(client, contract, TODAY, { borrow: { amount: '100000' } }, 'once'),
  );
  expect(new Set(results.map(({ id }) => id)).size).toBe(1);
  expect(await ledgerOf(here.admin, contract)).toHaveLength(2);
});

test('a session begun on one holds on the other, until it is ended there', async () => {
  await addUser(here, 'roaming');
  const { browser } = await signIn(here, 'roaming');
  expect(await browser.at(other.url).query('mutation { signOut }')).toEqual({ signOut: true });
  expect(await browser.errorCode(VIEWER)).toBe('UNAUTHENTICATED');
});

test('they share a rate limit', async () => {
  const limited = await here.clientFor({ role: 'PARTNER', name: '한도 시험', requestsPerMinute: 10 });
  const replies = await race(limited, 30, (client) => client.request(VIEWER));
  expect(replies.filter(({ status }) => status === 200)).toHaveLength(10);
});

test('two cycles at once give each contract one notice', async () => {
  const contracts: Json[] = [];
  while (contracts.length < 6) contracts.push(await issue(here, MONTHLY, TODAY));
  const runs = await Promise.all([1, 2].map(() => runCli(['cycle', '--today', '2026-05-06'], here)));
  expect(runs).toMatchObject([{ code: 0 }, { code: 0 }]);
  for (const { id } of contracts) {
    expect(
      await here.ctx.db.query(`SELECT id FROM contract_notices WHERE "contractId" = '${id}'`),
    ).toHaveLength(1);
  }
});

test('after kill -9 in mid-posting, every acknowledged entry is there and all ledgers verify', async () => {
  const doomed = await spawnServer(['--today', TODAY], here);
  const contracts = await Promise.all([1, 2, 3].map(() => issue(here, SINGLE, '2025-01-10')));
  const acknowledged: string[] = [];
  await Promise.allSettled(
    contracts.map(async (contract) => {
      for (let n = 0; n < 30; n++) {
        const { id } = await posted(here.admin.at(doomed.url), contract, TODAY, {
          borrow: { amount: '100000' },
        });
        if (acknowledged.push(id) === 15) await doomed.stop('SIGKILL');
      }
    }),
  );
  await doomed.stop('SIGKILL');
  const stored = await Promise.all(contracts.map((contract) => ledgerOf(here.admin, contract, 'id')));
  expect(acknowledged.length).toBeGreaterThanOrEqual(15);
  expect(stored.flat().map(({ id }) => id)).toEqual(expect.arrayContaining(acknowledged));
  // The cycles above ran on that day.
  expect(await verifyDatabase(systemContext(here.app, '2026-05-06'))).toMatchObject({
    stale: 0,
    differences: [],
  });
});

test("a rate or basis set on one prices the other's next quote", async () => {
  const there = here.agent.at(other.url);
  expect(await quoted(there)).toMatchObject({ basisVersion: 1, rates: { isSample: true } });
  await published(here.admin, {
    product: 'money-plan',
    effectiveFrom: TODAY,
    rate: '0.027',
    baseRate: '0.027',
  });
  expect((await quoted(there)).rates.declared).toBe('0.027');
  await activateSecondBasis(here, '0.05');
  expect((await quoted(there)).basisVersion).toBe(2);
});
