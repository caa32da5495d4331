import { setImmediate as nextTurn } from 'node:timers/promises';
import { getIntrospectionQuery } from 'graphql';
import { addDays } from '../../shared/dates';
import { issue, ledgerOf, MONTHLY } from '../servicing/ledger/support';
import { useServer } from '../support';
import { probe, probeFeature } from './probe';

const server = useServer({ extraFeatures: [probeFeature] });
const range = (length: number) => Array.from({ length }, (_, index) => index);
const copies = (count: number, field: string) =>
  range(count)
    .map((n) => `a${n}: ${field}`)
    .join(' ');
const ROW = '{ months premiumsPaid accountValue surrenderValue refundRatio deathBenefit }';
const transactions = range(2_000).map((at) => ({
  date: addDays('2026-06-01', at),
  action: { withdraw: { amount: '900000000' } },
}));

function simulate(selection: string, steps = transactions) {
  return server.partner.request(
    `query ($terms: TermsInput!, $steps: [TransactionInput!]) { simulate(terms: $terms, transactions: $steps) { ${selection} } }`,
    { terms: MONTHLY, steps },
  );
}

afterEach(() => Object.assign(probe, { runs: 0, hold: async () => {}, batches: [] }));

test('counts outcomes by the number of steps', async () => {
  const repeated = copies(190, 'outcomes { violations { message } }');
  expect(await simulate(repeated)).toMatchObject({
    status: 400,
    errors: [{ extensions: { code: 'LIMIT_EXCEEDED', limit: 'replyValues' } }],
  });
  expect((await simulate(repeated, transactions.slice(0, 2))).data.simulate.a189).toHaveLength(2);
  const { data } = await simulate(
    'outcomes { violations { code message } receipt { paidOut items { label amount } } allowance { min max } }',
  );
  expect(data.simulate.outcomes).toHaveLength(2_000);
});

test('answers a hundred drawn quotes, in the order asked', async () => {
  const field = `quote(terms: $terms) { quote { illustrations { rows ${ROW} chartRows ${ROW} } } }`;
  const data = await server.partner.query(`query ($terms: TermsInput!) { ${copies(100, field)} }`, {
    terms: MONTHLY,
  });
  expect(Object.keys(data)).toEqual(range(100).map((n) => `a${n}`));
  expect(data.a99).toEqual(data.a0);
  expect(data.a0.quote.illustrations[0].rows.at(-1).months).toBe(120);
});

test('cuts short a reply that outgrows its limit', async () => {
  const reply = await server.agent.request(`query ($input: Int!) { ${copies(20, 'text(length: $input)')} }`, {
    input: 2 ** 20,
  });
  expect(reply).toMatchObject({
    status: 400,
    errors: [{ extensions: { code: 'LIMIT_EXCEEDED', limit: 'replyBytes' } }],
  });
  expect(reply.data).toBeUndefined();
});

test('survives a reply that is cut short among lists that are still being filled', async () => {
  const leaves = copies(150, 'value').replaceAll(':', `${'x'.repeat(25)}:`);
  const reply = await server.agent.request(
    `query ($long: [Int!]) { probe { rows(months: [1, 2, 3]) { rows(months: $long) { ${leaves} } } } ${copies(15, 'text(length: 1000000)').replaceAll(/a(\d+):/g, 'b$1:')} }`,
    { long: range(300) },
  );
  expect(reply.errors).toMatchObject([{ extensions: { limit: 'replyBytes' } }]);
  expect(await server.agent.errorCode('{ probe { value } }')).toBeUndefined();
});

function onRows(count: number, selection: string) {
  return server.agent.request(
    `query ($months: [Int!]) { probe { rows(months: $months) { ${selection} } } }`,
    {
      months: range(count),
    },
  );
}

test('looks up a list in one batch, but a very wide one a part at a time', async () => {
  await onRows(200, copies(10, 'double'));
  expect(probe.batches).toEqual([200]);
  probe.batches = [];
  const { data } = await onRows(200, copies(200, 'double'));
  expect(data.probe.rows.map(({ a199 }: { a199: number }) => a199)).toEqual(range(200).map((n) => 2 * n));
  expect(Math.max(...probe.batches)).toBeLessThanOrEqual(20);
});

test("places each field's error, and counts it towards the reply's limit", async () => {
  const { data, errors } = await onRows(200, 'value refused');
  expect(data.probe.rows[199]).toEqual({ value: 199, refused: null });
  expect(errors).toHaveLength(200);
  expect(errors).toContainEqual({
    message: '읽을 수 없습니다.',
    locations: [{ line: 1, column: 65 }],
    path: ['probe', 'rows', 199, 'refused'],
    extensions: { code: 'BAD_USER_INPUT' },
  });
  expect((await onRows(200, copies(200, 'refused'))).errors).toMatchObject([
    { extensions: { limit: 'replyBytes' } },
  ]);
});

test('a reply of many pieces is the JSON that one piece would be', async () => {
  const response = await server.partner.fetch('/graphql', {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ query: getIntrospectionQuery() }),
  });
  const text = await response.text();
  expect(response.headers.get('content-type')).toBe('application/json; charset=utf-8');
  expect(Number(response.headers.get('content-length'))).toBe(Buffer.byteLength(text));
  expect(text).toBe(`${JSON.stringify(JSON.parse(text))}\n`);
  expect(text.length).toBeGreaterThan(200_000);
  expect(text).toContain('해약환급금');
});

/** Makes each `probe` compute without a pause for longer than a request may at a stretch. */
function makeProbesBusy() {
  probe.hold = async () => void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 15);
}

async function untilProbing() {
  while (probe.runs === 0) await nextTurn();
}

test('serves another caller between the root fields of a request', async () => {
  makeProbesBusy();
  const long = server.agent.query(`{ ${copies(100, 'probe { value }')} }`);
  await untilProbing();
  await server.admin.query('{ viewer { name } }');
  expect(probe.runs).toBeLessThan(100);
  probe.hold = async () => {};
  expect(Object.keys(await long)).toHaveLength(100);
});

test('stops working for a client that has left', async () => {
  makeProbesBusy();
  const leave = new AbortController();
  const sent = server.agent.fetch('/graphql', {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ query: `{ ${copies(100, 'probe { value }')} }` }),
    signal: leave.signal,
  });
  await untilProbing();
  leave.abort();
  await expect(sent).rejects.toThrow();
  while (!(await (await server.admin.fetch('/metrics')).text()).includes('CLIENT_LEFT'));
  expect(probe.runs).toBeLessThan(100);
});

test('gives the place of a dear query to the next, however it ended', async () => {
  const dear = copies(80, 'probe { value }');
  for (let round = 0; round < 3; round += 1)
    expect(await server.agent.errorCode(`{ ${dear} users { totalCount } }`)).toBe('FORBIDDEN');
  expect(await server.agent.errorCode(`{ ${dear} }`)).toBeUndefined();
});

test.each([201, -1])('a mutation that selects a page of %d runs nothing', async (first) => {
  const contract = await issue(server, MONTHLY, '2026-03-01');
  const transaction = { date: '2026-04-01', action: { payPremium: { months: 1 } } };
  const reply = await server.admin.request(
    `mutation ($input: PostTransactionInput!, $first: Int) {
      postTransaction(input: $input) { contract { transactions(first: $first) { totalCount } } }
    }`,
    { input: { contractId: contract.id, transaction, idempotencyKey: `page ${first}` }, first },
  );
  expect(reply).toMatchObject({ status: 400, errors: [{ extensions: { code: 'BAD_USER_INPUT' } }] });
  expect(await ledgerOf(server.admin, contract)).toHaveLength(1);
});
