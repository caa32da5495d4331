import { ACTION_KINDS } from '../../../server/engine';
import cases from '../../cases/simulations.json';
import { type Json, useServer } from '../../support';
import { SAVINGS } from '../contracts/support';

const server = useServer();
const ROW = 'months premiumsPaid accountValue surrenderValue refundRatio deathBenefit';
const SIMULATE = `query ($terms: TermsInput!, $scenario: ScenarioInput, $transactions: [TransactionInput!], $months: [Int!]) {
  simulate(terms: $terms, scenario: $scenario, transactions: $transactions) {
    violations { code field }
    outcomes { violations { code } receipt { received paidOut } allowance { max clause } }
    illustration { scenario rows(months: $months) { ${ROW} } annuity { reserve yearlyAmount } }
  }
}`;

async function simulate(variables: object) {
  return (await server.partner.query(SIMULATE, { terms: SAVINGS, ...variables })).simulate;
}

test.each(cases.map((each, at) => [at, each.terms.product, each]))(
  'simulation %i (%s) holds to the won',
  async (_at, _product, { outcomes, illustration, ...variables }: Json) => {
    const result = await simulate(variables);
    expect(result.outcomes.map(({ violations }: Json) => violations.map(({ code }: Json) => code))).toEqual(
      outcomes,
    );
    expect(result.illustration).toMatchObject(illustration);
  },
);

test('with nothing to play, it is the quote under the current rate', async () => {
  const { quote } = await server.agent.query(
    `query ($terms: TermsInput!) { quote(terms: $terms) { quote { illustrations { scenario rows { ${ROW} } } } } }`,
    { terms: SAVINGS },
  );
  const current = quote.quote.illustrations.find(({ scenario }: Json) => scenario === 'CURRENT');
  expect((await simulate({})).illustration.rows).toEqual(current.rows);
});

test('a refused step offers the most allowed, which is then accepted', async () => {
  const withdraw = (amount: string) => ({
    transactions: [{ date: '2029-05-10', action: { withdraw: { amount } } }],
  });
  const [refused] = (await simulate(withdraw('90000000'))).outcomes;
  expect(refused).toMatchObject({ violations: [{ code: 'WITHDRAWAL_LIMIT' }], receipt: null });
  const { max } = refused.allowance;
  expect((await simulate(withdraw(max))).outcomes).toEqual([
    { violations: [], receipt: { received: '0', paidOut: max }, allowance: null },
  ]);
});

test('a later change of rate moves only the months after it', async () => {
  const months = [24, 36];
  const level = await simulate({ months, scenario: { declaredRate: '0.04' } });
  const rateChanges = [{ from: '2028-04-01', declaredRate: '0.06' }];
  const rising = await simulate({ months, scenario: { declaredRate: '0.04', rateChanges } });
  expect(rising.illustration.rows[0]).toEqual(level.illustration.rows[0]);
  expect(Number(rising.illustration.rows[1].accountValue)).toBeGreaterThan(
    Number(level.illustration.rows[1].accountValue),
  );
});

test('reports the terms and a percentage sent as a rate together', async () => {
  expect(
    await simulate({ terms: { ...SAVINGS, basePremium: '1' }, scenario: { declaredRate: '2.35' } }),
  ).toEqual({
    violations: [
      { code: 'BASE_PREMIUM', field: 'basePremium' },
      { code: 'INVALID_INPUT', field: 'scenario.declaredRate' },
    ],
    outcomes: [],
    illustration: null,
  });
});

test('an action is exactly one of the kinds that the engine has', async () => {
  const { __type } = await server.agent.query('{ __type(name: "ActionInput") { inputFields { name } } }');
  expect(__type.inputFields.map(({ name }: Json) => name).sort()).toEqual([...ACTION_KINDS].sort());
  for (const action of [{}, { surrender: false }, { surrender: true, reinstate: true }]) {
    const transactions = [{ date: '2027-01-01', action }];
    expect(await server.agent.errorCode(SIMULATE, { terms: SAVINGS, transactions })).toBe('BAD_USER_INPUT');
  }
});

test('costs by its length', async () => {
  const transactions = Array(1600).fill({ date: '2027-01-01', action: { topUp: { amount: '1' } } });
  const once = 'simulate(terms: $terms, transactions: $transactions) { violations { code } }';
  const twice = `query ($terms: TermsInput!, $transactions: [TransactionInput!]) { a: ${once} b: ${once} }`;
  expect(await server.agent.errorCode(twice, { terms: SAVINGS, transactions })).toBe('LIMIT_EXCEEDED');
  expect(await server.agent.errorCode(twice, { terms: SAVINGS, transactions: [] })).toBeUndefined();
});
