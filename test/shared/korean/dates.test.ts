import { dropResidentSerial, parseBirthDate } from '../../../shared/korean/birth-date';
import { parseDate } from '../../../shared/korean/date';

const TODAY = '2026-03-15';

describe('parseBirthDate', () => {
  test.each([
    '19850315',
    '850315',
    '1985.3.15',
    '1985. 3. 15.',
    '85/03/15',
    '1985-03-15',
    '1985 3 15',
    '1985년 3월 15일',
    '１９８５０３１５',
  ])('reads %s and leaves the sex open', (text) => {
    expect(parseBirthDate(text, TODAY)).toEqual({ ok: true, value: { birthDate: '1985-03-15' } });
  });

  test.each([
    ['850315-1', '1985-03-15', 'MALE'],
    ['８５０３１５－２', '1985-03-15', 'FEMALE'],
    ['150315-3', '2015-03-15', 'MALE'],
    ['150315-2', '1915-03-15', 'FEMALE'],
    ['850315-6', '1985-03-15', 'FEMALE'],
    ['050315-7', '2005-03-15', 'MALE'],
    ['850315-1******', '1985-03-15', 'MALE'],
    ['8503152000000', '1985-03-15', 'FEMALE'],
  ])('takes the century and the sex from %s', (text, birthDate, sex) => {
    expect(parseBirthDate(text, TODAY)).toEqual({ ok: true, value: { birthDate, sex } });
  });

  test('asks about a year that could be of either century', () => {
    expect(parseBirthDate('260315', TODAY)).toEqual({
      ok: false,
      message: '1926년생인지 2026년생인지 선택해 주세요.',
      candidates: ['1926-03-15', '2026-03-15'],
    });
  });

  test.each([
    ['260316', '1926-03-16'],
    ['000229', '2000-02-29'],
  ])('does not ask about %s, which only one century allows', (text, birthDate) => {
    expect(parseBirthDate(text, TODAY)).toEqual({ ok: true, value: { birthDate } });
  });

  test.each([
    ['19850229', '달력에 없는'],
    ['851315', '달력에 없는'],
    ['20260316', '오늘보다 뒤'],
    ['850315-3', '오늘보다 뒤'],
    ['850315-9', '1900년 이후'],
    ['18991231', '1900년 이후'],
    ['2001011', '처럼 입력'],
    ['', '처럼 입력'],
  ])('refuses "%s"', (text, cause) => {
    expect(parseBirthDate(text, TODAY)).toEqual({ ok: false, message: expect.stringContaining(cause) });
  });
});

describe('dropResidentSerial', () => {
  test.each([
    '850315-1000000',
    '8503151000000',
    '850315 1000000',
    '850315-10',
    '８５０３１５－１００００００',
  ])('keeps only seven digits of %s', (text) => {
    expect(dropResidentSerial(text)).toBe('850315-1');
  });

  test.each(['19850315', '1985-03-15', '1985년 ', '010-0000-0000'])('leaves "%s" as it was typed', (text) => {
    expect(dropResidentSerial(text)).toBe(text);
  });
});

describe('parseDate', () => {
  test.each(['20240229', '2024.2.29', '2024/02/29', '2024년 2월 29일'])('reads %s', (text) => {
    expect(parseDate(text)).toEqual({ ok: true, value: '2024-02-29' });
  });

  test.each(['240229', '20250229', '2024.2', '0001-01-01', '내일'])('refuses %s', (text) => {
    expect(parseDate(text).ok).toBe(false);
  });
});
