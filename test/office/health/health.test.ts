import { on } from '../../../server/platform';
import { announceTerms, suspendIndex } from '../../../server/pricing/market/announcements';
import { importCloses } from '../../../server/pricing/market/closes';
import { madeUpCloses } from '../../pricing/market/support';
import { apply } from '../../servicing/contracts/support';
import { INDEXED, issue, MONTHLY, publishRates } from '../../servicing/ledger/support';
import { type Json, useServer } from '../../support';

const MINUTE = 60_000;
let lockTimeouts = 0;
const timeOut = on('transaction.posted', async () => {
  if (lockTimeouts === 0) return;
  lockTimeouts -= 1;
  throw Object.assign(new Error('canceling statement due to lock timeout'), { code: '55P03' });
});
const server = useServer({
  extraFeatures: [{ listeners: [timeOut] }],
  settings: { WEBHOOKS_ALLOW_PRIVATE: 'true' },
});

async function health(part: string, fields: string) {
  return (await server.admin.query(`{ operationsHealth { ${part} { ${fields} } } }`)).operationsHealth[part];
}

const cycle = () =>
  health('cycle', 'state lastRun { date notices failureCount failures { contractNumber kind } }');

async function gauge(name: string) {
  const lines = (await (await server.admin.fetch('/metrics')).text()).split('\n');
  return Number(lines.find((line) => line.startsWith(`seolgye_${name} `))?.split(' ')[1]);
}

describe('the cycle', () => {
  test('is late until it has run today', async () => {
    expect([await cycle(), await gauge('cycle_healthy')]).toEqual([{ state: 'LATE', lastRun: null }, 0]);
    await server.runJob('cycle');
    expect([(await cycle()).state, await gauge('cycle_healthy')]).toEqual(['HEALTHY', 1]);
    server.setToday('2026-04-02');
    expect(await cycle()).toMatchObject({ state: 'LATE', lastRun: { date: '2026-04-01' } });
  });

  test('gives a locked contract a second turn, then shows it and tries again the same day', async () => {
    const first = await issue(server, MONTHLY, '2026-04-02');
    await issue(server, MONTHLY, '2026-04-02');
    server.setToday('2026-05-08');
    lockTimeouts = 3;
    await server.runJob('cycle');
    expect(await cycle()).toMatchObject({
      state: 'FAILING',
      lastRun: { notices: 1, failures: [{ contractNumber: first.number, kind: 'BUSY' }] },
    });
    expect([await gauge('cycle_healthy'), await gauge('cycle_failures')]).toEqual([0, 1]);

    server.advanceTime(MINUTE);
    await server.runJob('cycle');
    expect(await cycle()).toMatchObject({ state: 'HEALTHY', lastRun: { notices: 2, failures: [] } });
  });

  test('names a contract that waits for market data', async () => {
    const { number } = await issue(server, INDEXED, '2025-05-01');
    server.setToday('2026-06-10');
    await server.runJob('cycle');
    expect((await cycle()).lastRun.failures).toEqual([{ contractNumber: number, kind: 'MARKET_DATA' }]);
  });
});

test('webhooks are late after 15 minutes, failing once given up, and healthy when stopped', async () => {
  const webhooks = () => health('webhooks', 'state pending recentlyFailed stoppedEndpoints');
  const change = (sql: string) => server.ctx.transaction(({ db }) => db.query(sql));
  // No job runs here, so nothing is sent.
  await server.admin.query(`mutation { createWebhookEndpoint(input: { url: "${server.url}" }) { secret } }`);
  await apply(server.agent);
  expect(await webhooks()).toMatchObject({ state: 'HEALTHY', pending: 1 });
  server.advanceTime(16 * MINUTE);
  expect([(await webhooks()).state, await gauge('webhooks_healthy')]).toEqual(['LATE', 0]);
  expect(await gauge('webhooks_oldest_pending_seconds')).toBeGreaterThan(15 * 60);
  await change("UPDATE webhook_deliveries SET status = 'FAILED'");
  expect(await webhooks()).toMatchObject({ state: 'FAILING', pending: 0, recentlyFailed: 1 });
  await change('UPDATE webhook_endpoints SET active = FALSE');
  expect(await webhooks()).toMatchObject({ state: 'HEALTHY', stoppedEndpoints: 1 });
});

test("a partner's failed ping is no fault, nor is what waits for a suspended partner", async () => {
  const webhooks = () => health('webhooks', 'state pending activeEndpoints');
  const partner = await server.clientFor({ role: 'PARTNER', name: '가상몰', scopes: ['APPLY'] });
  const { registerWebhookEndpoint: made } = await partner.query(
    `mutation { registerWebhookEndpoint(input: { url: "${server.url}/nowhere" }) { endpoint { id } } }`,
  );
  await partner.query(`mutation { pingWebhookEndpoint(id: "${made.endpoint.id}") { delivery { id } } }`);
  await server.runJob('webhooks');
  expect((await partner.query('{ webhookDeliveries { nodes { status } } }')).webhookDeliveries.nodes).toEqual(
    [{ status: 'FAILED' }],
  );
  expect((await webhooks()).state).toBe('HEALTHY');

  await apply(partner);
  server.advanceTime(16 * MINUTE);
  expect(await webhooks()).toEqual({ state: 'LATE', pending: 1, activeEndpoints: 1 });
  const { viewer } = await partner.query('{ viewer { id } }');
  await server.admin.query(
    `mutation { updateUser(input: { id: "${viewer.id}", active: false }) { user { id } } }`,
  );
  expect(await webhooks()).toEqual({ state: 'HEALTHY', pending: 0, activeEndpoints: 0 });
});

describe('what is about to run out', () => {
  async function supplyOn(today: string, wanted: Json) {
    server.setToday(today);
    const supplies = await health('supplies', 'kind productCode series missingFrom dueOn state');
    const { missingFrom, dueOn, state } = supplies.find((each: Json) =>
      Object.keys(wanted).every((key) => each[key] === wanted[key]),
    );
    return [missingFrom, dueOn, state];
  }

  test("next month's rate, which a later month's does not make up for", async () => {
    await publishRates(server, { '2026-06': '2.5%', '2026-08': '2.5%' });
    const rate = { productCode: 'bonus-savings' };
    expect(await supplyOn('2026-06-15', rate)).toEqual(['2026-07-01', '2026-06-30', 'ENOUGH']);
    expect(await supplyOn('2026-06-16', rate)).toEqual(['2026-07-01', '2026-06-30', 'DUE_SOON']);
    expect(await supplyOn('2026-07-01', rate)).toEqual(['2026-07-01', '2026-06-30', 'OVERDUE']);
    expect(
      await gauge('supply_days_left{kind="DECLARED_RATE",product="bonus-savings",series="DECLARED"}'),
    ).toBe(-1);
    expect(await supplyOn('2026-07-01', { series: 'INDEX_PERIOD' })).toEqual([
      '2026-06-16',
      '2026-06-15',
      'OVERDUE',
    ]);
  });

  test('index closes, which a weekend does not need', async () => {
    const closes = madeUpCloses('2026-06-01', '2026-06-26', () => 300);
    await importCloses(server.ctx, Buffer.from(closes), { preview: false });
    const kind = { kind: 'INDEX_CLOSES' };
    expect(await supplyOn('2026-06-29', kind)).toEqual(['2026-06-29', '2026-06-30', 'ENOUGH']);
    expect(await supplyOn('2026-07-01', kind)).toEqual(['2026-06-29', '2026-06-30', 'OVERDUE']);
  });

  test('announced terms, ten business days before the first start that has neither terms nor a suspension', async () => {
    const terms = { cap: '0.03', floor: '-0.03', participations: ['0.5'], announcedOn: '2026-06-01' };
    await announceTerms(server.ctx, { ...terms, startsFrom: '2026-07-01', startsTo: '2026-07-31' });
    const kind = { kind: 'INDEX_TERMS' };
    expect(await supplyOn('2026-07-01', kind)).toEqual(['2026-08-01', '2026-07-20', 'ENOUGH']);
    await suspendIndex(server.ctx, { startsFrom: '2026-08-01', startsTo: '2026-08-31', reason: '시험' });
    expect(await supplyOn('2026-08-10', kind)).toEqual(['2026-09-01', '2026-08-18', 'DUE_SOON']);
    await suspendIndex(server.ctx, { startsFrom: '2026-09-01', startsTo: '9999-12-31', reason: '시험' });
    expect((await supplyOn('2026-08-10', kind))[2]).toBe('ENOUGH');
  });
});
