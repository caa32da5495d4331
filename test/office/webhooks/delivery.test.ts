import { pauseEnd } from '../../../server/office/webhooks/schedule';
import { updateUser } from '../../../server/platform/access/users';
import { accepted, apply, review } from '../../servicing/contracts/support';
import { useServer } from '../../support';
import {
  ALLOW_LOOPBACK,
  endpointsOf,
  HOUR,
  logOf,
  newPartner,
  register,
  sendAgain,
  setActive,
  useReceivers,
} from './support';

const server = useServer({ settings: ALLOW_LOOPBACK });
const startReceiver = useReceivers(server);
const deliver = () => server.runJob('webhooks');

/** A partner whose endpoint has so many deliveries waiting. */
async function partnerWith(events: number) {
  const [partner, receiver] = [await newPartner(server), await startReceiver()];
  const { endpoint } = await register(partner, { url: receiver.url });
  for (let count = 0; count < events; count += 1) await apply(partner);
  return { partner, receiver, endpoint };
}

test('a failed delivery is retried with growing, scattered waits under one id, then waits to be sent again', async () => {
  const { partner, receiver } = await partnerWith(1);
  receiver.answer(307, { location: '/elsewhere' });
  const stretches = [];
  for (const seconds of [5, 60, 300, 1800, 7200, 18_000, 36_000, 86_400]) {
    await deliver();
    const [{ attempts, nextAttemptAt }] = await logOf(partner);
    stretches.push((Date.parse(nextAttemptAt) - Date.parse(attempts.at(-1).at)) / 1000 / seconds);
    if (seconds === 60) await deliver();
    server.advanceTime(29 * HOUR);
  }
  await deliver();
  expect(stretches.filter((stretch) => stretch < 1 || stretch > 1.2)).toEqual([]);
  expect(new Set(stretches).size).toBeGreaterThan(1);
  const [failed] = await logOf(partner);
  expect(failed.status).toBe('FAILED');
  expect(receiver.received.map(({ path, headers }) => [path, headers['webhook-id']])).toEqual(
    Array(9).fill(['/hook', failed.id]),
  );

  receiver.answer(200);
  await sendAgain(partner, failed);
  await deliver();
  expect((await logOf(partner))[0]).toMatchObject({ status: 'DELIVERED', nextAttemptAt: null });
});

test("an event reaches its receiver while another's has still not answered", async () => {
  const [slow, quick] = [await partnerWith(1), await partnerWith(0)];
  const held = slow.receiver.hold();
  const run = deliver();
  const slowResponse = await held;
  const arrival = quick.receiver.hold();
  await apply(quick.partner);
  (await arrival).end();
  expect((await logOf(slow.partner))[0].attempts).toEqual([]);
  slowResponse.end();
  await run;
  for (const { partner } of [slow, quick])
    expect(await logOf(partner)).toMatchObject([{ status: 'DELIVERED' }]);
});

async function suspend({ endpoint }, suspended: boolean) {
  const { users } = await server.admin.query(
    'query ($name: String) { users(filter: { search: $name }) { nodes { id } } }',
    endpoint.owner,
  );
  await updateUser(server.ctx, { id: users.nodes[0].id, active: !suspended });
}

test.each([
  ['a stop', ({ endpoint }, stopped) => setActive(server.admin, endpoint, !stopped)],
  ["the partner's suspension", suspend],
])(
  'after %s nothing more is sent or queued, even in mid-run, and what was pending waits',
  async (_, silence) => {
    const hook = await partnerWith(3);
    const { contracts } = await hook.partner.query('{ contracts { nodes { id } } }');
    const held = hook.receiver.hold();
    const run = deliver();
    const response = await held;
    await silence(hook, true);
    response.end();
    await run;
    await accepted(review(server.admin, contracts.nodes[0], 'REJECT', { reason: '시험' }));
    await deliver();
    expect(hook.receiver.received).toHaveLength(1);

    await silence(hook, false);
    await deliver();
    expect(hook.receiver.bodies.map(({ type }) => type)).toEqual(Array(3).fill('contract.submitted'));
  },
);

test('410 stops the endpoint, and its owner can resume it with nothing lost', async () => {
  const { partner, receiver, endpoint } = await partnerWith(2);
  receiver.answer(410);
  await deliver();
  server.advanceTime(HOUR);
  await deliver();
  expect(receiver.received).toHaveLength(1);
  expect(await endpointsOf(partner)).toMatchObject([{ active: false, stoppedBy: 'RECEIVER' }]);

  receiver.answer(200);
  await setActive(partner, endpoint, true);
  await deliver();
  expect((await logOf(partner)).map(({ status }) => status)).toEqual(['DELIVERED', 'DELIVERED']);
});

test('Retry-After holds back every delivery to the endpoint, later events too', async () => {
  const { partner, receiver } = await partnerWith(2);
  receiver.answer(429, { 'retry-after': '7200' });
  await deliver();
  receiver.answer(200);
  await apply(partner);
  server.advanceTime(HOUR);
  await deliver();
  expect(receiver.received).toHaveLength(1);
  expect((await logOf(partner)).at(-1).nextAttemptAt).toBe((await endpointsOf(partner))[0].pausedUntil);

  server.advanceTime(HOUR);
  await deliver();
  expect((await logOf(partner)).map(({ status }) => status)).toEqual(Array(3).fill('DELIVERED'));
});

test.each([
  ['120', '2026-04-01T00:02:00.000Z'],
  ['Wed, 01 Apr 2026 03:00:00 GMT', '2026-04-01T03:00:00.000Z'],
  ['9'.repeat(30), '2026-04-02T00:00:00.000Z'],
  ['Tue, 31 Mar 2026 03:00:00 GMT', undefined],
  ['0', undefined],
  ['soon', undefined],
])('Retry-After: %s pauses until %s', (header, end) => {
  expect(pauseEnd(header, '2026-04-01T00:00:00.000Z')).toBe(end);
});

test('a reply that switches protocols is a failed attempt, and does not hang the endpoint', async () => {
  const { partner, receiver } = await partnerWith(1);
  receiver.answer(101, { connection: 'upgrade', upgrade: 'websocket' });
  await deliver();
  expect(await logOf(partner)).toMatchObject([
    { status: 'PENDING', attempts: [{ error: expect.any(String) }] },
  ]);
});
