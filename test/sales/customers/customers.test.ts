import { codes, TERMS } from '../../engine/support';
import { type ApiClient, useServer } from '../../support';
import { saveQuote, trySaveQuote, VIOLATIONS } from '../quotes/support';
import { createCustomer, CUSTOMER, customerOf } from './support';

const server = useServer({ today: '2026-03-10' });

const BOOK = `query ($search: String, $first: Int, $after: String) {
  customers(search: $search, first: $first, after: $after) { nodes { name } pageInfo { endCursor } totalCount }
}`;

async function update(client: ApiClient, id: string, input: object) {
  const query = `mutation ($id: ID!, $input: CustomerInput!) {
    updateCustomer(id: $id, input: $input) { ${VIOLATIONS} customer { ${CUSTOMER} } }
  }`;
  return (await client.query(query, { id, input: { birthDate: '1986-03-10', ...input } })).updateCustomer;
}

test('adds a customer in tidy form, once', async () => {
  const input = { name: ' 한지민 '.normalize('NFD'), phone: '+82 10-1234-５６７８', memo: '첫 상담\n오후' };
  expect((await createCustomer(server.agent, input)).customer).toMatchObject({
    name: '한지민',
    phone: '01012345678',
    memo: '첫 상담\n오후',
    insuranceAge: 40,
    nextAgeChangeDate: '2026-09-10',
  });
  expect(codes((await createCustomer(server.agent, { name: '한지민' })).violations)).toEqual(['CONFLICT']);
  expect((await createCustomer(server.otherAgent, { name: '한지민' })).violations).toEqual([]);
});

test('reports every bad field at once', async () => {
  const input = { name: '', birthDate: '1890-01-01', phone: '전화', memo: '860310-1234567' };
  const { violations } = await createCustomer(server.agent, input);
  expect(violations.map(({ field }) => field)).toEqual(['name', 'birthDate', 'phone', 'memo']);
});

test('saving a quote finds the customer, and adds to what is known', async () => {
  const { customer } = await createCustomer(server.agent, { name: '문소리', memo: '소개' });
  await saveQuote(server.agent, TERMS.savings, '문소리', { phone: '02-765-4321' });
  await saveQuote(server.agent, TERMS.savings, '문소리', { customerId: customer.id });
  expect(await customerOf(server.agent, customer.id)).toMatchObject({
    sex: 'MALE',
    phone: '027654321',
    memo: '소개',
  });
  const wrong = await trySaveQuote(server.agent, TERMS.savings, '문소라', { customerId: customer.id });
  expect(wrong.violations).toMatchObject([{ code: 'INVALID_INPUT', field: 'customerId' }]);
});

test("a quote that an admin saves for an agent's customer is the agent's", async () => {
  const { customer } = await createCustomer(server.agent, { name: '대리작성' });
  const saved = await saveQuote(server.admin, TERMS.savings, '대리작성', { customerId: customer.id });
  expect(saved.owner.name).toBe('김설계');
});

test('an edit leaves saved quotes as they were, and cannot make a duplicate', async () => {
  const saved = await saveQuote(server.agent, TERMS.savings, '개명전', { phone: '010-1111-2222' });
  const { id } = saved.customer;
  expect((await update(server.agent, id, { name: '개명후' })).customer).toMatchObject({
    name: '개명후',
    phone: null,
  });
  const { savedQuote } = await server.agent.query(
    'query ($id: ID!) { savedQuote(id: $id) { policyholder { name } } }',
    saved,
  );
  expect(savedQuote.policyholder.name).toBe('개명전');

  await createCustomer(server.agent, { name: '동명이' });
  expect(codes((await update(server.admin, id, { name: '동명이' })).violations)).toEqual(['CONFLICT']);
});

test("another agent's customer looks like a missing one", async () => {
  const { id, name } = (await createCustomer(server.agent, { name: '남의고객' })).customer;
  expect(await customerOf(server.otherAgent, id)).toBeNull();
  expect(await update(server.otherAgent, id, { name })).toEqual(
    await update(server.otherAgent, 'missing', { name }),
  );
  expect(
    codes((await trySaveQuote(server.otherAgent, TERMS.savings, name, { customerId: id })).violations),
  ).toEqual(['NOT_FOUND']);
  expect((await server.otherAgent.query(BOOK, { search: name })).customers.totalCount).toBe(0);
  expect((await server.admin.query(BOOK, { search: name })).customers.totalCount).toBe(1);
});

describe('the book', () => {
  let agent: ApiClient;
  beforeAll(async () => {
    agent = await server.clientFor({ role: 'AGENT', name: '검색설계' });
    const people = {
      박수진: '010-2222-3333',
      김철수: '010-1234-5678',
      강창식: undefined,
      'Kim 100%': undefined,
    };
    for (const [name, phone] of Object.entries(people)) await createCustomer(agent, { name, phone });
  });

  test.each([
    ['철수', ['김철수']],
    ['ㄱㅊㅅ', ['강창식', '김철수']],
    ['김ㅊㅅ', ['김철수']],
    ['ㅄㅈ', ['박수진']],
    ['5678', ['김철수']],
    ['010-2222', ['박수진']],
    ['+82 10 1234', ['김철수']],
    ['kim', ['Kim 100%']],
    ['%', ['Kim 100%']],
    ['ㅎ', []],
  ])('finds %s', async (search, names) => {
    expect((await agent.query(BOOK, { search })).customers.nodes.map(({ name }) => name)).toEqual(names);
  });

  test('sorts 가나다 whatever the length of a name, and still finds an accented one', async () => {
    const owner = await server.clientFor({ role: 'AGENT', name: '가나다' });
    const names = ['강하늘별', '김구', '김철수', '남궁민수', '이산', '하하'];
    for (const name of [...names.toReversed(), 'Émile']) await createCustomer(owner, { name });
    const { customers } = await owner.query(BOOK, { first: 3 });
    const next = await owner.query(BOOK, { after: customers.pageInfo.endCursor });
    expect([...customers.nodes, ...next.customers.nodes].map(({ name }) => name)).toEqual([
      'Émile',
      ...names,
    ]);
    expect((await owner.query(BOOK, { search: 'ÉMILE' })).customers.nodes).toHaveLength(1);
  });

  test('pages in name order', async () => {
    const { customers } = await agent.query(BOOK, { search: 'ㅅ', first: 2 });
    const next = await agent.query(BOOK, { search: 'ㅅ', after: customers.pageInfo.endCursor });
    expect([...customers.nodes, ...next.customers.nodes].map(({ name }) => name)).toEqual([
      '강창식',
      '김철수',
      '박수진',
    ]);
  });
});
