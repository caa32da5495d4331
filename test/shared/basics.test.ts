import fc from 'fast-check';
import { actualAge, insuranceAge, isMinor, nextAgeChangeDate } from '../../shared/age';
import { businessDayOnOrAfter, businessDaysBefore } from '../../shared/business-days';
import { addMonths, dateInSeoul, isLocalDate, wholeMonthsBetween } from '../../shared/dates';
import { formatElapsed, formatPercent, formatWon, formatWonInWords } from '../../shared/format';
import { cut, Decimal, dec, toWon, won } from '../../shared/money';

test('won() forgives the last digits of a division, then cuts', () => {
  expect(['10249999.99999999', '99.999', '-0.4'].map((amount) => toWon(dec(amount)))).toEqual([
    '10250000',
    '99',
    '0',
  ]);
  expect(cut(dec('1.00999'), 4)).toBe('1.0099');
});

test('won() agrees with its definition at every size', () => {
  const fractions = fc.constantFrom(
    '',
    '.5',
    '.9999994',
    '.99999949999',
    '.9999995',
    '.99999999999',
    '.00000009999999',
  );
  const property = fc.property(
    fc.bigInt(-(10n ** 15n), 10n ** 15n),
    fc.nat(15),
    fractions,
    (digits, shift, fraction) => {
      const amount = dec(`${digits / 10n ** BigInt(shift)}${fraction}`);
      expect(won(amount).eq(amount.toDecimalPlaces(6, Decimal.ROUND_HALF_UP).trunc())).toBe(true);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test('보험나이 rises six months after a birthday', () => {
  expect(['2014-04-13', '2016-03-13', '2016-04-13'].map((on) => insuranceAge('1988-10-02', on))).toEqual([
    26, 27, 28,
  ]);
  expect(['2016-04-01', '2016-04-02'].map((on) => nextAgeChangeDate('1988-10-02', on))).toEqual([
    '2016-04-02',
    '2017-04-02',
  ]);
});

test('a leap-day birthday falls on the last day of February', () => {
  expect(
    ['2027-02-27', '2027-02-28'].map((on) => [actualAge('2008-02-29', on), isMinor('2008-02-29', on)]),
  ).toEqual([
    [18, true],
    [19, false],
  ]);
});

test('months are counted from the original day', () => {
  expect([1, 2, 13].map((months) => addMonths('2024-01-31', months))).toEqual([
    '2024-02-29',
    '2024-03-31',
    '2025-02-28',
  ]);
  expect(
    ['2024-02-28', '2024-02-29', '2024-03-30'].map((to) => wholeMonthsBetween('2024-01-31', to)),
  ).toEqual([0, 1, 1]);
});

test('only real calendar dates pass', () => {
  expect(['2024-02-29', '2025-02-29', '2025-13-01', '2025-1-1'].map(isLocalDate)).toEqual([
    true,
    false,
    false,
    false,
  ]);
});

test("the day turns at midnight in Seoul, whatever the machine's zone", () => {
  expect(['2026-03-09T14:59:59Z', '2026-03-09T15:00:00Z'].map((at) => dateInSeoul(new Date(at)))).toEqual([
    '2026-03-09',
    '2026-03-10',
  ]);
});

test('business days skip weekends and public holidays', () => {
  expect(businessDayOnOrAfter('2026-02-14')).toBe('2026-02-19');
  expect(businessDaysBefore('2026-02-20', 5)).toBe('2026-02-10');
});

test('figures read as Korean documents print them', () => {
  expect([
    formatWon('-1234567'),
    formatWonInWords('120000000'),
    formatWonInWords('100000001'),
    formatWonInWords(0),
  ]).toEqual(['-1,234,567원', '1억 2,000만원', '1억 1원', '0원']);
  expect([formatPercent('0.0235'), formatPercent('0.01', 1), formatElapsed(27)]).toEqual([
    '2.35%',
    '1.0%',
    '2년 3개월',
  ]);
});
