import { openPolicy, quoteTerms } from '../../server/engine';
import { filed } from '../../server/engine/model/filed';
import { constantMarket } from '../../server/engine/model/market';
import { Contract } from '../engine/contract';
import { basis, codes, TERMS } from '../engine/support';

/** A fictional sixth product: this definition and one basis entry are all that it needs. */
const acorn = {
  code: 'acorn',
  name: '도토리 저축보험(가상)',
  summary: '가상의 3년 만기 저축보험입니다.',
  minActualAge: 19,
  plans: [
    {
      kind: 'account',
      code: 'monthly',
      name: '적립형',
      offers: [{ termYears: 3, paymentYears: 1, maxAge: { MALE: 50, FEMALE: 55 }, minAmount: 10_000 }],
      clauses: { periods: '1', ages: '1', amount: '2', sumInsured: '3' },
      interestClause: '4',
      minimumGuarantee: filed([{ rate: '0.04' }], '4'),
      bonuses: [
        filed(
          { name: '도토리보너스', due: { month: 24 }, ratio: '0.1', account: 'base', accruesOnDeath: false },
          '5',
        ),
      ],
      servicing: {
        graceDays: filed(20, '6'),
        withdrawal: {
          opensAtMonth: filed(6, '7'),
          perPolicyYear: filed(1, '7'),
          ceilings: [filed({ kind: 'shareOfSurrenderValue', share: '0.1' }, '7')],
        },
        loan: filed({}, '8'),
        conversions: [],
      },
    },
  ],
};

const account = {
  sampleDeclaredRate: '0.02',
  charges: [{ kind: 'acquisition', phase: 'paying', rate: '0.05' }],
  deathCover: '0',
  mortalityFactor: '1',
  surrenderCharge: '0',
};
const acornBasis = { ...basis, accounts: { 'acorn/monthly': account } };
const terms = { ...TERMS.savings, product: 'acorn', termYears: 3, paymentYears: 1, basePremium: '100000' };
const quote = (changes) => quoteTerms(acorn, { ...terms, ...changes }, { basis: acornBasis, rates: {} });

test('it is quoted by its own rules', () => {
  const premiums = Array.from({ length: 12 }, (_, month) => 95_000 * 1.04 ** ((36 - month) / 12));
  const expected = Math.floor(premiums.reduce((total, each) => total + each, 120_000 * 1.04));
  expect(quote({}).quote.illustrations[2].rowAt(36).accountValue).toBe(String(expected));
  expect(codes(quote({ birthDate: '2008-01-01', basePremium: '9999' }).violations)).toEqual([
    'BASE_PREMIUM',
    'ISSUE_AGE',
  ]);
});

test('it is serviced by its own rules', () => {
  const contract = new Contract(TERMS.savings);
  contract.policy = openPolicy(acorn, terms, acornBasis, constantMarket({}));
  contract.payOnTime(8);
  expect(contract.refusal('2026-09-09', 'withdraw', { amount: '1' })).toBe('WITHDRAWAL_PERIOD 7');
  expect(contract.allowance('2026-09-10', 'withdraw').max).toBe(
    String(Math.floor(contract.value('2026-09-10') / 10)),
  );
  expect(contract.refusal('2026-09-10', 'topUp', { amount: '1' })).toBe('TOP_UP_PERIOD');
  expect(contract.notify('2026-11-11')).toBe('2026-12-01');
});
