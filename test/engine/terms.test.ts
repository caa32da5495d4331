import { breakEvenMonth, freezeQuote, thawQuote } from '../../server/engine';
import { codes, quote, refusals, scenario, TERMS } from './support';

test('every broken rule is reported at once, with its clause, its field and what would be accepted', () => {
  const { violations } = quote({ ...TERMS.powerdex, birthDate: '1950-01-01', basePremium: '1000' });
  expect(violations).toEqual([
    {
      code: 'ISSUE_AGE',
      field: 'birthDate',
      clause: '2',
      message: expect.stringContaining('보험나이 60세까지'),
    },
    {
      code: 'BASE_PREMIUM',
      field: 'basePremium',
      clause: '4.가.(2)(가)',
      message: expect.stringContaining('20만원 이상 1,000만원 이하'),
    },
  ]);
});

test.each([
  ['savings', { plan: 'nope' }, 'UNKNOWN_PLAN'],
  ['savings', { plan: 'constructor' }, 'UNKNOWN_PLAN'],
  ['savings', { termYears: undefined }, 'PERIOD'],
  ['savings', { paymentYears: -5 }, 'PERIOD'],
  ['savings', { basePremium: undefined }, 'BASE_PREMIUM'],
  ['savings', { basePremium: '9'.repeat(30) }, 'BASE_PREMIUM'],
  ['savings', { sumInsured: '10000000' }, 'SUM_INSURED'],
  ['savings', { units: 2 }, 'BASE_PREMIUM'],
  ['savings', { annuity: TERMS.annuity.annuity }, 'ANNUITY_OPTION'],
  ['savings', { riders: [{ code: 'term', sumInsured: '10000000' }] }, 'RIDER'],
  ['savings', { indexStartDate: '2026-04-01' }, 'PERIOD'],
  ['savings', { birthDate: '2030-01-01' }, 'ISSUE_AGE'],
  ['savings', { birthDate: '0001-01-01' }, 'ISSUE_AGE'],
  ['savings', { contractDate: '9999-12-31' }, 'INVALID_INPUT'],
  ['moneyPlan', { units: 0 }, 'BASE_PREMIUM'],
  ['wholeLife', { sumInsured: undefined }, 'SUM_INSURED'],
  ['wholeLife', { basePremium: '100000' }, 'BASE_PREMIUM'],
  ['annuity', { annuity: undefined }, 'ANNUITY_OPTION'],
  ['annuity', { annuity: { startAge: 2 ** 31 - 1, form: 'LIFE' } }, 'ANNUITY_START_AGE'],
])('%s with %j is refused as %s', (name, changes, code) => {
  expect(refusals({ ...TERMS[name], ...changes })).toEqual([code]);
});

test("a company's own limits narrow the filed ones", () => {
  const { violations } = quote(TERMS.savings, { limits: { maxAge: 39, minAmount: '300001' } });
  expect([codes(violations), violations[0].clause]).toEqual([['BASE_PREMIUM', 'ISSUE_AGE'], '16.아']);
  expect(quote(TERMS.savings, { limits: { maxAge: 40, minAmount: '300000' } }).violations).toEqual([]);
});

test.each([
  ['powerdex', '11.차'],
  ['wholeLife', '20.사'],
  ['annuity', '19.나'],
])('a company limit on %s cites §%s', (name, clause) => {
  expect(quote(TERMS[name], { limits: { minAge: 41 } }).violations).toMatchObject([
    { code: 'ISSUE_AGE', clause },
  ]);
});

test('a percentage given as an index rate is refused', () => {
  expect(codes(quote(TERMS.powerdex, { indexRate: '6.25' }).violations)).toEqual(['INVALID_INPUT']);
});

test('the AVERAGE scenario takes the lower of the current rate and the 평균공시이율', () => {
  const rateOf = (contractDate, declared) =>
    scenario({ ...TERMS.savings, contractDate }, 'AVERAGE', { rates: { declared } }).declaredRate;
  expect([rateOf('2025-06-01', '0.04'), rateOf('2030-06-01', '0.04'), rateOf('2025-06-01', '0.02')]).toEqual([
    '0.0275',
    '0.025',
    '0.02',
  ]);
});

test('a quote says when it rests on the sample rate', () => {
  const onSample = (rates) =>
    quote(TERMS.powerdex, { rates }).quote.notices.some(({ code }) => code === 'SAMPLE_RATE');
  expect([{}, { declared: '0.03' }, { declared: '0.03', indexPeriodDeclared: '0.03' }].map(onSample)).toEqual(
    [true, true, false],
  );
});

test('charges are given by period', () => {
  const { periods } = quote({ ...TERMS.savings, paymentYears: 10 }).quote.charges;
  expect(periods).toMatchObject([
    { fromMonth: 1, toMonth: 84, acquisition: '8400', maintenance: '3510' },
    { fromMonth: 85, toMonth: 120, acquisition: '0', maintenance: '3510' },
  ]);
});

test.each([
  [TERMS.savings, true],
  [{ ...TERMS.savings, paymentYears: 10, basePremium: '1500000' }, true],
  [{ ...TERMS.savings, paymentYears: 10, basePremium: '1500001' }, false],
  [{ ...TERMS.savingsSingle, basePremium: '100000000' }, true],
  [{ ...TERMS.savingsSingle, basePremium: '100000001' }, false],
  [{ ...TERMS.moneyPlan, termYears: 7 }, false],
])('tax hint %#', (terms, exempt) => {
  expect(quote(terms).quote.taxExemptHint).toBe(exempt);
});

test('the break-even month is the first whose surrender value reaches the premiums paid', () => {
  const illustration = scenario(TERMS.savings, 'CURRENT');
  const month = breakEvenMonth(illustration);
  expect([month - 1, month].map((at) => illustration.rowAt(at).refundRatio >= 1)).toEqual([false, true]);
});

test.each(Object.keys(TERMS))('a frozen %s quote gives back every row through JSON', (name) => {
  const live = quote(TERMS[name]).quote;
  const thawed = thawQuote(JSON.parse(JSON.stringify(freezeQuote(live))));
  for (const part of ['benefits', 'charges', 'notices', 'comparison', 'rates'])
    expect(thawed[part]).toEqual(live[part]);
  for (const [at, { rowAt, lastMonth }] of live.illustrations.entries()) {
    for (const month of [0, 1, 37, lastMonth])
      expect(thawed.illustrations[at].rowAt(month)).toEqual(rowAt(month));
  }
});
