import { saveQuote } from '../../sales/quotes/support';
import { type Json, useServer } from '../../support';
import { codesOf, INDEXED, issue, MONTHLY, payOnTime, posted, publishRates, SINGLE } from '../ledger/support';

const server = useServer({ today: '2026-04-01' });
const ROW = '{ premiumsPaid accountValue loanBalance }';

async function whatIf(root: 'savedQuote' | 'contract', { id }: Json, trial = {}) {
  const data = await server.agent.query(
    `query ($id: ID!, $scenario: ScenarioInput, $transactions: [TransactionInput!]) {
      ${root}(id: $id) {
        whatIf(scenario: $scenario, transactions: $transactions) {
          violations { code } outcomes { violations { code } } points { months date plain ${ROW} changed ${ROW} }
        }
      }
    }`,
    { id, ...trial },
  );
  return data[root].whatIf;
}

async function save(client: Json, input: object) {
  const query =
    'mutation ($input: SaveWhatIfInput!) { saveWhatIf(input: $input) { violations { code } whatIf { id } } }';
  return (await client.query(query, { input })).saveWhatIf;
}

test('a monthly top-up moves the changed case alone, from the month after', async () => {
  const transactions = [
    { date: '2027-04-10', action: { setRegularTopUp: { amount: '100000' } } },
    { date: '2027-10-10', action: { stopRegularTopUp: true } },
  ];
  const { points } = await whatIf('savedQuote', await saveQuote(server.agent, MONTHLY), { transactions });
  const extraAt = (month: number) => {
    const { plain, changed } = points.find(({ months }: Json) => months === month);
    return changed.premiumsPaid - plain.premiumsPaid;
  };
  expect([extraAt(12), extraAt(24), extraAt(120)]).toEqual([0, 600_000, 600_000]);
});

test("a contract's past stays as it was under an assumed rate", async () => {
  const contract = await issue(server, MONTHLY, '2025-01-10');
  await payOnTime(server, contract, 15);
  await posted(server.admin, contract, '2025-06-01', { topUp: { amount: '1000000' } });
  const transactions = [{ date: '2026-03-31', action: { borrow: { amount: '100000' } } }];
  const { points, outcomes } = await whatIf('contract', contract, {
    scenario: { declaredRate: '0.06' },
    transactions,
  });
  expect(outcomes.map(codesOf)).toEqual([['TRANSACTION_DATE']]);
  expect(points.find(({ months }: Json) => months === 12).plain.premiumsPaid).toBe('4600000');
  for (const { date, plain, changed } of points)
    expect([date, changed.accountValue - plain.accountValue > 0]).toEqual([date, date > '2026-04-01']);
  const rateChanges = [{ from: '2026-04-01', declaredRate: '0.06' }];
  expect(codesOf(await whatIf('contract', contract, { scenario: { rateChanges } }))).toEqual([
    'TRANSACTION_DATE',
  ]);
});

test('an ended contract, or one whose past lacks index data, is refused', async () => {
  expect(codesOf(await whatIf('contract', await issue(server, SINGLE, '2015-01-10')))).toEqual([
    'CONTRACT_STATUS',
  ]);
  const scenario = { indexRate: '0.05' };
  expect(codesOf(await whatIf('contract', await issue(server, INDEXED, '2024-06-10'), { scenario }))).toEqual(
    ['MARKET_DATA_MISSING'],
  );
  expect(codesOf(await whatIf('contract', await issue(server, INDEXED, '2025-06-10'), { scenario }))).toEqual(
    [],
  );
});

test('is kept with its quote, replaced by name, and gives the same after rates move', async () => {
  const saved = await saveQuote(server.agent, MONTHLY);
  const transactions = [{ date: '2029-01-01', action: { withdraw: { amount: '1000000' } } }];
  const before = await whatIf('savedQuote', saved, { transactions });
  const first = await save(server.agent, { savedQuoteId: saved.id, name: '학자금' });
  expect(await save(server.agent, { savedQuoteId: saved.id, name: '학자금', transactions })).toEqual(first);
  await publishRates(server, { '2026-04': '5.00%' });
  expect(await whatIf('savedQuote', saved, { transactions })).toEqual(before);

  const list = async () =>
    (
      await server.agent.query(
        'query ($id: ID!) { savedQuote(id: $id) { savedWhatIfs { name transactions { date action { kind amount } } } } }',
        saved,
      )
    ).savedQuote.savedWhatIfs;
  const remove = async (client: Json) =>
    codesOf(
      (
        await client.query(
          'mutation ($id: ID!) { deleteWhatIf(id: $id) { violations { code } } }',
          first.whatIf,
        )
      ).deleteWhatIf,
    );
  expect(codesOf(await save(server.otherAgent, { savedQuoteId: saved.id, name: '남의 설계' }))).toEqual([
    'NOT_FOUND',
  ]);
  expect(await remove(server.otherAgent)).toEqual(['NOT_FOUND']);
  expect(await list()).toEqual([
    {
      name: '학자금',
      transactions: [{ date: '2029-01-01', action: { kind: 'withdraw', amount: '1000000' } }],
    },
  ]);
  expect(await remove(server.agent)).toEqual([]);
  expect(await list()).toEqual([]);
});
