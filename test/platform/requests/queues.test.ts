import { Context, inLineFor } from '../../../server/platform';
import { hashPassword } from '../../../server/platform/access/passwords';
import { Pace } from '../../../server/platform/requests/pace';
import { Queue } from '../../../server/platform/requests/queue';
import { lockContract } from '../../../server/servicing/contracts/service';
import { issue, MONTHLY, post, posted, read } from '../../servicing/ledger/support';
import { useServer } from '../../support';

const server = useServer();
const range = (length: number) => Array.from({ length }, (_, index) => index);

function gate() {
  let open = () => {};
  const opened = new Promise<void>((resolve) => (open = resolve));
  return { open, opened };
}

test('a queue takes urgent tasks first, refuses when full, and drops those whose client has left', async () => {
  const queue = new Queue({ width: 1, length: 2 });
  const { open, opened } = gate();
  const leave = new AbortController();
  const ran: string[] = [];
  const add = (name: string, ticket = {}) => queue.run(() => ran.push(name), ticket);
  const begun = queue.run(() => opened.then(() => ran.push('begun')), leave);
  const [left, first] = [add('left', leave), add('first')];
  await expect(add('one too many')).rejects.toMatchObject({ code: 'SERVER_BUSY' });
  const urgent = add('urgent', { isUrgent: true });
  leave.abort(new Error('left'));
  await expect(left).rejects.toThrow('left');
  const second = add('second');
  open();
  await Promise.all([begun, first, urgent, second]);
  expect(ran).toEqual(['begun', 'urgent', 'first', 'second']);
  expect(queue.isIdle).toBe(true);
});

test('a queue gives up on a task that has waited too long, and goes on', async () => {
  const queue = new Queue({ width: 1, length: 2, patienceMs: 1 });
  await queue.enter();
  await expect(queue.run(() => 'late')).rejects.toMatchObject({ code: 'SERVER_BUSY' });
  queue.leave();
  expect(await queue.run(() => 'next')).toBe('next');
});

test('a waiting password is not hashed once its client has left', async () => {
  const leave = new AbortController();
  const [begun, waiting] = [hashPassword('first password', leave), hashPassword('second password', leave)];
  leave.abort(new Error('left'));
  await expect(waiting).rejects.toThrow('left');
  expect(await begun).toMatch(/^scrypt/);
});

test('a waiting write does not begin once its client has left', async () => {
  const { open, opened } = gate();
  const holders = range(10).map(() => server.ctx.transaction(() => opened));
  const leave = new AbortController();
  const work = jest.fn(async () => {});
  const waiting = new Context(server.app, { caller: null, pace: new Pace(leave.signal) }).transaction(work);
  leave.abort(new Error('left'));
  await expect(waiting).rejects.toThrow('left');
  open();
  await Promise.all(holders);
  expect(work).not.toHaveBeenCalled();
});

test('writers on one row go in order, and those on another pass them', async () => {
  const { open, opened } = gate();
  const ran: number[] = [];
  const held = range(12).map((at) => inLineFor(server.ctx, 'one', () => opened.then(() => ran.push(at))));
  expect(await inLineFor(server.ctx, 'other', async () => ran.length)).toBe(0);
  open();
  await Promise.all(held);
  expect(ran).toEqual(range(12));
});

test('postings that wait for one contract hold up no other call', async () => {
  const [locked, free] = [
    await issue(server, MONTHLY, '2026-03-01'),
    await issue(server, MONTHLY, '2026-03-01'),
  ];
  const [taken, release] = [gate(), gate()];
  const holder = server.ctx.transaction(async (tx) => {
    await lockContract(tx, locked.id);
    taken.open();
    await release.opened;
  });
  await taken.opened;
  let answered = 0;
  const premium = { payPremium: { months: 1 } };
  const waiting = range(15).map(() =>
    post(server.admin, locked, '2026-04-01', premium).then(() => (answered += 1)),
  );
  for (let turn = 0; turn < 3; turn += 1)
    expect(await read(server.admin, free, 'status')).toEqual({ status: 'IN_FORCE' });
  // SQLite has one writer, whichever row it holds.
  if (server.app.database.dialect === 'postgres') await posted(server.admin, free, '2026-04-01', premium);
  expect(answered).toBe(0);
  release.open();
  await Promise.all([holder, ...waiting]);
});

test('an approval passes the downloads that are waiting', async () => {
  const { saveQuote } = await server.agent.query(
    'mutation ($input: SaveQuoteInput!) { saveQuote(input: $input) { savedQuote { documentUrl } } }',
    { input: { terms: MONTHLY, policyholder: { name: '가상고객', birthDate: MONTHLY.birthDate } } },
  );
  const leave = new AbortController();
  let downloaded = 0;
  const downloads = range(60).map(() =>
    server.agent
      .fetch(saveQuote.savedQuote.documentUrl, { signal: leave.signal })
      .then(() => (downloaded += 1)),
  );
  await Promise.race(downloads);
  await issue(server, MONTHLY, '2026-03-01');
  expect(downloaded).toBeLessThan(50);
  leave.abort();
  await Promise.allSettled(downloads);
});
