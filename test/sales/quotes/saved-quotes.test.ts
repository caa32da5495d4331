import { codes, TERMS } from '../../engine/support';
import { useServer } from '../../support';
import { SAVE_QUOTE, saveQuote, trySaveQuote, VIOLATIONS } from './support';

const server = useServer({ today: '2026-03-10' });

const FIGURES = `fragment Figures on Quote {
  terms { contractDate } premiumPayable basisVersion rates { declared isSample } notices { message }
  benefits { amount } charges { periods { acquisition } } comparison { rows { standard { surrenderValue } } }
  illustrations {
    scenario breakEvenMonth annuity { yearlyAmount }
    rows(months: [0, 1, 61, 119]) { surrenderValue deathBenefit refundRatio } chartRows { accountValue }
  }
}`;
const READ = `query ($id: ID!) { savedQuote(id: $id) { quote { ...Figures } } } ${FIGURES}`;
const COPY = `mutation ($id: ID!) {
  copyQuote(id: $id) { ${VIOLATIONS} savedQuote { id number customer { id } insured { name } quote { ...Figures } } }
} ${FIGURES}`;
const LIST = `query ($first: Int, $after: String, $filter: SavedQuoteFilter) {
  savedQuotes(first: $first, after: $after, filter: $filter) {
    totalCount pageInfo { hasNextPage endCursor }
    nodes { id product { name } customer { name } owner { name } quote { premiumPayable } }
  }
}`;

const figuresOf = async (id: string) => (await server.agent.query(READ, { id })).savedQuote.quote;
const newAgent = (name: string) => server.clientFor({ role: 'AGENT', name });

async function listed(client, filter?: object) {
  return (await client.query(LIST, { filter })).savedQuotes.nodes.map(({ id }) => id);
}

test.each(Object.entries(TERMS))('%s is saved with the figures that were quoted', async (_name, terms) => {
  const indexRate = '0.04';
  const query = `query ($terms: TermsInput!, $indexRate: Rate) {
    quote(terms: $terms, indexRate: $indexRate) { quote { ...Figures } }
  } ${FIGURES}`;
  const saved = await saveQuote(server.agent, terms, '홍길동', { indexRate });
  expect(saved).toMatchObject({
    number: expect.stringMatching(/^Q2026-\d{6}$/),
    documentUrl: `/documents/quotes/${saved.id}.pdf`,
    insured: { name: '홍길동', birthDate: terms.birthDate },
    insuresAnother: false,
  });
  expect(await figuresOf(saved.id)).toEqual(
    (await server.agent.query(query, { terms, indexRate })).quote.quote,
  );
});

describe('parties', () => {
  const parent = { name: '김부모', birthDate: '1960-01-01' };
  const insured = { name: '김자녀', birthDate: TERMS.savings.birthDate };

  test("another insured is filed under the policyholder, who does not take the insured's sex", async () => {
    expect(await saveQuote(server.agent, TERMS.savings, '', { policyholder: parent, insured })).toMatchObject(
      {
        policyholder: parent,
        insured,
        insuresAnother: true,
        customer: { name: '김부모', sex: null },
      },
    );
  });

  test('an insured who is the policyholder is no other', async () => {
    expect((await saveQuote(server.agent, TERMS.savings, ' 김자녀 ', { insured })).insuresAnother).toBe(
      false,
    );
  });

  test.each([
    [{ policyholder: parent }, 'policyholder.birthDate'],
    [{ policyholder: insured, insured: parent }, 'insured.birthDate'],
    [{ policyholder: { ...parent, birthDate: '2026-03-11' }, insured }, 'policyholder.birthDate'],
    [{ policyholder: { ...insured, name: ' ' } }, 'policyholder.name'],
    [{ policyholder: { ...insured, name: '가'.repeat(101) } }, 'policyholder.name'],
    [{ insured: { ...insured, name: '김 860310-1234567' } }, 'insured.name'],
    [{ phone: '12' }, 'phone'],
    [{ indexRate: '4' }, 'indexRate'],
  ])('refusal %# names its field and stores nothing', async (change, field) => {
    const before = await listed(server.agent);
    expect(await trySaveQuote(server.agent, TERMS.savings, '홍길동', change)).toMatchObject({
      violations: [{ code: 'INVALID_INPUT', field }],
      savedQuote: null,
    });
    expect(await listed(server.agent)).toEqual(before);
  });

  test('broken terms and a missing name are reported together', async () => {
    const terms = { ...TERMS.wholeLife, plan: 'waiver-general-standard', paymentYears: 3 };
    expect(codes((await trySaveQuote(server.agent, terms, '')).violations)).toEqual([
      'INVALID_INPUT',
      'NOT_FOR_SALE',
      'PERIOD',
    ]);
  });
});

test("an agent or partner sees only their own, and an admin everyone's", async () => {
  const scopes = ['APPLY'] as const;
  const partner = await server.clientFor({ role: 'PARTNER', name: '청약제휴사', scopes: [...scopes] });
  const ofAgent = await saveQuote(server.agent, TERMS.savings);
  const ofPartner = await saveQuote(partner, TERMS.savings);
  expect(ofPartner.customer.id).not.toBe(ofAgent.customer.id);

  expect(await listed(partner)).toEqual([ofPartner.id]);
  expect(await listed(server.otherAgent, { customerId: ofAgent.customer.id })).toEqual([]);
  expect((await listed(server.admin)).slice(0, 2)).toEqual([ofPartner.id, ofAgent.id]);
  for (const other of [partner, server.otherAgent]) {
    expect(await other.query(READ, ofAgent)).toEqual({ savedQuote: null });
    expect(codes((await other.query(COPY, ofAgent)).copyQuote.violations)).toEqual(['NOT_FOUND']);
  }
  const input = { terms: TERMS.savings, policyholder: ofAgent.policyholder };
  expect(await server.partner.errorCode(SAVE_QUOTE, { input })).toBe('FORBIDDEN');
});

test('searches, filters and pages, in as many statements for any page', async () => {
  const agent = await newAgent('목록설계');
  const first = await saveQuote(agent, TERMS.savings, '정하나');
  const second = await saveQuote(agent, TERMS.wholeLife, '정두리');
  const third = await saveQuote(agent, TERMS.savings, '오세찌');

  expect(await listed(agent, { search: '정' })).toEqual([second.id, first.id]);
  expect(await listed(agent, { search: third.number.toLowerCase() })).toEqual([third.id]);
  expect(await listed(agent, { search: '정', product: 'bonus-savings' })).toEqual([first.id]);
  expect(await listed(agent, { needsConfirmation: true })).toEqual([second.id]);
  expect(await listed(agent, { needsConfirmation: false })).toEqual([third.id, first.id]);

  const { savedQuotes: page } = await agent.query(LIST, { first: 2 });
  expect((await agent.query(LIST, { after: page.pageInfo.endCursor })).savedQuotes).toMatchObject({
    totalCount: 3,
    nodes: [{ id: first.id }],
  });
  const statements = (size: number) => server.countStatements(() => agent.query(LIST, { first: size }));
  expect(await statements(3)).toBe(await statements(1));
});

test('saves made at once get different numbers and one customer', async () => {
  const saved = await Promise.all([1, 2, 3, 4].map(() => saveQuote(server.agent, TERMS.savings, '동시에')));
  expect(new Set(saved.map(({ number }) => number)).size).toBe(4);
  expect(new Set(saved.map(({ customer }) => customer.id)).size).toBe(1);
});

test('a new rate leaves saved figures alone, and a copy takes it up', async () => {
  const saved = await saveQuote(server.agent, TERMS.moneyPlan);
  const before = await figuresOf(saved.id);
  server.setToday('2026-04-01');
  const { publishRate } = await server.admin.query(`mutation {
    publishRate(input: { product: "money-plan", effectiveFrom: "2026-04-01", baseRate: "0.04", rate: "0.04" }) {
      violations { message }
    }
  }`);
  expect(publishRate.violations).toEqual([]);
  expect(await figuresOf(saved.id)).toEqual(before);

  const copy = (await server.agent.query(COPY, saved)).copyQuote.savedQuote;
  expect(copy).toMatchObject({
    customer: { id: saved.customer.id },
    quote: { terms: { contractDate: '2026-04-01' }, rates: { declared: '0.04', isSample: false } },
  });
  expect(copy.number).not.toBe(saved.number);
  expect(copy.quote.illustrations).not.toEqual(before.illustrations);
});
