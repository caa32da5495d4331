import {
  checkDeclaration,
  type Declaration,
  type DeclaredRateRules,
  workingFromBaseRate,
} from '../../../server/engine/rate-formulas';
import { rulesOf } from './figures';

function check(rules: DeclaredRateRules, declaration: Partial<Declaration> & { rate: string }) {
  return checkDeclaration(
    rules,
    { effectiveFrom: '2026-06-01', ...declaration },
    workingFromBaseRate(rules, '2026-06', '0.03', new Map()),
  );
}

it.each([
  ['bonus-savings', '0.001', undefined],
  ['bonus-savings', '0.09', undefined],
  ['money-plan', '0.023999', '8.②'],
  ['money-plan', '0.024', undefined],
  ['money-plan', '0.09', undefined],
  ['healthy-annuity', '0.023999', '11.다'],
  ['healthy-annuity', '0.036', undefined],
  ['powerdex-plus', '0.023999', '6.나.(2)'],
  ['powerdex-plus', '0.024', undefined],
  ['powerdex-plus', '0.036', undefined],
  ['powerdex-plus', '0.036001', '6.나.(2)'],
])('on a base rate of 3%%, %s at %s breaks clause %s', (product, rate, clause) => {
  expect(check(rulesOf(product), { rate })).toMatchObject(clause ? [{ code: 'RATE_BOUNDS', clause }] : []);
});

it('lets a reason lift only healthy-annuity’s upper bound', () => {
  const exceptionReason = '금리 급등으로 채권 처분손실이 일시에 반영됨';
  const annuity = rulesOf('healthy-annuity');
  expect(check(annuity, { rate: '0.037' })).toMatchObject([{ code: 'REASON_REQUIRED' }]);
  expect(check(annuity, { rate: '0.037', exceptionReason })).toEqual([]);
  expect(check(annuity, { rate: '0.02', exceptionReason })).toMatchObject([{ code: 'RATE_BOUNDS' }]);
  expect(check(rulesOf('powerdex-plus'), { rate: '0.037', exceptionReason })).toMatchObject([
    { code: 'RATE_BOUNDS' },
  ]);
});

it.each([
  ['bonus-savings', '11.라'],
  ['healthy-annuity', '11.라'],
  ['money-plan', '8.④'],
  ['powerdex-plus', '6.나.(4)'],
])('%s §%s wants the rate above the participating one, not level with it', (product, clause) => {
  const rules = rulesOf(product);
  expect(check(rules, { rate: '0.03', participatingRate: '0.03' })).toMatchObject([{ clause }]);
  expect(check(rules, { rate: '0.0301', participatingRate: '0.03' })).toEqual([]);
});

it('starts the index period’s series on the 16th and the others on the 1st', () => {
  const inIndexPeriod = rulesOf('powerdex-plus', 'INDEX_PERIOD');
  expect(check(inIndexPeriod, { rate: '0.03' })).toMatchObject([{ field: 'effectiveFrom' }]);
  expect(check(inIndexPeriod, { rate: '0.03', effectiveFrom: '2026-06-16' })).toEqual([]);
  expect(check(rulesOf('powerdex-plus'), { rate: '0.03', effectiveFrom: '2026-06-16' })).toMatchObject([
    { field: 'effectiveFrom' },
  ]);
});

it.each(['2.35', '-0.01', '0.0235001'])('refuses %s as no rate at all', (rate) => {
  expect(check(rulesOf('bonus-savings'), { rate })).toMatchObject([{ code: 'INVALID_INPUT', field: 'rate' }]);
});
