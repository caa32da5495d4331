import { type Json, useServer } from '../../support';
import { apply, SAVINGS } from '../contracts/support';
import {
  codesOf,
  issue,
  ledgerOf,
  MONTHLY,
  payOnTime,
  post,
  posted,
  read,
  reverse,
  SINGLE,
  valuation,
  VALUES,
  verify,
} from './support';

const TODAY = '2026-04-01';
const server = useServer({ today: TODAY });
const withdraw = (amount: string) => ({ withdraw: { amount } });
const topUp = (amount: string) => ({ topUp: { amount } });
const premium = { payPremium: { months: 1 } };

async function mostWithdrawable(contract: Json, asOf = TODAY) {
  const { allowances } = await read(server.agent, contract, `allowances(asOf: "${asOf}") { kind max }`);
  return allowances.find(({ kind }: Json) => kind === 'withdraw').max;
}

test('approval records the first premium on the contract date', async () => {
  const contract = await issue(server, MONTHLY, '2026-01-31');
  expect(
    await ledgerOf(server.agent, contract, 'date source label postedBy { name } receipt { received }'),
  ).toEqual([
    {
      date: '2026-01-31',
      source: 'APPROVAL',
      label: '기본보험료 납입 1회분',
      postedBy: { name: '박심사' },
      receipt: { received: '300000' },
    },
  ]);
});

test('a posting is audited, and a 감액 shows on the contract itself', async () => {
  const contract = await issue(server, MONTHLY, TODAY);
  const { id } = await posted(server.admin, contract, TODAY, { reduce: { amount: '200000' } });
  expect(await read(server.agent, contract, 'premiumPayable')).toEqual({ premiumPayable: '200000' });
  const { auditEntries } = await server.admin.query(
    'query ($id: ID!) { auditEntries(first: 1, filter: { subjectId: $id }) { nodes { action detail } } }',
    { id: contract.id },
  );
  expect(auditEntries.nodes[0].action).toBe('contract.postTransaction');
  expect(JSON.stringify(auditEntries.nodes[0].detail)).toContain(id);
});

test('an application takes no transaction and has no valuation', async () => {
  const application = await apply(server.agent);
  expect(codesOf(await post(server.admin, application, TODAY, premium))).toEqual(['CONTRACT_STATUS']);
  expect(
    await read(server.agent, application, 'valuation { asOf } allowances { kind } statement { to }'),
  ).toEqual({ valuation: null, allowances: null, statement: null });
});

test('nothing is dated after today or before the contract, and no notice is backdated', async () => {
  const contract = await issue(server, MONTHLY, '2026-01-10');
  for (const [date, action] of [
    ['2026-04-02', premium],
    ['2026-01-09', premium],
    ['2026-03-01', { noticeArrears: {} }],
  ] as const)
    expect(codesOf(await post(server.admin, contract, date, action))).toEqual(['TRANSACTION_DATE']);
  await posted(server.admin, contract, TODAY, { noticeArrears: {} });
  expect(await valuation(server.agent, contract, TODAY, 'graceEnds')).toEqual({ graceEnds: '2026-04-15' });
});

test('an ended contract takes no more money, until its end is reversed', async () => {
  const contract = await issue(server, MONTHLY, '2026-03-01');
  const surrender = await post(server.admin, contract, '2026-03-20', { surrender: true });
  expect(surrender.contract.status).toBe('SURRENDERED');
  expect(codesOf(await post(server.admin, contract, TODAY, premium))).toEqual(['CONTRACT_STATUS']);
  expect((await reverse(server.admin, surrender.transaction)).contract.status).toBe('IN_FORCE');
  await posted(server.admin, contract, TODAY, premium);
  expect(await verify(server, contract)).toEqual({ differences: [], stale: false });
});

describe('backdating', () => {
  test('ends as if everything had come in date order', async () => {
    const entries = [
      ['2026-02-10', premium],
      ['2026-02-20', topUp('500000')],
      ['2026-03-15', premium],
      ['2026-03-20', { borrow: { amount: '100000' } }],
    ] as const;
    const [inOrder, shuffled] = [
      await issue(server, MONTHLY, '2026-01-10'),
      await issue(server, MONTHLY, '2026-01-10'),
    ];
    for (const [date, action] of entries) await posted(server.admin, inOrder, date, action);
    for (const at of [2, 3, 0, 1]) await posted(server.admin, shuffled, entries[at][0], entries[at][1]);
    expect(await valuation(server.agent, shuffled)).toEqual(await valuation(server.agent, inOrder));

    const cash = 'date receipt { received paidOut }';
    expect(await ledgerOf(server.agent, shuffled, cash)).toEqual(await ledgerOf(server.agent, inOrder, cash));
  });

  test('is refused where a later entry would break a rule, and names that entry', async () => {
    const contract = await issue(server, SINGLE, '2025-01-10');
    const later = await posted(
      server.admin,
      contract,
      '2026-03-01',
      withdraw(await mostWithdrawable(contract, '2026-03-01')),
    );
    const refused = await post(server.admin, contract, '2026-02-01', withdraw('1000000'));
    expect(refused).toMatchObject({
      blockedBy: { id: later.id },
      transaction: null,
      violations: [{ code: 'WITHDRAWAL_LIMIT' }],
    });
    expect(refused.violations[0].message).toMatch(new RegExp(`2026-03-01 중도인출.*${later.id}`));
    expect(await ledgerOf(server.agent, contract)).toHaveLength(2);
  });
});

describe('a reversal', () => {
  test('is a new row that restores every value, and can be neither repeated nor reversed', async () => {
    const contract = await issue(server, SINGLE, '2025-01-10');
    const before = await valuation(server.agent, contract);
    const entry = await posted(server.admin, contract, '2025-06-01', withdraw('1000000'));
    expect(codesOf(await reverse(server.admin, entry, ' '))).toEqual(['REASON_REQUIRED']);
    const { transaction, contract: after } = await reverse(server.admin, entry, '금액 착오', 'undo');
    expect(after.valuation).toEqual(before);
    expect((await reverse(server.admin, entry, '금액 착오', 'undo')).transaction).toEqual(transaction);
    expect(codesOf(await reverse(server.admin, entry))).toEqual(['CONFLICT']);
    expect(codesOf(await reverse(server.admin, transaction))).toEqual(['CONFLICT']);
    const fields = 'sequence reason receipt { paidOut } reverses { id } reversedBy { id }';
    expect((await ledgerOf(server.agent, contract, fields)).slice(1)).toEqual([
      { sequence: 2, reason: null, receipt: null, reverses: null, reversedBy: { id: transaction.id } },
      { sequence: 3, reason: '금액 착오', receipt: null, reverses: { id: entry.id }, reversedBy: null },
    ]);
  });

  test('is refused where a later entry depends on it', async () => {
    const contract = await issue(server, SINGLE, '2025-01-10');
    const loan = await posted(server.admin, contract, '2025-06-01', { borrow: { amount: '1000000' } });
    const repayment = await posted(server.admin, contract, '2025-07-01', { repay: { amount: '500000' } });
    expect(await reverse(server.admin, loan)).toMatchObject({
      blockedBy: { id: repayment.id },
      violations: [{ code: 'LOAN_LIMIT' }],
    });
  });
});

describe('racing', () => {
  test('withdrawals never pass the limit', async () => {
    const contract = await issue(server, SINGLE, '2025-01-10');
    const most = await mostWithdrawable(contract);
    const results = await Promise.all(
      Array.from({ length: 8 }, () => post(server.admin, contract, TODAY, withdraw(most))),
    );
    expect(results.flatMap(codesOf)).toEqual(Array(7).fill('WITHDRAWAL_LIMIT'));
    expect(await valuation(server.agent, contract, TODAY, 'withdrawn')).toEqual({ withdrawn: most });
  });

  test('one key posts once, and refuses other content', async () => {
    const contract = await issue(server, MONTHLY, '2026-03-01');
    const results = await Promise.all(
      Array.from({ length: 8 }, () => post(server.admin, contract, TODAY, premium, 'once')),
    );
    expect(new Set(results.map(({ transaction }) => transaction.id)).size).toBe(1);
    expect(codesOf(await post(server.admin, contract, TODAY, topUp('100000'), 'once'))).toEqual([
      'IDEMPOTENCY_CONFLICT',
    ]);
    expect(await ledgerOf(server.agent, contract)).toHaveLength(2);
  });

  test('two reversals of one entry make one row', async () => {
    const contract = await issue(server, SINGLE, '2025-01-10');
    const entry = await posted(server.admin, contract, TODAY, withdraw('100000'));
    const results = await Promise.all([reverse(server.admin, entry), reverse(server.otherAdmin, entry)]);
    expect(results.flatMap(codesOf)).toEqual(['CONFLICT']);
  });
});

describe('a preview', () => {
  const PREVIEW = `query ($id: ID!, $transaction: TransactionInput!) {
    previewTransaction(contractId: $id, transaction: $transaction) {
      violations { code } receipt { received paidOut } before { ${VALUES} } after { ${VALUES} }
    }
  }`;
  const preview = async (client, { id }, action) =>
    (await client.query(PREVIEW, { id, transaction: { date: '2026-03-25', action } })).previewTransaction;

  test('stores nothing, and is what posting then does', async () => {
    const contract = await issue(server, MONTHLY, '2026-01-10');
    await payOnTime(server, contract, 2);
    const { receipt, before, after } = await preview(server.agent, contract, premium);
    expect(before).toEqual(await valuation(server.agent, contract));
    expect(await post(server.admin, contract, '2026-03-25', premium)).toMatchObject({
      transaction: { receipt },
      contract: { valuation: after },
    });
  });

  test("does not show another agent's contract", async () => {
    const contract = await issue(server, MONTHLY, '2026-01-10');
    expect(await preview(server.otherAgent, contract, premium)).toEqual(
      await preview(server.otherAgent, { id: 'none' }, premium),
    );
    expect(codesOf(await preview(server.otherAgent, contract, premium))).toEqual(['NOT_FOUND']);
  });
});

test('a partner posts and reverses on its own contracts only, and an agent on none', async () => {
  const partner = await server.clientFor({ role: 'PARTNER', name: '가상은행', scopes: ['APPLY', 'SERVICE'] });
  const [own, others] = [
    await issue(server, SAVINGS, '2026-03-01', partner),
    await issue(server, SAVINGS, '2026-03-01'),
  ];
  expect(codesOf(await reverse(partner, await posted(partner, own, TODAY, premium)))).toEqual([]);
  expect(codesOf(await post(partner, others, TODAY, premium))).toEqual(['NOT_FOUND']);
  const entry = await posted(server.admin, others, TODAY, premium);
  expect(await reverse(partner, entry)).toEqual(await reverse(partner, { id: 'none' }));
  await expect(post(server.agent, others, TODAY, premium)).rejects.toThrow('FORBIDDEN');
});
