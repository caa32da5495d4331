import { type ApiClient, type Json, useServer } from '../../support';
import { apply, CONTRACT, contractOf, issueContract, SAVINGS } from './support';

const server = useServer();
const DAY_MS = 24 * 60 * 60 * 1000;

const LIST = `query ($first: Int, $after: String, $filter: ContractFilter, $order: ContractOrder) {
  contracts(first: $first, after: $after, filter: $filter, order: $order) {
    totalCount pageInfo { hasNextPage endCursor } nodes { parties { policyholder { name } } }
  }
}`;

async function list(client: ApiClient, variables: object = {}) {
  const { nodes, ...page } = (await client.query(LIST, variables)).contracts;
  return { ...page, names: nodes.map(({ parties }: Json) => parties.policyholder.name) };
}

let first: Json;
let partner: ApiClient;

beforeAll(async () => {
  partner = await server.clientFor({
    role: 'PARTNER',
    name: '가상은행',
    scopes: ['APPLY'],
    channel: 'ONLINE',
  });
  first = await apply(server.agent, SAVINGS, '김하늘');
  server.advanceTime(4 * DAY_MS);
  await issueContract(server, { ...SAVINGS, contractDate: '2026-01-15' }, { name: '김하준' });
  await apply(server.agent, { ...SAVINGS, basePremium: '700000' }, '이하늘');
  await apply(server.otherAgent, SAVINGS, '김바다');
  const single = {
    product: 'bonus-savings',
    plan: 'single',
    paymentYears: undefined,
    basePremium: '50000000',
  };
  await apply(partner, { ...SAVINGS, ...single }, 'Jane Doe');
});

test('each caller has only their own, and an admin everything', async () => {
  expect(await list(server.agent)).toMatchObject({ totalCount: 3, names: ['이하늘', '김하준', '김하늘'] });
  expect(await list(partner)).toMatchObject({ totalCount: 1, names: ['Jane Doe'] });
  expect((await list(server.admin)).totalCount).toBe(5);
  for (const client of [server.otherAgent, partner]) {
    expect(await contractOf(client, first)).toBeNull();
    for (const filter of [
      { agentId: first.owner.id },
      { customerId: first.customerId },
      { search: '김하' },
      { search: first.number },
    ]) {
      expect(await list(client, { filter })).toMatchObject({ totalCount: 0, names: [] });
    }
  }
  expect(await server.partner.errorCode(LIST)).toBe('FORBIDDEN');
});

test.each([
  [{}, ['Jane Doe', '김바다'], ['이하늘', '김하준'], 5],
  [{ order: 'OLDEST', filter: { status: 'APPLIED' } }, ['김하늘', '이하늘'], ['김바다', 'Jane Doe'], 4],
  [{ filter: { search: '김' } }, ['김바다', '김하준'], ['김하늘'], 3],
  [{ filter: { search: 'A2026' } }, ['Jane Doe', '김바다'], ['이하늘', '김하준'], 5],
  [
    { order: 'OLDEST', filter: { contractDateFrom: '2026-01-01' } },
    ['김하준', '김하늘'],
    ['이하늘', '김바다'],
    5,
  ],
])('pages through %j with a total over all pages', async (variables, one, two, totalCount) => {
  const page = await list(server.admin, { ...variables, first: 2 });
  expect(page).toMatchObject({ names: one, totalCount, pageInfo: { hasNextPage: true } });
  expect(await list(server.admin, { ...variables, first: 2, after: page.pageInfo.endCursor })).toMatchObject({
    names: two,
    totalCount,
  });
});

test.each([
  [{ status: 'IN_FORCE' }, ['김하준']],
  [{ product: 'bonus-savings', status: null }, ['Jane Doe']],
  [{ contractDateFrom: '2026-01-15', contractDateTo: '2026-01-15' }, ['김하준']],
  [{ search: '김하', status: 'APPLIED' }, ['김하늘']],
  [{ search: ' 김하늘 '.normalize('NFD') }, ['김하늘']],
  [{ search: '하늘' }, ['이하늘', '김하늘']],
  [{ search: 'ㄱㅂㄷ' }, ['김바다']],
  [{ search: 'jane d' }, ['Jane Doe']],
  [{ search: 'doe' }, ['Jane Doe']],
  [{ search: 'C2026-000001' }, ['김하준']],
  [{ search: 'a2026000002' }, ['김하준']],
  [{ search: 'C20' }, ['김하준']],
  [{ search: '000003' }, ['이하늘']],
  [{ search: '%' }, []],
  [{ search: "' OR 1=1 --" }, []],
])('filters by %j', async (filter, names) => {
  expect(await list(server.admin, { filter })).toMatchObject({ names, totalCount: names.length });
});

test('filters by agent and by customer', async () => {
  expect((await list(server.admin, { filter: { agentId: first.owner.id } })).totalCount).toBe(3);
  expect((await list(server.agent, { filter: { customerId: first.customerId } })).names).toEqual(['김하늘']);
});

test('reads a page with a fixed number of statements, and counts only when asked', async () => {
  function statementsFor(args: string, more = '') {
    const fields = `${CONTRACT} product { name } plan { name } savedQuote { number contract { id } }`;
    return server.countStatements(() =>
      server.admin.query(`{ contracts(${args}) { ${more} nodes { ${fields} } } }`),
    );
  }
  const one = await statementsFor('filter: { status: IN_FORCE }');
  expect(one).toBeLessThanOrEqual(10);
  expect(await statementsFor('first: 5')).toBeLessThanOrEqual(one + 1);
  expect(await statementsFor('filter: { status: IN_FORCE }', 'totalCount')).toBe(one + 1);
});

test('the overview totals by product and status, keeping single premiums apart', async () => {
  const { bookOverview } = await server.admin.query(`{
    bookOverview { groups { productCode status ...Totals } byStatus { status count } total { count monthlyPremium singlePremium sumInsured } }
  }
  fragment Totals on BookGroup { count monthlyPremium singlePremium }`);
  const { contracts } = await server.admin.query('{ contracts { nodes { sumInsured } } }');
  const sumInsured = contracts.nodes.reduce(
    (total: bigint, node: Json) => total + BigInt(node.sumInsured),
    0n,
  );
  expect(bookOverview).toEqual({
    groups: [
      {
        productCode: 'bonus-savings',
        status: 'APPLIED',
        count: 1,
        monthlyPremium: '0',
        singlePremium: '50000000',
      },
      {
        productCode: 'money-plan',
        status: 'APPLIED',
        count: 3,
        monthlyPremium: '1700000',
        singlePremium: '0',
      },
      {
        productCode: 'money-plan',
        status: 'IN_FORCE',
        count: 1,
        monthlyPremium: '500000',
        singlePremium: '0',
      },
    ],
    byStatus: [
      { status: 'APPLIED', count: 4 },
      { status: 'IN_FORCE', count: 1 },
    ],
    total: { count: 5, monthlyPremium: '2200000', singlePremium: '50000000', sumInsured: String(sumInsured) },
  });
  expect(await server.agent.errorCode('{ bookOverview { total { count } } }')).toBe('FORBIDDEN');
});

test('the queue reports how long applications have waited', async () => {
  const query = '{ reviewQueue { count longestWaitDays overOneDay overThreeDays overSevenDays } }';
  expect((await server.admin.query(query)).reviewQueue).toEqual({
    count: 4,
    longestWaitDays: 4,
    overOneDay: 1,
    overThreeDays: 1,
    overSevenDays: 0,
  });
  expect(await server.agent.errorCode(query)).toBe('FORBIDDEN');
});
