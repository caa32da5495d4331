import { fillNames, isSameName, matchesPhrase } from '../../../shared/confirmation';

describe('typed words', () => {
  test.each([
    '비교·확인',
    '비교확인',
    ' 비교 확인 ',
    '비교ㆍ확인',
    '비교\u119e확인',
    '비교•확인',
    '비교・확인',
    '비교‧확인',
    '비교.확인',
    '비교\u3000·\u200b확인',
    '비교·확인'.normalize('NFD'),
  ])('%j is 비교·확인', (typed) => {
    expect(matchesPhrase(typed, '비교·확인')).toBe(true);
  });

  test.each(['', '·', '비교', '비교·확이', '확인·비교', '비교·확인함'])('%j is not', (typed) => {
    expect(matchesPhrase(typed, '비교·확인')).toBe(false);
  });
});

test('names match across spacing, case and the compatibility forms of Hanja', () => {
  expect(isSameName('홍 길동', '홍길동')).toBe(true);
  expect(isSameName('JOHN DOE', 'John Doe')).toBe(true);
  expect(isSameName('\uf9e1舜臣', '李舜臣')).toBe(true);
  expect(isSameName('홍길순', '홍길동')).toBe(false);
});

test('a name that looks like a placeholder or a pattern is filled in as it is', () => {
  expect(fillNames('{계약자} / {설계사}', { policyholder: '{설계사}', agent: '$&' })).toBe('{설계사} / $&');
});
