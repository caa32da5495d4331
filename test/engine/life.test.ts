import { expectedPayments, presentValue } from '../../server/engine/life/annuity-factors';
import { mortalityOf } from '../../server/engine/life/mortality';
import { dec } from '../../shared/money';
import { basis, scenario, TERMS } from './support';

function standardUltimate(age) {
  const [A, B, c] = [0.00022, 2.7e-6, 1.124];
  return dec(1 - Math.exp(-A - (B * c ** age * (c - 1)) / Math.log(c)));
}

function lifeAnnuityFactor(death, age, rate) {
  const expected = expectedPayments({ form: 'LIFE', years: 1 }, age, { death, careEvent: death });
  return presentValue(expected, () => dec(1).div(rate.plus(1)));
}

test.each([
  [40, '18.4578'],
  [65, '13.5498'],
])('ä at %i on the Standard Ultimate Life Table at 5% is %s', (age, expected) => {
  expect(lifeAnnuityFactor(standardUltimate, age, dec('0.05')).toFixed(4)).toBe(expected);
});

test("the table's last published age is used, and carried on to 110", () => {
  const q = mortalityOf(basis, 'MALE');
  expect([q(99).toString(), q(100).toString()]).toEqual(['0.36256', '0.3915648']);
  expect(q(110).toNumber()).toBeCloseTo(0.36256 * 1.08 ** 11, 12);
});

test('a life annuity includes the payment at the last age', () => {
  expect(lifeAnnuityFactor(() => dec(0), 108, dec(0)).toString()).toBe('3');
});

test('a whole-life illustration runs to age 110 and no further', () => {
  const { lastMonth, defaultMonths, rowAt } = scenario(TERMS.wholeLife, 'FIXED');
  expect([lastMonth, defaultMonths.at(-1), defaultMonths.at(-2)]).toEqual([840, 840, 780]);
  expect(() => rowAt(841)).toThrow(RangeError);
});
