import startingBasis from '../../../server/platform/database/migrations/starting-basis.json';
import { checkBasis } from '../../../server/pricing/basis/check';

/** The starting basis with the value at a dotted path replaced, or removed where it is undefined. */
function changed(path: string, value: unknown) {
  const basis = JSON.parse(JSON.stringify(startingBasis));
  const keys = path.split('.');
  const parent = keys.slice(0, -1).reduce((node, key) => node[key], basis);
  parent[keys.at(-1) ?? ''] = value;
  return JSON.parse(JSON.stringify(basis));
}

it('accepts the starting basis and drops nothing from it', () => {
  expect(checkBasis(startingBasis)).toEqual({ violations: [], basis: startingBasis });
});

it.each([
  ['loan.limit', '80', '1 이하'],
  ['loan.spread', 0.015, '따옴표'],
  ['loan.spread', '1.5%', '"1.5%"'],
  ['loan.spread', undefined, '값이 없습니다'],
  ['annuityPayout', undefined, '항목이 없습니다'],
  ['wholeLife.lateSpread', '0.011', '0.01 이하'],
  ['wholeLife.appliedRate', [{ to: 120, rate: '0.025' }], '마지막 구간'],
  ['lifeTable.MALE', ['0.001'], '100개'],
  ['averageDeclaredRate.byContractYear', {}, '한 해 이상'],
  ['accounts.money-plan/monthly', undefined, '기초율이 없습니다'],
  ['accounts.money-plan/single', startingBasis.accounts['money-plan/monthly'], '없는 플랜'],
  ['accounts.money-plan/monthly.topUpCharge', undefined, '추가납입'],
  [
    'accounts.money-plan/monthly.charges',
    [
      { kind: 'acquisition', rate: '0.5' },
      { kind: 'maintenance', from: 3, rate: '0.5' },
    ],
    '3개월째',
  ],
  ['riders.cancer', undefined, '기초율이 없습니다'],
])('names %s when it is %j', (path, value, cause) => {
  expect(checkBasis(changed(path, value))).toEqual({
    violations: [{ code: 'IMPORT_INVALID', field: path, message: expect.stringContaining(cause) }],
  });
});

it('names a misspelt key and a position in a list', () => {
  expect(checkBasis(changed('loan.limmit', '0.8')).violations).toMatchObject([
    { message: 'loan: 알 수 없는 항목입니다: limmit' },
  ]);
  expect(checkBasis(changed('lifeTable.FEMALE.40', '7.8')).violations).toMatchObject([
    { field: 'lifeTable.FEMALE[40]' },
  ]);
});
