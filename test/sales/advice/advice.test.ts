import { codes, TERMS } from '../../engine/support';
import { useServer } from '../../support';
import { saveQuote, VIOLATIONS } from '../quotes/support';

const server = useServer({ today: '2026-03-10' });

describe('solve', () => {
  const SOLVE = `query ($terms: TermsInput!, $target: TargetInput!) {
    solve(terms: $terms, target: $target) {
      ${VIOLATIONS} quote { basePremium illustrations { scenario rows(months: [120]) { surrenderValue } } }
    }
  }`;
  const terms = { ...TERMS.savings, basePremium: undefined };
  const target = { surrenderValue: { months: 120, amount: '100000000' } };

  test('answers how much a month makes 1억', async () => {
    const { quote } = (await server.partner.query(SOLVE, { terms, target })).solve;
    const value = Number(
      quote.illustrations.find((each) => each.scenario === 'CURRENT').rows[0].surrenderValue,
    );
    const worthOfOneStep = (value / Number(quote.basePremium)) * 1_000;
    expect(value).toBeGreaterThanOrEqual(100_000_000);
    expect(value - worthOfOneStep).toBeLessThan(100_000_000);
  });

  test.each([
    [TERMS.savings, 'BASE_PREMIUM'],
    [{ ...terms, product: 'money-plan' }, 'BASE_PREMIUM'],
    [{ ...terms, product: 'nothing' }, 'UNKNOWN_PLAN'],
  ])('refusal %#', async (refused, code) => {
    const { solve } = await server.agent.query(SOLVE, { terms: refused, target });
    expect(solve).toMatchObject({ violations: [{ code }], quote: null });
  });

  test.each([{}, { ...target, yearlyAnnuity: '1' }])('takes exactly one target, not %j', async (wrong) => {
    expect(await server.agent.errorCode(SOLVE, { terms, target: wrong })).toBe('BAD_USER_INPUT');
  });
});

describe('findPlans', () => {
  async function find(input: object) {
    const query = `query ($input: FindPlansInput!) {
      findPlans(input: $input) {
        ${VIOLATIONS} matches { product { code } plan { code } ${VIOLATIONS} quote { premiumPayable } }
      }
    }`;
    return (await server.agent.query(query, { input: { sex: 'FEMALE', ...input } })).findPlans;
  }

  test('lists what can be bought first, then why the rest cannot', async () => {
    const { matches } = await find({ birthDate: '1971-03-10', monthlyBudget: '100000' });
    const summary = matches.map(({ product, plan, quote, violations }) => [
      `${product.code}/${plan.code}`,
      quote?.premiumPayable ?? codes(violations).join(),
    ]);
    expect(summary).toHaveLength(10);
    expect(summary[0]).toEqual(['bonus-savings/monthly', '100000']);
    expect(Object.fromEntries(summary)).toMatchObject({
      'bonus-savings/single': 'BASE_PREMIUM',
      'money-plan/monthly': 'BASE_PREMIUM',
      'healthy-annuity/monthly': 'BASE_PREMIUM',
    });
  });

  test('leaves someone of 75 one plan, for a lump sum', async () => {
    const { matches } = await find({ birthDate: '1951-03-10', lumpSum: '10000000' });
    expect(matches[0]).toMatchObject({ plan: { code: 'single' }, quote: { premiumPayable: '10000000' } });
    expect(new Set(matches.slice(1).map(({ violations }) => codes(violations).join()))).toEqual(
      new Set(['ISSUE_AGE']),
    );
  });

  test('needs a budget', async () => {
    expect(await find({ birthDate: '1971-03-10' })).toMatchObject({
      violations: [{ field: 'monthlyBudget' }],
      matches: null,
    });
  });
});

describe('compareQuotes', () => {
  const COMPARE = `query ($input: CompareQuotesInput!) {
    compareQuotes(input: $input) {
      ${VIOLATIONS}
      columns {
        savedQuote { id } illustration { scenario } guarantees { text } access { text }
        outcome { row { months } tax yearlyReturn yearlyReturnAfterTax }
      }
    }
  }`;
  const compare = async (input: object, client = server.agent) =>
    (await client.query(COMPARE, { input })).compareQuotes;

  test('sets saved quotes and terms side by side, in order', async () => {
    const { id } = await saveQuote(server.agent, TERMS.wholeLife);
    const others = [{ ...TERMS.moneyPlan, termYears: 7 }, TERMS.powerdex, TERMS.annuity];
    const quotes = [{ savedQuoteId: id }, ...others.map((terms) => ({ terms }))];
    const { columns } = await compare({ quotes, scenario: 'GUARANTEED' });
    expect(columns).toMatchObject([
      {
        savedQuote: { id },
        illustration: { scenario: 'FIXED' },
        outcome: { row: { months: 120 }, tax: '0' },
      },
      { savedQuote: null, illustration: { scenario: 'GUARANTEED' }, outcome: { row: { months: 84 } } },
      { guarantees: expect.arrayContaining([{ text: '만기 때 이미 납입한 보험료 보증' }]) },
      { guarantees: [{ text: '최저보증이율 10년까지 연 2%, 이후 연 1%' }] },
    ]);
    expect(columns[0].access).toContainEqual({ text: '납입기간 중 해약환급금은 표준형의 50%' });
    expect(Number(columns[1].outcome.yearlyReturnAfterTax)).toBeLessThan(
      Number(columns[1].outcome.yearlyReturn),
    );
  });

  test("says which column is at fault, and treats another agent's quote as missing", async () => {
    const { id } = await saveQuote(server.otherAgent, TERMS.savings);
    const quotes = [
      { terms: TERMS.savings },
      { terms: { ...TERMS.savings, basePremium: '1' } },
      { savedQuoteId: id },
    ];
    expect(await compare({ quotes })).toMatchObject({
      columns: null,
      violations: [
        { code: 'BASE_PREMIUM', field: 'quotes.1.terms.basePremium' },
        { code: 'NOT_FOUND', field: 'quotes.2.savedQuoteId' },
      ],
    });
    const input = { quotes: [{ savedQuoteId: id }] };
    expect(await server.partner.errorCode(COMPARE, { input })).toBe('FORBIDDEN');
  });

  test.each([
    [0, {}, 'quotes'],
    [5, {}, 'quotes'],
    [1, { months: 0 }, 'months'],
    [1, { scenario: 'CUSTOM' }, 'scenario'],
  ])('refuses %i quotes with %j', async (length, more, field) => {
    const quotes = Array.from({ length }, () => ({ terms: TERMS.savings }));
    expect((await compare({ quotes, ...more })).violations).toMatchObject([{ code: 'INVALID_INPUT', field }]);
  });
});
