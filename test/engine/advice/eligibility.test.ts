import { eligibility, suggest } from '../../../server/engine/advice';
import { withoutPause } from '../../../server/engine/steps';
import { PRODUCTS } from '../../../server/products';
import { basis, codes, quote } from '../support';

const PLANS = PRODUCTS.flatMap((product) =>
  product.plans.map((plan) => ({ product, plan, name: `${product.code}/${plan.code}` })),
);
const aged = (age, sex = 'MALE') => ({ birthDate: `${2026 - age}-03-10`, sex, contractDate: '2026-03-10' });
const named = (wanted) => PLANS.find(({ name }) => name === wanted);

function choicesOf(name, insured, limits?) {
  const { product, plan } = named(name);
  return eligibility(product, plan, insured, limits);
}

function suggested(name, insured, budget) {
  const { product, plan } = named(name);
  return withoutPause(suggest(product, plan, insured, budget, { basis, rates: {} }));
}

test.each(PLANS)('$name gives either choices or a reason at every age', ({ product, plan }) => {
  for (let age = 13; age <= 82; age += 1) {
    const { choices, violations } = eligibility(product, plan, aged(age));
    expect(choices.length === 0).toBe(violations.length > 0);
  }
});

test('leaves out only the periods that an age rules out, by sex', () => {
  const periods = (insured) =>
    choicesOf('bonus-savings/monthly', insured).choices.map((choice) => choice.paymentYears);
  expect(periods(aged(70))).toEqual([7, 10]);
  expect(periods(aged(70, 'FEMALE'))).toEqual([5, 7, 10]);
  expect(choicesOf('bonus-savings/monthly', aged(71)).violations).toMatchObject([
    { code: 'ISSUE_AGE', message: expect.stringContaining('70세까지') },
  ]);
});

test('takes the amounts and start ages of an annuity from the row for the age', () => {
  expect(choicesOf('healthy-annuity/monthly', aged(58)).choices).toMatchObject([
    { paymentYears: 5, minAmount: '400000', minStartAge: 68, maxStartAge: 70 },
    { paymentYears: 7, minAmount: '400000', minStartAge: 70, maxStartAge: 70 },
  ]);
});

test('applies the 계약인수 기준', () => {
  expect(codes(choicesOf('powerdex-plus/monthly', aged(51), { maxAge: 50 }).violations)).toEqual([
    'ISSUE_AGE',
  ]);
  const { choices } = choicesOf('powerdex-plus/monthly', aged(40), { maxAmount: '400000' });
  expect(new Set(choices.map((choice) => choice.paymentYears))).toEqual(new Set([5, 7, 10, 12]));
  expect(choices[0]).toMatchObject({ minAmount: '200000', maxAmount: '400000' });
});

test.each(PLANS.filter(({ plan }) => !plan.notForSale))(
  'the sample of $name can be quoted, within the budget',
  ({ name }) => {
    const sample = suggested(name, aged(40), { monthly: '1500000', lumpSum: '30000000' }).quote;
    const budget = sample.premiumCount === 1 ? 30_000_000 : 1_500_000;
    expect(quote(sample.terms).quote.premiumPayable).toBe(sample.premiumPayable);
    expect(Number(sample.premiumPayable) / budget).toBeGreaterThan(0.99);
    expect(Number(sample.premiumPayable)).toBeLessThanOrEqual(budget);
  },
);

test('turns to a longer pay period when only that is affordable, and else names the least budget', () => {
  expect(suggested('healthy-annuity/monthly', aged(40), { monthly: '100000' }).quote.terms.paymentYears).toBe(
    20,
  );
  expect(suggested('healthy-annuity/monthly', aged(40), { monthly: '99999' }).violations).toMatchObject([
    { code: 'BASE_PREMIUM', message: expect.stringContaining('100,000원 이상') },
  ]);
});
