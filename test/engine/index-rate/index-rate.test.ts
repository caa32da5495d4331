import {
  checkIndexTerms,
  closeFor,
  evaluateIndexYear,
  isClosedByCalendar,
  referenceDate,
  transferDeadline,
} from '../../../server/engine/index-rate';
import { MarketDataMissing } from '../../../server/engine/model/market';

const TERMS = { cap: '0.03', floor: '-0.02', participation: '0.65' };

// Every close in this file is made up.
function historyOf(closes: Record<string, string>, closedDays: string[] = []) {
  return { closes: new Map(Object.entries(closes)), closedDays: new Set(closedDays) };
}

function yearOf(closes: number[], terms = TERMS) {
  const start = '2023-01-11';
  const dated = closes.map((close, month) => [referenceDate(start, month), String(close)]);
  return evaluateIndexYear(historyOf(Object.fromEntries(dated)), start, terms);
}

describe('주가지수연동이율', () => {
  test('holds each month between the floor and the cap, then cuts after six places', () => {
    // 3% - 2% + 1/99 = 2.0101…%, and 65% of that is 1.306565…%.
    const year = yearOf([100, 110, 99, ...Array(10).fill(100)]);
    expect(
      year.steps.slice(0, 2).map(({ change, credited, limitedBy }) => [change, credited, limitedBy]),
    ).toEqual([
      ['0.1', '0.03', 'CAP'],
      ['-0.1', '-0.02', 'FLOOR'],
    ]);
    expect(year.rate).toBe('0.013065');
  });

  test('is zero for a losing year', () => {
    expect(yearOf([100, ...Array(12).fill(90)])).toMatchObject({ total: '-0.02', rate: '0.000000' });
  });

  test('loses nothing to recurring decimals', () => {
    // A third times 30% is exactly 10%.
    const year = yearOf([300, ...Array(12).fill(400)], { cap: '1', floor: '-1', participation: '0.3' });
    expect(year.rate).toBe('0.100000');
  });

  test.each([
    ['2023-01-31', 0, '2023-01-30'],
    ['2023-01-31', 1, '2023-02-28'],
    ['2023-01-31', 2, '2023-03-30'],
    ['2023-01-31', 3, '2023-04-30'],
    ['2024-01-29', 1, '2024-02-28'],
    ['2024-02-29', 12, '2025-02-28'],
    ['2024-01-01', 2, '2024-02-29'],
  ])('from %s, 지수기준일 %i is %s', (start, month, date) => {
    expect(referenceDate(start, month)).toBe(date);
  });

  test.each([
    [{ cap: '3' }, 'cap'],
    [{ floor: '0.04' }, 'floor'],
    [{ floor: '-2' }, 'floor'],
    [{ participation: '65' }, 'participation'],
    [{ participation: '-0.5' }, 'participation'],
  ])('refuses %j', (change, field) => {
    expect(checkIndexTerms({ ...TERMS, ...change })).toMatchObject([{ code: 'RATE_BOUNDS', field }]);
  });
});

describe('a day without a close', () => {
  test.each([
    ['a weekend, even at the end of the data', '2024-03-10', '2024-03-08'],
    ['추석', '2024-09-18', '2024-09-13'],
    ['the year-end closure', '2024-01-01', '2023-12-28'],
    ['a long holiday before the gazetted tables', '2017-10-09', '2017-09-29'],
    ['설날 after the gazetted tables', '2028-01-27', '2028-01-25'],
  ])('takes the session before %s', (_why, date, session) => {
    expect(closeFor(historyOf({ [session]: '100' }), date)).toEqual({ date: session, close: '100' });
  });

  test.each([
    ['a hole', '2024-03-06', { '2024-03-05': '1', '2024-03-07': '1' }],
    ['a hole behind a weekend', '2024-03-10', { '2024-03-07': '1', '2024-03-11': '1' }],
    ['a hole before the gazetted tables', '2009-10-09', { '2009-10-08': '1', '2009-10-12': '1' }],
    ['a close that has not arrived', '2024-03-06', { '2024-03-05': '1' }],
    ['a day before the first close', '2024-03-06', { '2024-03-07': '1' }],
    ['three unexplained days before 2001', '1997-06-11', { '1997-06-09': '1', '1997-06-13': '1' }],
    ['the end of the data before 2001', '1997-06-10', { '1997-06-09': '1' }],
  ])('is missing for %s', (_why, date, closes) => {
    expect(() => closeFor(historyOf(closes), date)).toThrow(MarketDataMissing);
  });

  test('is closed once an admin records it', () => {
    expect(closeFor(historyOf({ '2024-03-05': '1' }, ['2024-03-06']), '2024-03-06').date).toBe('2024-03-05');
  });

  test('before 2001, a short gap between closes counts as a closure', () => {
    expect(closeFor(historyOf({ '1997-06-09': '1', '1997-06-11': '2' }), '1997-06-10').close).toBe('1');
  });

  test('Saturdays traded until December 1998', () => {
    expect(['1998-12-05', '1998-12-06', '1998-12-12'].map(isClosedByCalendar)).toEqual([false, true, true]);
  });
});

test.each([
  ['2024-02-01', '2024-02-29'],
  ['2024-02-15', '2024-02-29'],
  ['2024-02-16', '2024-03-15'],
  ['2024-12-31', '2025-01-15'],
])('a cause on %s is transferred by %s', (cause, deadline) => {
  expect(transferDeadline(cause)).toBe(deadline);
});
