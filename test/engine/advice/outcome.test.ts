import { illustrationOf, surrenderOutcome } from '../../../server/engine/advice';
import { yearlyReturn } from '../../../server/engine/advice/yearly-return';
import { quote, TERMS } from '../support';

test.each([
  [
    'a deposit that grows 5% a year for two years',
    { premium: 1_000_000, count: 1, proceeds: 1_102_500, months: 24 },
    '0.0500',
  ],
  [
    'money that merely comes back',
    { premium: 100_000, count: 60, proceeds: 6_000_000, months: 120 },
    '0.0000',
  ],
  // 12 payments in advance at 1% a month come to 1,280,933, and 1.01^12 is 1.1268.
  [
    'monthly saving, surrendered while paying',
    { premium: 100_000, count: 60, proceeds: 1_280_933, months: 12 },
    '0.1268',
  ],
  ['a loss of half in a year', { premium: 1_000_000, count: 1, proceeds: 500_000, months: 12 }, '-0.5000'],
  ['nothing back', { premium: 100_000, count: 60, proceeds: 0, months: 3 }, '-1.0000'],
])('the yearly return of %s', (_name, savings, expected) => {
  expect(yearlyReturn(savings)).toBe(expected);
});

function outcome(terms, months) {
  const priced = quote(terms).quote;
  return surrenderOutcome(priced, illustrationOf(priced), months);
}

test('taxes the gain until the tenth anniversary, and not from then', () => {
  const { row, tax, afterTax, yearlyReturn, yearlyReturnAfterTax } = outcome(TERMS.savings, 119);
  const incomeTax = Math.floor(((Number(row.surrenderValue) - 18_000_000) * 14) / 1000) * 10;
  expect(Number(tax)).toBe(incomeTax + Math.floor(incomeTax / 100) * 10);
  expect(Number(afterTax) + Number(tax)).toBe(Number(row.surrenderValue));
  expect(Number(yearlyReturnAfterTax)).toBeLessThan(Number(yearlyReturn));
  expect(outcome(TERMS.savings, 120).tax).toBe('0');
});

test('taxes a single premium above 1억 even at maturity, but never a loss', () => {
  const terms = { ...TERMS.savingsSingle, basePremium: '100001000' };
  expect(Number(outcome(terms, 120).tax)).toBeGreaterThan(0);
  expect(outcome(terms, 3).tax).toBe('0');
});

test('stops at the end of a shorter contract', () => {
  expect(outcome({ ...TERMS.moneyPlan, termYears: 7 }, 120).row.months).toBe(84);
});

test('measures the return on what is paid after the discount', () => {
  const { row, yearlyReturn: rate } = outcome(TERMS.powerdex, 120);
  const premium = Number(row.premiumsPaid) / 84;
  expect(premium).toBeLessThan(1_000_000);
  expect(rate).toBe(yearlyReturn({ premium, count: 84, proceeds: row.surrenderValue, months: 120 }));
});
