import { Webhook } from 'standardwebhooks';
import { apply } from '../../servicing/contracts/support';
import { useServer } from '../../support';
import {
  ALLOW_LOOPBACK,
  endpointsOf,
  HOUR,
  logOf,
  newPartner,
  ping,
  register,
  rotate,
  sendAgain,
  setActive,
  useReceivers,
} from './support';

const server = useServer({ settings: ALLOW_LOOPBACK });
const startReceiver = useReceivers(server);
let partner, receiver, endpoint, secret;

beforeEach(async () => {
  [partner, receiver] = [await newPartner(server), await startReceiver()];
  ({ endpoint, secret } = await register(partner, { url: receiver.url }));
});

const codesOf = ({ violations }) => violations.map(({ code }) => code);

/** Which of the secrets a ping sent now can be verified with, at the time that it states. */
async function verifying(...secrets: string[]) {
  await ping(partner, endpoint);
  await server.runJob('webhooks');
  const { headers, body } = receiver.received.at(-1);
  const signedAt = new Date(headers['webhook-timestamp'] * 1000);
  const signatures = headers['webhook-signature'].split(' ');
  return secrets.map((each) =>
    signatures.includes(new Webhook(each).sign(headers['webhook-id'], signedAt, body)),
  );
}

test('a partner pings its endpoint, once however often it asks, and reads the result', async () => {
  const { delivery } = await ping(partner, endpoint);
  expect((await ping(partner, endpoint)).delivery).toEqual(delivery);
  await server.runJob('webhooks');
  expect(
    receiver.received.map(({ body, headers }) => new Webhook(secret).verify(body, headers)),
  ).toMatchObject([{ type: 'ping', data: { endpoint: { id: endpoint.id } } }]);
  receiver.answer(500);
  await ping(partner, endpoint);
  await server.runJob('webhooks');
  expect(await logOf(partner)).toMatchObject([
    { event: 'PING', status: 'FAILED', attempts: [{ httpStatus: 500 }] },
    { id: delivery.id, status: 'DELIVERED', attempts: [{ httpStatus: 204 }] },
  ]);
});

test.each(['registerWebhookEndpoint', 'createWebhookEndpoint'])(
  "%s gives a partner no one else's events",
  async (field) => {
    const { url } = receiver;
    for (const input of [{ allContracts: true }, { owner: '김설계' }, { owner: '없는사람' }])
      expect(codesOf(await register(partner, { url, ...input }, field))).toEqual(['INVALID_INPUT']);
    expect((await register(partner, { url }, field)).endpoint.owner).toEqual(endpoint.owner);
    await apply(server.agent);
    const own = await apply(partner);
    await server.runJob('webhooks');
    expect(receiver.bodies.map(({ data }) => data.contract.id)).toEqual([own.id, own.id]);
  },
);

test("another partner's endpoint, and the company's, look like missing ones", async () => {
  const other = await newPartner(server);
  const company = await register(server.admin, { url: receiver.url, allContracts: true });
  await apply(other);
  for (const hidden of [endpoint, company.endpoint]) {
    const { delivery } = await ping(server.admin, hidden);
    const answers = [
      await ping(other, hidden),
      await rotate(other, hidden),
      await setActive(other, hidden, false),
      await sendAgain(other, delivery),
    ];
    expect(answers.flatMap(codesOf)).toEqual(Array(4).fill('NOT_FOUND'));
    expect(await logOf(other, hidden)).toEqual([]);
  }
  expect([await endpointsOf(other), await logOf(other)]).toEqual([[], []]);
});

test("a partner cannot undo an admin's stop", async () => {
  await setActive(server.admin, endpoint, false);
  await setActive(partner, endpoint, false);
  const answers = [
    await setActive(partner, endpoint, true),
    await register(partner, { url: receiver.url }),
    await ping(partner, endpoint),
  ];
  expect(answers.flatMap(codesOf)).toEqual(Array(3).fill('CONFLICT'));
  expect((await setActive(server.admin, endpoint, true)).endpoint).toMatchObject({
    active: true,
    stoppedBy: null,
  });
});

test('a partner runs ten endpoints at most, even when it asks at once', async () => {
  await setActive(partner, endpoint, false);
  const answers = await Promise.all(
    Array.from({ length: 11 }, () => register(partner, { url: receiver.url })),
  );
  expect(answers.flatMap(codesOf)).toEqual(['CONFLICT']);
  expect(codesOf(await setActive(partner, endpoint, true))).toEqual(['CONFLICT']);
});

test('a repeated request does nothing twice, and shows only the secret that it made', async () => {
  const input = { url: receiver.url, idempotencyKey: 'hook' };
  const first = await register(partner, input);
  expect(await register(partner, input)).toEqual(first);
  const rotation = await rotate(partner, first.endpoint, { idempotencyKey: 'rotation' });
  expect(await rotate(partner, first.endpoint, { idempotencyKey: 'rotation' })).toEqual(rotation);
  expect(await register(partner, input)).toMatchObject({ endpoint: { id: first.endpoint.id }, secret: null });

  for (let round = 0; round < 2; round += 1) {
    const { delivery } = await ping(partner, endpoint, { idempotencyKey: 'ping' });
    await server.runJob('webhooks');
    await sendAgain(partner, delivery, { idempotencyKey: 'again' });
    await server.runJob('webhooks');
  }
  expect(receiver.received).toHaveLength(2);

  await setActive(partner, endpoint, false, { idempotencyKey: 'stop' });
  await setActive(partner, endpoint, true);
  expect((await setActive(partner, endpoint, false, { idempotencyKey: 'stop' })).endpoint.active).toBe(true);
});

describe('rotation', () => {
  test('signs with the earlier secrets too until the overlap ends', async () => {
    const second = await rotate(partner, endpoint);
    const third = await rotate(partner, endpoint, { overlapHours: 48 });
    expect(await verifying(secret, second.secret, third.secret)).toEqual([true, true, true]);
    server.advanceTime(25 * HOUR);
    expect(await verifying(secret, second.secret, third.secret)).toEqual([false, true, true]);
    server.advanceTime(24 * HOUR);
    expect(await verifying(secret, second.secret, third.secret)).toEqual([false, false, true]);
    expect((await endpointsOf(partner))[0].previousSecretExpiresAt).toBeNull();
  });

  test('with no overlap ends every earlier secret at once', async () => {
    const second = await rotate(partner, endpoint);
    const third = await rotate(partner, endpoint, { overlapHours: 0 });
    expect(await verifying(secret, second.secret, third.secret)).toEqual([false, false, true]);
  });

  test.each([-1, 169])('refuses an overlap of %d hours', async (overlapHours) => {
    expect((await rotate(partner, endpoint, { overlapHours })).violations).toMatchObject([
      { field: 'overlapHours' },
    ]);
  });
});
