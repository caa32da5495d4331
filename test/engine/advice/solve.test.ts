import fc from 'fast-check';
import { illustrationOf, solve } from '../../../server/engine/advice';
import { findProduct } from '../../../server/products';
import { basis, codes, quote, TERMS } from '../support';

function solved(terms, target, limits?) {
  const open = { ...terms, basePremium: undefined, sumInsured: undefined };
  return solve(findProduct(terms.product), open, { basis, rates: {}, limits }, target);
}

const valueAt = (terms, months) => illustrationOf(quote(terms).quote).rowAt(months).surrenderValue;
const saving = (months, amount) => ({ surrenderValue: { months, amount: String(amount) } });

test.each(Object.entries(TERMS))(
  '%s: finds the amount that gave a value, and the next for one won more',
  (_name, terms) => {
    const [field, step] = 'sumInsured' in terms ? ['sumInsured', 1_000_000] : ['basePremium', 1_000];
    fc.assert(
      fc.property(fc.integer({ min: 12, max: 120 }), fc.nat(400), (months, steps) => {
        const amount = Number(terms[field]) + steps * step;
        const value = Number(valueAt({ ...terms, [field]: String(amount) }, months));
        expect(solved(terms, saving(months, value)).quote[field]).toBe(String(amount));
        expect(solved(terms, saving(months, value + 1)).quote[field]).toBe(String(amount + step));
      }),
      { seed: 7, numRuns: 6 },
    );
  },
);

test('finds the least amount where rounding makes a greater one worth less', () => {
  // Charges that take all but 0.05% leave half a won a step, so the cuts to whole won outweigh it.
  const charges = ['0.33325', '0.33325', '0.333'].map((rate) => ({ kind: 'maintenance', rate }));
  const account = { ...basis.accounts['bonus-savings/monthly'], charges, deathCover: '0' };
  const thin = { ...basis, accounts: { ...basis.accounts, 'bonus-savings/monthly': account } };
  const values = Array.from({ length: 40 }, (_, steps) => {
    const terms = { ...TERMS.savings, basePremium: String((30 + steps) * 1_000) };
    return Number(illustrationOf(quote(terms, { basis: thin }).quote).rowAt(12).surrenderValue);
  });
  expect(values).not.toEqual(values.toSorted((one, other) => one - other));
  for (const value of values) {
    const terms = { ...TERMS.savings, basePremium: undefined };
    const { quote: found } = solve(
      findProduct(terms.product),
      terms,
      { basis: thin, rates: {} },
      saving(12, value),
    );
    expect(Number(found.basePremium)).toBe((30 + values.findIndex((other) => other >= value)) * 1_000);
  }
});

test('finds the least premium for a yearly annuity', () => {
  const { basePremium } = solved(TERMS.annuity, { yearlyAnnuity: '12000000' }).quote;
  const yearly = (premium) =>
    Number(
      illustrationOf(quote({ ...TERMS.annuity, basePremium: String(premium) }).quote).annuity.yearlyAmount,
    );
  expect(yearly(basePremium)).toBeGreaterThanOrEqual(12_000_000);
  expect(yearly(Number(basePremium) - 1_000)).toBeLessThan(12_000_000);
});

test.each([0, 1])('answers a target of %i won with the least premium allowed', (amount) => {
  expect(solved(TERMS.moneyPlan, saving(120, amount))).toMatchObject({
    quote: { basePremium: '400000' },
    stoppedBy: { code: 'BASE_PREMIUM', clause: '5' },
  });
});

test('reaches the filed maximum, and past it names the limit', () => {
  const best = Number(valueAt({ ...TERMS.moneyPlan, basePremium: '1000000' }, 120));
  expect(solved(TERMS.moneyPlan, saving(120, best)).quote.basePremium).toBe('1000000');
  expect(solved(TERMS.moneyPlan, saving(120, best + 1))).toEqual({
    violations: [
      {
        code: 'BASE_PREMIUM',
        field: 'basePremium',
        clause: '5',
        message: expect.stringContaining('100만원'),
      },
    ],
  });
  expect(solved({ ...TERMS.moneyPlan, units: 2 }, saving(120, best + 1)).quote.basePremium).toBe('1001000');
});

test('keeps within the 계약인수 기준, on whole steps', () => {
  const limits = { minAmount: '20500000', maxAmount: '50500000' };
  const { underwritingClause: clause } = findProduct('double-chance');
  expect(solved(TERMS.wholeLife, saving(120, 1), limits).quote.sumInsured).toBe('21000000');
  expect(solved(TERMS.wholeLife, saving(120, 1e9), limits).violations).toMatchObject([
    { code: 'SUM_INSURED', clause },
  ]);
  expect(solved(TERMS.wholeLife, { monthlyBudget: '9000000' }, limits)).toMatchObject({
    quote: { sumInsured: '50000000' },
    stoppedBy: { code: 'SUM_INSURED', clause },
  });
});

test('buys the most cover that a budget allows', () => {
  const premium = Number(quote(TERMS.wholeLife).quote.premiumPayable);
  const cover = (budget) => solved(TERMS.wholeLife, { monthlyBudget: String(budget) }).quote?.sumInsured;
  expect([premium - 1, premium, premium / 10].map(cover)).toEqual(['99000000', '100000000', '10000000']);
  expect(solved(TERMS.wholeLife, { monthlyBudget: String(premium / 10 - 1) }).violations).toMatchObject([
    { code: 'SUM_INSURED', clause: '20.가' },
  ]);
});

test('spends a discount on more premium', () => {
  const found = solved(TERMS.powerdex, { monthlyBudget: '1000000' }).quote;
  const next = quote({ ...TERMS.powerdex, basePremium: String(Number(found.basePremium) + 1_000) }).quote;
  expect(Number(found.basePremium)).toBeGreaterThan(1_000_000);
  expect([found, next].map(({ premiumPayable }) => Number(premiumPayable) <= 1_000_000)).toEqual([
    true,
    false,
  ]);
});

test.each([
  [TERMS.savings, saving(121, 1), ['PERIOD']],
  [TERMS.savings, saving(0, 1), ['PERIOD']],
  [TERMS.savings, saving(1, Number.MAX_SAFE_INTEGER), ['BASE_PREMIUM']],
  [TERMS.savings, { yearlyAnnuity: '1' }, ['ANNUITY_OPTION']],
  [TERMS.annuity, saving(1, 1), ['TARGET_UNREACHABLE']],
  [{ ...TERMS.savings, paymentYears: 4 }, saving(12, 1), ['PERIOD']],
  [{ ...TERMS.savings, birthDate: '1940-01-01' }, saving(12, 1), ['ISSUE_AGE']],
  [{ ...TERMS.moneyPlan, units: 0 }, saving(12, 1), ['BASE_PREMIUM']],
  [{ ...TERMS.wholeLife, plan: 'waiver-general-standard' }, saving(12, 1), ['NOT_FOR_SALE']],
  [{ ...TERMS.wholeLife, plan: 'nothing' }, saving(12, 1), ['UNKNOWN_PLAN']],
])('refusal %#', (terms, target, expected) => {
  expect(codes(solved(terms, target).violations)).toEqual(expected);
});
