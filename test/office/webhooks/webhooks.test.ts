import { Webhook } from 'standardwebhooks';
import { isPublicAddress, problemWithUrl, publicLookup } from '../../../server/office/webhooks/destination';
import { apply, issueContract, review } from '../../servicing/contracts/support';
import { post, posted, reverse } from '../../servicing/ledger/support';
import { TestServer, useServer } from '../../support';
import { ALLOW_LOOPBACK, logOf, newPartner, register, useReceivers } from './support';

const server = useServer({ settings: ALLOW_LOOPBACK });
const startReceiver = useReceivers(server);
let receiver;
beforeEach(async () => (receiver = await startReceiver()));

const types = () => receiver.bodies.map(({ type }) => type);
const registerAll = (input = {}) =>
  register(server.admin, { url: receiver.url, allContracts: true, ...input });

test('events arrive signed, once each, and name no person', async () => {
  const { secret } = await registerAll();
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
  const events = receiver.received.map(({ body, headers }) => new Webhook(secret).verify(body, headers));
  expect(events.at(-1).data).toMatchObject({
    contract: { id: contract.id },
    transaction: { reversesId: transaction.id },
  });
  expect(JSON.stringify(events)).not.toMatch(/홍길동|1991-03-10/);
});

test('a refused change sends nothing', async () => {
  const contract = await issueContract(server);
  const { endpoint } = await registerAll();
  expect(
    (await post(server.admin, contract, '2026-04-01', { withdraw: { amount: '1' } })).violations,
  ).toHaveLength(1);
  expect(await logOf(server.admin, endpoint)).toEqual([]);
});

test("an endpoint hears only of its events and its owner's contracts", async () => {
  await register(server.admin, { url: receiver.url, owner: '이설계', events: ['CONTRACT_REJECTED'] });
  const [others, own] = [await apply(server.agent), await apply(server.otherAgent)];
  for (const contract of [others, own]) await review(server.admin, contract, 'REJECT', { reason: '시험' });
  await server.runJob('webhooks');
  expect(receiver.bodies.map(({ data }) => data.contract.id)).toEqual([own.id]);
});

test('two servers on one database send each delivery once', async () => {
  const second = await new TestServer().start({ databaseUrl: server.databaseUrl, settings: ALLOW_LOOPBACK });
  await registerAll();
  for (let count = 0; count < 3; count += 1) await apply(second.agent);
  await Promise.all([server.runJob('webhooks'), second.runJob('webhooks')]);
  await second.stop();
  expect(types()).toEqual(Array(3).fill('contract.submitted'));
});

test('the deprecated mutation still takes no owner to mean every contract', async () => {
  const create = (input) => register(server.admin, { url: receiver.url, ...input }, 'createWebhookEndpoint');
  expect((await create({})).endpoint.owner).toBeNull();
  expect((await create({ owner: '이설계' })).endpoint.owner).toEqual({ name: '이설계' });
  await apply(server.agent);
  await server.runJob('webhooks');
  expect(types()).toEqual(['contract.submitted']);
});

describe('private addresses', () => {
  test.each(['localhost', 'localhost.', '2130706433', '0x7f.1', '[::1]', '[::ffff:127.0.0.1]'])(
    'are known when spelled %s',
    (host) => expect(problemWithUrl(`https://${host}/hook`, false)).toContain('내부망'),
  );

  test('are refused at registration unless configured, from an admin and a partner alike', async () => {
    server.app.config.WEBHOOKS_ALLOW_PRIVATE = false;
    const refusal = { violations: [{ field: 'url', message: expect.stringContaining('내부망') }] };
    expect(await registerAll()).toMatchObject(refusal);
    expect(await register(await newPartner(server), { url: receiver.url })).toMatchObject(refusal);
  });

  test('are refused again at each attempt', async () => {
    const { endpoint } = await registerAll();
    await apply(server.agent);
    server.app.config.WEBHOOKS_ALLOW_PRIVATE = false;
    await server.runJob('webhooks');
    expect([receiver.received, (await logOf(server.admin, endpoint))[0].attempts[0].error]).toEqual([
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
  [{ events: ['PING'] }, 'events'],
  [{ owner: '없는사람', allContracts: false }, 'owner'],
  [{ owner: ' ', allContracts: null }, 'owner'],
  [{ allContracts: null }, 'owner'],
  [{ owner: '이설계' }, 'owner'],
])('%j is refused at its field', async (input, field) => {
  expect((await registerAll(input)).violations).toMatchObject([{ field }]);
});
