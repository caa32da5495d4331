import { filed, unfiled } from '../engine/model/filed';
import { type Offer, type Product } from '../engine/model/product';

function offers(termYears: number, paymentPeriods: number[]): Offer[] {
  const maxAge = 70 - termYears;
  return paymentPeriods.map((paymentYears) => ({
    termYears,
    paymentYears,
    maxAge: { MALE: maxAge, FEMALE: maxAge },
    minAmount: 400_000,
    maxAmount: 1_000_000,
  }));
}

export const moneyPlan: Product = {
  code: 'money-plan',
  name: '무배당 하나머니플랜보험',
  summary: '연복리 3.0%를 최저보증하고 다섯 가지 보장 특약을 붙일 수 있는 7년·10년 만기 저축보험입니다.',
  minActualAge: 15,
  rateNoticeClause: '8.⑤',
  rateRules: {
    series: [
      {
        series: 'DECLARED',
        name: '공시이율',
        effective: { day: 1, clause: '8.②' },
        formula: {
          kind: 'mean',
          months: 6,
          external: 'equalThirds',
          midMonthYields: true,
          clauses: { base: '8.③', internal: '8.③', external: '8.③' },
        },
        bounds: { min: '0.8', clause: '8.②' },
        aboveParticipatingClause: '8.④',
      },
    ],
  },
  plans: [
    {
      kind: 'account',
      code: 'monthly',
      name: '적립형',
      offers: [...offers(7, [3, 5, 7]), ...offers(10, [3, 5, 7, 10])],
      soldInUnits: true,
      clauses: { periods: '2', ages: '3', amount: '5', sumInsured: '7' },
      interestClause: '8.①',
      minimumGuarantee: filed([{ rate: '0.03' }], '8.⑥'),
      guaranteesAccountOnly: true,
      earlySurrenderRates: filed(
        [
          { shareOfDeclared: '0', floor: '0.03' },
          { shareOfDeclared: '0.8', floor: '0.03' },
          { shareOfDeclared: '0.9', floor: '0.03' },
        ],
        '8.⑧',
      ),
      bonuses: [],
      riders: filed(
        [
          {
            code: 'term',
            name: '무배당 정기특약',
            description: '보험기간 중 사망 시 가입금액',
            paysOnDeath: 'any',
          },
          {
            code: 'accidental-death',
            name: '무배당 재해사망특약',
            description: '재해로 사망 시 가입금액',
            paysOnDeath: 'accidental',
          },
          {
            code: 'accidental-injury',
            name: '무배당 재해상해특약',
            description: '재해 장해 시 가입금액 × 장해지급률',
            paysOn: 'disability',
          },
          {
            code: 'hospital',
            name: '무배당 입원특약Ⅱ',
            description: '입원 시 가입금액에 비례한 입원급여금',
            paysOn: 'hospitalStay',
          },
          {
            code: 'cancer',
            name: '무배당 암보장특약',
            description: '암 진단 확정 시 가입금액',
            paysOn: 'diagnosis',
          },
        ],
        '10',
      ),
      servicing: {
        prepayment: filed({ monthsAhead: 11, interest: 'credited' }, '11.다'),
        lateInterest: filed('declared', '11.나'),
        graceDays: unfiled(14),
        reinstatementYears: unfiled(3),
        topUp: { window: filed({ opens: 0 }, '5'), perPolicyYear: filed('1', '5') },
        withdrawal: {
          opensAtMonth: filed(12, '11.가'),
          perPolicyYear: filed(4, '11.가.⑥'),
          countsOnlyOtherReason: true,
          fee: filed({ rate: '0.005', freePerYear: 0 }, '11.가'),
          ceilings: [
            filed({ kind: 'shareOfSurrenderValue', share: '0.25', onlyForOtherReason: true }, '11.가.⑥'),
            filed({ kind: 'shareOfSurrenderValue', share: '1' }, '11.가'),
            filed({ kind: 'futureCharges' }, '11.가'),
          ],
        },
        loan: unfiled({}),
        conversions: [],
      },
    },
  ],
};
