import * as gazetted from '@hyunbinseo/holidays-kr/all';
import { businessDayOnOrAfter, businessDaysBefore } from '../../shared/business-days';
import { publicHolidays } from '../../shared/holidays';

const named = (year: number, name: string) =>
  [...publicHolidays(year)].flatMap(([date, names]) => (names.split(', ').includes(name) ? [date] : []));

test.each(Object.entries(gazetted))('%s has the gazetted holidays, and 1 May', (key, table) => {
  const year = Number(key.slice(1));
  const expected = new Set([...Object.keys(table), `${year}-05-01`]);
  expect([...publicHolidays(year).keys()].sort()).toEqual([...expected].sort());
});

// 한국천문연구원's dates. Most are a day later than China's, and 2034 follows a leap 11th month.
test.each([
  ['설날', '1997-02-08'],
  ['설날', '2027-02-07'],
  ['설날', '2028-01-27'],
  ['설날', '2034-02-19'],
  ['추석', '2040-09-21'],
])('%s falls on %s', (name, date) => {
  expect(named(Number(date.slice(0, 4)), name).sort()[1]).toBe(date);
});

test('every year has its seven lunar days', () => {
  for (let year = 1990; year <= 2130; year += 1) {
    expect(['설날', '부처님 오신 날', '추석'].map((name) => named(year, name).length)).toEqual([3, 1, 3]);
  }
});

test.each([
  ['설날', '2028-01-27', '2028-01-31'],
  ['추석 on 개천절, and their substitute', '2028-10-02', '2028-10-06'],
  ['추석 on a Sunday', '2029-09-21', '2029-09-25'],
  ['어린이날 on a Saturday', '2029-05-05', '2029-05-08'],
  ['설날 on a Saturday and a Sunday, with one substitute', '2030-02-02', '2030-02-06'],
  ['현충일 on a Sunday, with no substitute', '2032-06-06', '2032-06-07'],
  ['부처님 오신 날 on 어린이날', '2044-05-05', '2044-05-09'],
  ['the general election', '2028-04-12', '2028-04-13'],
  ['the presidential election', '2030-03-27', '2030-03-28'],
  ['the local elections, put off a week by 현충일', '2030-06-12', '2030-06-13'],
])('the first business day after %s', (_, from, expected) => {
  expect(businessDayOnOrAfter(from)).toBe(expected);
});

test('a declared holiday counts in both directions', () => {
  const declared = new Set(['2028-01-31']);
  expect(businessDayOnOrAfter('2028-01-27', declared)).toBe('2028-02-01');
  expect(businessDaysBefore('2028-02-01', 1, declared)).toBe('2028-01-25');
});
