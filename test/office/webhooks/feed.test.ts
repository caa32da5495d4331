import { emit } from '../../../server/platform';
import { requireContract } from '../../../server/servicing/contracts/service';
import { accepted, apply, review } from '../../servicing/contracts/support';
import { type ApiClient, TestServer, useServer } from '../../support';
import { ALLOW_LOOPBACK, newPartner, register, useReceivers } from './support';

const server = useServer({ settings: ALLOW_LOOPBACK });
const startReceiver = useReceivers(server);

const EVENTS = `query ($first: Int, $after: String) { events(first: $first, after: $after) {
  nodes { id event payload contract { id } } totalCount pageInfo { hasNextPage endCursor }
} }`;

/** Each call gives what is new, as a partner would poll. */
function follow(client: ApiClient) {
  let after;
  return async () => {
    const seen = [];
    for (let more = true; more;) {
      const { nodes, pageInfo } = (await client.query(EVENTS, { first: 2, after })).events;
      seen.push(...nodes);
      [after, more] = [pageInfo.endCursor, pageInfo.hasNextPage];
    }
    return seen;
  };
}

const contractIds = (events) => events.map(({ contract }) => contract.id);

test('a partner with no endpoint reads its own events in order, each once', async () => {
  const partner = await newPartner(server);
  const poll = follow(partner);
  expect(await poll()).toEqual([]);
  const contract = await apply(partner);
  await apply(server.agent);
  await accepted(review(server.admin, contract, 'APPROVE'));
  const events = await poll();
  expect(events.map(({ event }) => event).sort()).toEqual([
    'CONTRACT_APPROVED',
    'CONTRACT_SUBMITTED',
    'TRANSACTION_POSTED',
  ]);
  expect(events[0].event).toBe('CONTRACT_SUBMITTED');
  expect([await poll(), await poll()]).toEqual([[], []]);
  const next = await apply(partner);
  expect(contractIds(await poll())).toEqual([next.id]);
});

test("the id in a webhook's body is a cursor, and the feed carries the same body", async () => {
  const [partner, receiver] = [await newPartner(server), await startReceiver()];
  await register(partner, { url: receiver.url });
  await apply(partner);
  await apply(partner);
  await server.runJob('webhooks');
  const { events } = await partner.query(EVENTS, { after: receiver.bodies[0].id });
  expect(events).toMatchObject({ totalCount: 1, nodes: [{ payload: receiver.received[1].body }] });
});

test("an unknown cursor is refused, and so is another's", async () => {
  await apply(server.agent);
  const [others] = await follow(server.agent)();
  const partner = await newPartner(server);
  for (const after of ['', 'nonsense', others.id])
    expect(await partner.errorCode(EVENTS, { after })).toBe('BAD_USER_INPUT');
});

test('an event that began first and commits last is not passed over, and one undone never shows', async () => {
  const partner = await newPartner(server);
  const poll = follow(partner);
  const contract = await requireContract(server.ctx, (await apply(partner)).id);
  await poll();

  const seen = [];
  let overtaking;
  await server.ctx.transaction(async (tx) => {
    await emit(tx, 'contract.submitted', { contract });
    const undone = tx.transaction(async () => {
      await emit(tx, 'contract.withdrawn', { contract });
      throw new Error('undone');
    });
    await expect(undone).rejects.toThrow('undone');
    overtaking = apply(partner);
    // SQLite has one writer, so nothing can overtake there.
    if (server.app.database.dialect === 'postgres') await overtaking;
    seen.push(...(await poll()));
  });
  const other = await overtaking;
  seen.push(...(await poll()));
  expect(contractIds(seen).sort()).toEqual([contract.id, other.id]);
});

test('a reader misses and repeats nothing while two servers commit at once', async () => {
  const second = await new TestServer().start({ databaseUrl: server.databaseUrl });
  const partner = await newPartner(server);
  const contracts = [];
  for (let count = 0; count < 2; count += 1)
    contracts.push(await requireContract(server.ctx, (await apply(partner)).id));

  let writing = true;
  const writers = Promise.all(
    Array.from({ length: 60 }, (_, at) =>
      (at % 2 ? server : second).ctx.transaction(async (tx) => {
        for (const contract of contracts) await emit(tx, 'contract.submitted', { contract });
      }),
    ),
  ).finally(() => (writing = false));
  const poll = follow(partner);
  const seen = [];
  while (writing) seen.push(...(await poll()));
  await writers;
  seen.push(...(await poll()));
  await second.stop();
  expect(seen).toEqual((await partner.query(EVENTS, { first: 200 })).events.nodes);
  expect(new Set(seen.map(({ id }) => id)).size).toBe(122);
});
