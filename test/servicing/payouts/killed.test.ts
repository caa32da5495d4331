import { setTimeout as sleep } from 'node:timers/promises';
import { spawnServer, useServer } from '../../support';
import { attempt, done, expectSound, LIST, payoutsOf, ready, report } from '../cash/support';
import { issue, posted, SINGLE } from '../ledger/support';

const TODAY = '2026-04-01';
const server = useServer({ today: TODAY });

test('a server killed while it lists and records payouts leaves each paid exactly once', async () => {
  const contract = await issue(server, SINGLE, '2019-01-10');
  for (let loan = 1; loan <= 20; loan += 1)
    await posted(server.admin, contract, TODAY, { borrow: { amount: '100000' } });
  const payoutIds = [];
  for (const payout of await payoutsOf(server, contract)) payoutIds.push((await ready(server, payout)).id);

  async function killedDuring(name: string, input: object, afterMs: number) {
    const doomed = await spawnServer(['--today', TODAY], server);
    const cut = attempt(server.admin.at(doomed.url), name, input).catch(() => undefined);
    await sleep(afterMs);
    await doomed.stop('SIGKILL');
    await cut;
    return (await done(server.admin, name, input, LIST)).list;
  }
  const { id: listId, transfers } = await killedDuring(
    'createTransferList',
    { payoutIds, idempotencyKey: 'one list' },
    250,
  );
  await killedDuring(
    'recordTransfers',
    { listId, results: transfers.map(({ id }) => ({ transferId: id })) },
    120,
  );

  expect((await server.admin.query('{ transferLists { totalCount } }')).transferLists.totalCount).toBe(1);
  expect((await report(server, TODAY, TODAY)).BANK.decrease).toBe('2000000');
  await expectSound(server);
}, 120_000);
