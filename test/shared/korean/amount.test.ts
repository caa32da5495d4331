import fc from 'fast-check';
import { formatWon, formatWonInWords } from '../../../shared/format';
import { parseWon } from '../../../shared/korean/amount';
import { parseCount, parsePercent } from '../../../shared/korean/number';

describe('parseWon', () => {
  test.each([
    ['300000', '300000'],
    ['300,000원', '300000'],
    [' ₩300,000 ', '300000'],
    ['３００，０００', '300000'],
    ['３０만', '300000'],
    ['30 만 원', '300000'],
    ['30만'.normalize('NFD'), '300000'],
    ['1억 2천만', '120000000'],
    ['1억2,000만원', '120000000'],
    ['1억 5만', '100050000'],
    ['1천5백만', '15000000'],
    ['1.5억', '150000000'],
    ['12.5만', '125000'],
    ['12000만', '120000000'],
    ['3만 5천', '35000'],
    ['3만 5000', '35000'],
    ['300천원', '300000'],
    ['천만', '10000000'],
    ['만원', '10000'],
    ['삼십오만원', '350000'],
    ['일억 이천만', '120000000'],
    ['1억 2,000원', '100002000'],
    ['0', '0'],
  ])('reads %s as %s', (text, value) => {
    expect(parseWon(text)).toEqual({ ok: true, value });
  });

  test.each(['1억 2천', '1억 2000', '1억5', '3만5', '2천5', '2천5만'])(
    'will not guess the unit of %s',
    (text) => {
      expect(parseWon(text)).toEqual({ ok: false, message: expect.stringContaining('단위가 빠져') });
    },
  );

  test.each([
    '',
    '원',
    '30,00',
    '3,0000',
    '0,300',
    '300.000',
    '30 50',
    '1e6',
    '30만만',
    '1만 1억',
    '1억 12000만',
    '1.5억 2천만',
    '삼삼만',
    '30~50만',
    '30마',
    '-30만',
    '1.23456만',
    '1000조',
  ])('refuses "%s"', (text) => {
    expect(parseWon(text).ok).toBe(false);
  });

  test('reads back every amount that the product prints', () => {
    const amounts = fc.bigInt({ min: 0n, max: 10n ** 15n - 1n }).map(String);
    const readsBack = fc.property(amounts, (value) => {
      expect(parseWon(formatWon(value))).toEqual({ ok: true, value });
      expect(parseWon(formatWonInWords(value))).toEqual({ ok: true, value });
    });
    fc.assert(readsBack, { seed: 1 });
  });
});

describe('parsePercent', () => {
  test.each([
    ['2.35', '0.0235'],
    ['２．３５％', '0.0235'],
    ['-3 %', '-0.03'],
    ['.5', '0.005'],
    ['0', '0'],
  ])('reads %s as %s', (text, value) => {
    expect(parsePercent(text)).toEqual({ ok: true, value });
  });

  test.each(['', '%', '2,35', '1e2', '2.3.5'])('refuses "%s"', (text) => {
    expect(parsePercent(text).ok).toBe(false);
  });
});

describe('parseCount', () => {
  test.each(['65', '６５', '65세', '65 세'])('reads %s', (text) => {
    expect(parseCount(text, '세')).toEqual({ ok: true, value: 65 });
  });

  test.each(['', '-1', '6.5', '65년', '9999999999'])('refuses "%s"', (text) => {
    expect(parseCount(text, '세').ok).toBe(false);
  });
});
