import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { Webhook } from 'standardwebhooks';
import { isPublicAddress, publicLookup } from '../../../server/office/webhooks/destination';
import { apply, issueContract, review } from '../../servicing/contracts/support';
import { post, posted, reverse } from '../../servicing/ledger/support';
import { TestServer, useServer } from '../../support';

const settings = { WEBHOOKS_ALLOW_PRIVATE: 'true' };
const server = useServer({ settings });
const DAY = 24 * 60 * 60 * 1000;

let received = [];
let answer = 204;
const receiver = createServer(async (request, response) => {
  received.push({ path: request.url, headers: request.headers, body: await text(request) });
  response.writeHead(answer, { location: '/elsewhere' }).end();
});
const at = (host) => `http://${host}:${receiver.address().port}/hook`;
const types = () => received.map(({ body }) => JSON.parse(body).type);

async function register(input = {}) {
  const { createWebhookEndpoint } = await server.admin.query(
    `mutation ($input: CreateWebhookEndpointInput!) {
      createWebhookEndpoint(input: $input) { violations { code field message } endpoint { id } secret }
    }`,
    { input: { url: at('127.0.0.1'), ...input } },
  );
  return createWebhookEndpoint;
}

function setActive(id, active) {
  const query =
    'mutation ($id: ID!, $active: Boolean!) { setWebhookEndpointActive(id: $id, active: $active) { endpoint { active } } }';
  return server.admin.query(query, { id, active });
}

async function logOf({ endpoint }) {
  const { webhookDeliveries } = await server.admin.query(
    `query ($id: ID!) { webhookDeliveries(filter: { endpointId: $id }) {
      nodes { id status nextAttemptAt endpoint { id } attempts { at httpStatus error } }
    } }`,
    { id: endpoint.id },
  );
  return webhookDeliveries.nodes;
}

beforeAll(() => once(receiver.listen(0, '127.0.0.1'), 'listening'));
afterAll(() => receiver.close());
afterEach(async () => {
  [received, answer] = [[], 204];
  server.app.config.WEBHOOKS_ALLOW_PRIVATE = true;
  const { webhookEndpoints } = await server.admin.query('{ webhookEndpoints { nodes { id active } } }');
  for (const { id, active } of webhookEndpoints.nodes) if (active) await setActive(id, false);
});

test('events arrive signed, once each, and name no person', async () => {
  const { secret } = await register();
  const contract = await issueContract(server);
  const transaction = await posted(server.admin, contract, '2026-04-01', { topUp: { amount: '100000' } });
  await reverse(server.admin, transaction);
  await server.runJob('webhooks');
  await server.runJob('webhooks');

  expect(types().sort()).toEqual([
    'contract.approved',
    'contract.submitted',
    'transaction.posted',
    'transaction.posted',
    'transaction.reversed',
  ]);
  const events = received.map(({ body, headers }) => new Webhook(secret).verify(body, headers));
  expect(events.at(-1).data).toMatchObject({
    contract: { id: contract.id },
    transaction: { reversesId: transaction.id },
  });
  expect(JSON.stringify(events)).not.toMatch(/홍길동|1991-03-10/);
});

test('a refused change sends nothing', async () => {
  const contract = await issueContract(server);
  const hook = await register();
  expect(
    (await post(server.admin, contract, '2026-04-01', { withdraw: { amount: '1' } })).violations,
  ).toHaveLength(1);
  expect(await logOf(hook)).toEqual([]);
});

test("an endpoint hears only of its events and its owner's contracts", async () => {
  await register({ owner: '이설계', events: ['CONTRACT_REJECTED'] });
  const [others, own] = [await apply(server.agent), await apply(server.otherAgent)];
  for (const contract of [others, own]) await review(server.admin, contract, 'REJECT', { reason: '시험' });
  await server.runJob('webhooks');
  expect(received.map(({ body }) => JSON.parse(body).data.contract.id)).toEqual([own.id]);
});

test('two servers on one database send each delivery once', async () => {
  const second = await new TestServer().start({ databaseUrl: server.databaseUrl, settings });
  await register();
  for (let count = 0; count < 3; count += 1) await apply(second.agent);
  await Promise.all([server.runJob('webhooks'), second.runJob('webhooks')]);
  await second.stop();
  expect(types()).toEqual(Array(3).fill('contract.submitted'));
});

describe('private addresses', () => {
  test('are refused at registration unless configured, however they are spelled', async () => {
    server.app.config.WEBHOOKS_ALLOW_PRIVATE = false;
    for (const host of [
      '127.0.0.1',
      'localhost',
      'localhost.',
      '2130706433',
      '0x7f.1',
      '[::1]',
      '[::ffff:127.0.0.1]',
    ]) {
      const { violations } = await register({ url: at(host) });
      expect([host, violations]).toMatchObject([
        host,
        [{ field: 'url', message: expect.stringContaining('내부망') }],
      ]);
    }
  });

  test('are refused again at each attempt', async () => {
    const hook = await register();
    await apply(server.agent);
    server.app.config.WEBHOOKS_ALLOW_PRIVATE = false;
    await server.runJob('webhooks');
    expect([received, (await logOf(hook))[0].attempts[0].error]).toEqual([
      [],
      expect.stringContaining('내부망'),
    ]);
  });

  test('are refused where a name resolves to one', async () => {
    const error = await new Promise((resolve) => publicLookup('localhost', { all: true }, resolve));
    expect([error.message, isPublicAddress('127.0.0.1')]).toEqual([expect.stringContaining('내부망'), false]);
  });
});

test.each([
  [{ url: 'not an address' }, 'url'],
  [{ url: 'ftp://127.0.0.1/' }, 'url'],
  [{ url: 'http://user:password@127.0.0.1/' }, 'url'],
  [{ events: [] }, 'events'],
  [{ owner: '없는사람' }, 'owner'],
])('%j is refused at its field', async (input, field) => {
  expect((await register(input)).violations).toMatchObject([{ field }]);
});

test('a failed delivery is retried with growing waits under one id, then waits for an admin', async () => {
  const hook = await register();
  await apply(server.agent);
  answer = 307;
  const waits = [];
  for (let attempt = 0; attempt < 9; attempt += 1) {
    await server.runJob('webhooks');
    const [{ attempts, nextAttemptAt }] = await logOf(hook);
    if (nextAttemptAt) waits.push((Date.parse(nextAttemptAt) - Date.parse(attempts.at(-1).at)) / 1000);
    if (attempt === 1) await server.runJob('webhooks');
    server.advanceTime(DAY);
  }
  const [failed] = await logOf(hook);
  expect([waits, failed.status]).toEqual([[5, 60, 300, 1800, 7200, 18_000, 36_000, 86_400], 'FAILED']);
  expect(received.map(({ path, headers }) => [path, headers['webhook-id']])).toEqual(
    Array(9).fill(['/hook', failed.id]),
  );

  answer = 200;
  await server.admin.query('mutation ($id: ID!) { retryWebhookDelivery(id: $id) { delivery { id } } }', {
    id: failed.id,
  });
  await server.runJob('webhooks');
  expect((await logOf(hook))[0]).toMatchObject({ status: 'DELIVERED', nextAttemptAt: null });
});
