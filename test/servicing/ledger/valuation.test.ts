import { parse } from 'csv-parse/sync';
import { ContractBalance } from '../../../server/servicing/ledger/entities';
import { type Json, useServer } from '../../support';
import {
  codesOf,
  INDEXED,
  issue,
  MONTHLY,
  payOnTime,
  post,
  posted,
  publishRates,
  read,
  SINGLE,
  valuation,
  verify,
} from './support';

const TODAY = '2026-04-01';
const server = useServer({ today: TODAY });
let paidOnTime: Json;

beforeAll(async () => {
  paidOnTime = await issue(server, MONTHLY, '2025-01-31');
  await payOnTime(server, paidOnTime, 15);
});
afterEach(() => server.setToday(TODAY));

function changeBalance({ id }: Json, change: Partial<ContractBalance>) {
  return server.ctx.transaction((tx) => tx.db.update(ContractBalance, { contractId: id }, change));
}

async function readsLedger(work: () => Promise<unknown>) {
  const statements: string[] = [];
  const observe = (sql: string) => void statements.push(sql);
  server.app.database.observers.add(observe);
  await work().finally(() => server.app.database.observers.delete(observe));
  return statements.some((sql) => sql.includes('ledger_entries'));
}

test('a paid-up contract is worth what its quote showed', async () => {
  const contract = await issue(server, SINGLE, '2024-04-01');
  const { savedQuote } = await read(
    server.agent,
    contract,
    'savedQuote { quote { illustrations { scenario rows(months: [24]) { accountValue } } } }',
  );
  const [row] = savedQuote.quote.illustrations.find(({ scenario }: Json) => scenario === 'CURRENT').rows;
  // A row is read after the month's interest, and before the new month's charges.
  const { statement } = await read(
    server.agent,
    contract,
    `statement(from: "${TODAY}") { lines { label balance } }`,
  );
  expect(statement.lines[0]).toEqual({ label: '이자', balance: row.accountValue });
});

test('any day from the contract date to age 110 can be valued', async () => {
  expect(await valuation(server.agent, paidOnTime, '2025-02-27', 'premiumsPaid')).toEqual({
    premiumsPaid: '300000',
  });
  expect(await valuation(server.agent, paidOnTime, '2025-02-28', 'premiumsPaid')).toEqual({
    premiumsPaid: '600000',
  });
  expect(await valuation(server.agent, paidOnTime, '2036-01-01', 'status')).toEqual({ status: 'MATURED' });
  expect(await valuation(server.agent, paidOnTime, '2025-01-30')).toBeNull();
  await expect(valuation(server.agent, paidOnTime, '2300-01-01')).rejects.toThrow('110세');
});

test('exactly the allowance is accepted, and one step more is refused under its clause', async () => {
  const contract = await issue(server, SINGLE, '2025-01-10');
  const { allowances } = await read(
    server.agent,
    contract,
    'allowances { kind max step clause refusal { code } }',
  );
  const { max, step, clause } = allowances.find(({ kind }: Json) => kind === 'withdraw');
  expect(allowances.find(({ kind }: Json) => kind === 'repay').refusal).toEqual({ code: 'LOAN_LIMIT' });
  const above = await post(server.admin, contract, TODAY, {
    withdraw: { amount: String(Number(max) + Number(step)) },
  });
  expect(above.violations).toMatchObject([{ code: 'WITHDRAWAL_LIMIT', clause }]);
  await posted(server.admin, contract, TODAY, { withdraw: { amount: max } });
});

test('the status follows the fold although no cycle has run', async () => {
  expect((await issue(server, SINGLE, '2015-01-10')).status).toBe('MATURED');
  const contract = await issue(server, SINGLE, '2016-04-02');
  expect(contract.status).toBe('IN_FORCE');
  server.setToday('2026-04-02');
  expect(await read(server.agent, contract, 'status')).toEqual({ status: 'MATURED' });
});

test('a page of valuations takes the same statements whatever its size', async () => {
  const statementsFor = (first: number, asOf: string) =>
    server.countStatements(() =>
      server.agent.query(
        `{ contracts(first: ${first}, order: OLDEST) { nodes { status valuation(asOf: "${asOf}") { accountValue } allowances { max } } } }`,
      ),
    );
  for (const asOf of [TODAY, '2026-01-01'])
    expect(await statementsFor(5, asOf)).toBe(await statementsFor(1, asOf));
});

describe('the statement', () => {
  const period = 'from: "2025-03-15", to: "2025-12-31"';

  test('adds up to the valuations at both ends, with a clause on every line', async () => {
    const { statement } = await read(
      server.agent,
      paidOnTime,
      `statement(${period}) { opening closing lines { amount clause } }`,
    );
    expect(statement.opening).toBe((await valuation(server.agent, paidOnTime, '2025-03-14')).accountValue);
    expect(statement.closing).toBe((await valuation(server.agent, paidOnTime, '2025-12-31')).accountValue);
    const moved = statement.lines.reduce((total: number, { amount }: Json) => total + Number(amount), 0);
    expect(Number(statement.opening) + moved).toBe(Number(statement.closing));
    expect(statement.lines.filter(({ clause }: Json) => !clause)).toEqual([]);
  });

  test('downloads as CSV for its owner alone', async () => {
    const { statement } = await read(
      server.agent,
      paidOnTime,
      `statement(${period}) { csvUrl opening closing lines { date label amount balance clause } }`,
    );
    const content = Buffer.from(await (await server.agent.fetch(statement.csvUrl)).arrayBuffer());
    expect(content.subarray(0, 3)).toEqual(Buffer.from('\ufeff'));
    expect(parse(content, { bom: true, from: 2 })).toEqual([
      ['2025-03-15', '기초 적립액', '', statement.opening, ''],
      ...statement.lines.map(Object.values),
      ['2025-12-31', '기말 적립액', '', statement.closing, ''],
    ]);
    expect((await server.otherAgent.fetch(statement.csvUrl)).status).toBe(404);
    for (const from of ['2025-02-30', '2026-01-01'])
      expect((await server.agent.fetch(statement.csvUrl.replace('2025-03-15', from))).status).toBe(400);
  });
});

describe('the stored balance', () => {
  test('spares later days the ledger, and gives what the whole ledger does', async () => {
    const values = () =>
      read(server.agent, paidOnTime, 'status valuation { accountValue deathBenefit } allowances { max }');
    server.setToday('2026-06-17');
    const resumed = await values();
    expect(await readsLedger(values)).toBe(false);
    const { checkpoint } = await server.ctx.db.findOneByOrFail(ContractBalance, {
      contractId: paidOnTime.id,
    });
    await changeBalance(paidOnTime, { checkpoint: { ...checkpoint, format: 0, state: 'of another format' } });
    expect(await readsLedger(values)).toBe(true);
    expect(await values()).toEqual(resumed);
  });

  test('is checked against a replay from nothing', async () => {
    const contract = await issue(server, SINGLE, '2025-01-10');
    expect(await verify(server, contract)).toEqual({ differences: [], stale: false });
    const { checkpoint, accountValue } = await server.ctx.db.findOneByOrFail(ContractBalance, {
      contractId: contract.id,
    });
    const state = checkpoint.state.replace('"loan":"#0"', '"loan":"#7"');
    await changeBalance(contract, { accountValue: '1', checkpoint: { ...checkpoint, state } });
    expect((await verify(server, contract)).differences).toEqual([
      `the balance's accountValue is "1", but the ledger gives "${accountValue}"`,
      `the checkpoint's loanBalance is "7", but the ledger gives "0"`,
    ]);
  });

  test('gives way to a rate that is published for the past', async () => {
    const contract = await issue(server, SINGLE, '2025-01-10');
    const before = await valuation(server.agent, contract);
    await publishRates(server, { '2025-06': '5.00%' });
    const after = await valuation(server.agent, contract);
    expect(Number(after.accountValue)).toBeGreaterThan(Number(before.accountValue));
    expect(after).toEqual(await valuation(server.agent, await issue(server, SINGLE, '2025-01-10')));
    expect(await verify(server, contract)).toEqual({ differences: [], stale: true });
  });
});

test('lacking index data is named, never taken for zero, and spoils nothing else', async () => {
  const contract = await issue(server, INDEXED, '2024-06-10');
  const { data, errors } = await server.agent.request(
    '{ contracts(first: 2) { nodes { status valuation { accountValue } transactions { totalCount } } } }',
  );
  expect(errors).toMatchObject([
    { path: ['contracts', 'nodes', 0, 'valuation'], extensions: { code: 'MARKET_DATA_MISSING' } },
  ]);
  expect(errors?.[0]?.message).toContain('2024-07-10');
  expect(data.contracts.nodes).toMatchObject([
    { status: 'IN_FORCE', valuation: null, transactions: { totalCount: 1 } },
    { valuation: { accountValue: expect.any(String) } },
  ]);
  expect(codesOf(await post(server.admin, contract, TODAY, { surrender: true }))).toEqual([
    'MARKET_DATA_MISSING',
  ]);
  expect(await valuation(server.agent, contract, '2025-07-09', 'premiumsPaid')).toEqual({
    premiumsPaid: '20000000',
  });
});
