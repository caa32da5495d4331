import { trace } from '../../../shared/tracing';

test.each([
  ['', '비교·확인 완료'],
  ['비', '교·확인 완료'],
  ['비교', '·확인 완료'],
  ['비교 ', '확인 완료'],
  ['비교확', '인 완료'],
  ['비교확인완', '료'],
  ['비교·확인 완료함', ''],
])('after %j the faint words go on with %j', (typed, remainder) => {
  expect(trace('비교·확인 완료', typed, true).remainder).toBe(remainder);
});

test('no step of a Korean IME counts as a mistake', () => {
  const steps = [
    'ㅂ',
    '비',
    '빅',
    '빅ㆍ',
    '비교',
    '비굫',
    '비교호',
    '비교화',
    '비교확',
    '비교확ㅇ',
    '비교확이',
    '비교확인',
  ];
  const tracings = steps.map((typed) => trace('비교·확인', typed, true));
  expect(tracings.filter(({ mistakeAt }) => mistakeAt)).toEqual([]);
  expect(tracings.findIndex(({ isComplete }) => isComplete)).toBe(steps.length - 1);
});

test('a wrong letter is named once another follows it, or the field is left', () => {
  expect(trace('비교·확인', '비고확', true).mistakeAt).toBe(2);
  expect(trace('비교·확인', '비교확이', false).mistakeAt).toBe(4);
});
