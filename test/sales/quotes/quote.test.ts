import cases from '../../cases/quotes.json';
import { codes, TERMS } from '../../engine/support';
import { useServer } from '../../support';
import { VIOLATIONS } from './support';

const server = useServer({ today: '2026-03-10' });

const CORE = `insuranceAge sumInsured basePremium discount premiumPayable
  illustrations { scenario rows(months: $months) { ...Row } annuity { reserve yearlyAmount } }
  comparison { reducedPremium standardPremium rows { years reduced { ...Row } standard { ...Row } } }`;
const QUOTE = `query ($terms: TermsInput!, $indexRate: Rate, $months: [Int!]) {
  quote(terms: $terms, indexRate: $indexRate) { ${VIOLATIONS} quote { ${CORE} } }
}
fragment Row on IllustrationRow { months premiumsPaid accountValue surrenderValue refundRatio deathBenefit }`;

async function quoteFields(terms: object, fields: string) {
  const query = `query ($terms: TermsInput!) { quote(terms: $terms) { quote { ${fields} } } }`;
  return (await server.agent.query(query, { terms })).quote.quote;
}

test.each(cases.map((each, index) => ({ ...each, index })))(
  'case $index, $terms.product $terms.plan, holds to the won',
  async ({ terms, indexRate, months, violations, quote }) => {
    const { quote: result } = await server.agent.query(QUOTE, { terms, indexRate, months });
    expect(codes(result.violations)).toEqual([...violations].sort());
    expect(result).toMatchObject({ quote: quote ?? null });
  },
);

test('quotes as of the business date, and takes a null for an absent field', async () => {
  const terms = { ...TERMS.savings, contractDate: null, units: null, annuity: null, basePremium: 300000 };
  expect(await quoteFields(terms, 'terms { contractDate basePremium units } basisVersion')).toEqual({
    terms: { contractDate: '2026-03-10', basePremium: '300000', units: null },
    basisVersion: 1,
  });
});

test('gives charges, rates, benefits and notices', async () => {
  const quote = await quoteFields(
    TERMS.savings,
    `charges { periods { fromMonth acquisition maintenance } topUpCharge } rates { declared isSample }
     benefits { name } notices { code } illustrations { rows { months } }`,
  );
  expect(quote.charges.periods[0]).toEqual({ fromMonth: 1, acquisition: '8400', maintenance: '3510' });
  expect(quote.rates).toEqual({ declared: '0.0235', isSample: true });
  expect(quote.benefits).toContainEqual({ name: '납입완료보너스' });
  expect(quote.notices).toContainEqual({ code: 'TOP_UP_COMPARISON' });
  expect(quote.illustrations[0].rows.map((row) => row.months)).toEqual([
    3, 6, 9, 12, 24, 36, 48, 60, 72, 84, 96, 108, 120,
  ]);
});

test('adds riders to what is paid', async () => {
  const terms = { ...TERMS.moneyPlan, riders: [{ code: 'accidental-death', sumInsured: '10000000' }] };
  expect(await quoteFields(terms, 'riders { premium } premiumPayable')).toEqual({
    riders: [{ premium: '650' }],
    premiumPayable: '500650',
  });
});

test('charts both sides of the cliff, and illustrates the 표준형 too', async () => {
  const fields = 'breakEvenMonth lastMonth chartRows { months }';
  const quote = await quoteFields(
    TERMS.wholeLife,
    `illustrations { ${fields} } standardIllustration { lastMonth }`,
  );
  const [{ chartRows, breakEvenMonth, lastMonth }] = quote.illustrations;
  expect(chartRows.map((row) => row.months)).toEqual(
    expect.arrayContaining([0, 83, 84, breakEvenMonth, 840]),
  );
  expect([lastMonth, quote.standardIllustration.lastMonth]).toEqual([840, 840]);
});

test.each([-1, 121])('says which months exist when asked for month %i', async (month) => {
  const { errors } = await server.agent.request(QUOTE, { terms: TERMS.savings, months: [0, month] });
  expect(errors?.[0]).toMatchObject({
    message: expect.stringContaining('0 이상 120 이하'),
    extensions: { code: 'BAD_USER_INPUT' },
  });
});

test.each([
  [{ product: 'nothing' }, ['UNKNOWN_PLAN']],
  [{ product: 'constructor', plan: '__proto__' }, ['UNKNOWN_PLAN']],
  [{ plan: 'nothing' }, ['UNKNOWN_PLAN']],
  [{ termYears: null, basePremium: null }, ['BASE_PREMIUM', 'PERIOD']],
  [{ paymentYears: -2147483648, units: 0 }, ['BASE_PREMIUM', 'PERIOD']],
  [{ sumInsured: '1', annuity: TERMS.annuity.annuity }, ['ANNUITY_OPTION', 'SUM_INSURED']],
  [{ basePremium: '9007199254740991' }, ['BASE_PREMIUM']],
  [{ birthDate: '2399-12-31' }, ['ISSUE_AGE']],
  [{ birthDate: '1800-01-01', basePremium: '0' }, ['BASE_PREMIUM', 'ISSUE_AGE']],
  [{ contractDate: '2399-12-31' }, ['INVALID_INPUT']],
  [{ riders: [{ code: 'term', sumInsured: '0' }] }, ['RIDER']],
])('refuses %j as data', async (change, expected) => {
  const { quote } = await server.agent.query(QUOTE, { terms: { ...TERMS.savings, ...change } });
  expect(codes(quote.violations)).toEqual(expected);
  expect(quote.quote).toBeNull();
});

test.each([{ basePremium: '-1' }, { basePremium: 1.5 }, { birthDate: '1986-02-30' }, { sex: null }])(
  'rejects the malformed %j',
  async (change) => {
    expect(await server.agent.errorCode(QUOTE, { terms: { ...TERMS.savings, ...change } })).toBe(
      'BAD_USER_INPUT',
    );
  },
);

test('reads the database only to authenticate and to check its caches', async () => {
  const quote = () => server.agent.query(QUOTE, { terms: TERMS.savings });
  await quote();
  expect(await server.countStatements(quote)).toBe(2);
});
