import { filed } from '../engine/model/filed';
import { type Offer, type Product } from '../engine/model/product';

/** Payment years, issue ages, least years to the annuity start, least premium. */
type Row = [number, [number | undefined, number], number, number];

const TABLE: Row[] = [
  [5, [undefined, 57], 13, 200_000],
  [5, [58, 60], 10, 400_000],
  [7, [undefined, 55], 15, 200_000],
  [7, [56, 58], 12, 400_000],
  [10, [undefined, 24], 16, 100_000],
  [10, [25, 54], 16, 200_000],
  [15, [undefined, 25], 17, 100_000],
  [15, [26, 53], 17, 200_000],
  [20, [undefined, 49], 21, 100_000],
];

function offer([paymentYears, [minAge, maxAge], minDeferralYears, minAmount]: Row): Offer {
  return { paymentYears, minAge, maxAge: { MALE: maxAge, FEMALE: maxAge }, minDeferralYears, minAmount };
}

const annuityRider = { code: 'annuity', name: '무배당 연금전환특약', basis: 'contractOrBetter' } as const;

export const healthyAnnuity: Product = {
  code: 'healthy-annuity',
  name: '무배당 건강해지는 연금보험',
  summary: '공시이율로 적립한 뒤 종신·확정·상속·더블케어 중 고른 방식으로 연금을 받는 연금보험입니다.',
  minActualAge: 15,
  channels: filed(['FACE_TO_FACE'], '16'),
  rateNoticeClause: '11.마',
  rateRules: {
    series: [
      {
        series: 'DECLARED',
        name: '공시이율',
        effective: { day: 1, clause: '11.나' },
        formula: {
          kind: 'weighted',
          assets: 'firstAndLast',
          clauses: {
            base: '11.다',
            alpha: '11.다.(1)',
            external: '11.다.(2)',
            yields: '11.다.(2)',
            beta: '11.다.(2)',
            assets: '11.다.(3)',
          },
        },
        bounds: { min: '0.8', max: '1.2', mayExceedWithReason: true, clause: '11.다' },
        aboveParticipatingClause: '11.라',
      },
    ],
  },
  underwritingClause: '19.나',
  plans: [
    {
      kind: 'account',
      code: 'monthly',
      name: '적립형',
      offers: TABLE.map(offer),
      clauses: { periods: '2.나', ages: '5.가', amount: '5.가', sumInsured: '2.라' },
      interestClause: '11.가',
      minimumGuarantee: filed([{ toMonth: 120, rate: '0.02' }, { rate: '0.01' }], '11.바'),
      bonuses: [],
      annuity: {
        startAge: filed({ min: 45, max: 70 }, '5.가'),
        forms: filed(
          { LIFE: [10, 20], CERTAIN: [5, 10, 15, 20], INHERITANCE: [], DOUBLE_CARE: [10] },
          '2.가',
        ),
        reserveRatio: filed({ max: '0.5', step: '0.05' }, '14.나'),
        reserveWithdrawals: filed({ perPolicyYear: 12, withinPremiumsForMonths: 120 }, '15.가'),
        basis: filed('contractOrBetter', '19.다'),
      },
      servicing: {
        prepayment: filed({ monthsAhead: 5, interest: 'onRefund' }, '7'),
        reinstatementYears: filed(2, '8'),
        lateInterest: filed('declared', '9'),
        graceDays: filed(14, '13.가'),
        topUp: {
          window: filed({ opens: 1, closesYearsBeforeEnd: 2, closesAtAnniversary: 15 }, '5.나'),
          total: filed('2', '5.나.(1)'),
          toDate: filed({ multiple: '2' }, '5.나.(2)'),
          perPolicyYear: filed('2', '5.나.(3)'),
          withdrawalsRestore: '5.다',
        },
        withdrawal: {
          opensAtMonth: filed(1, '10.가'),
          perPolicyYear: filed(12, '10.가'),
          perPolicyMonth: filed(2, '10.가'),
          amount: filed({ min: 100_000, step: 10_000 }, '10.나'),
          fee: filed({ rate: '0.002', cap: 2_000, freePerYear: 4 }, '10.나'),
          ceilings: [
            filed({ kind: 'shareOfSurrenderValue', share: '0.5' }, '10.가'),
            filed({ kind: 'premiumsPaid', withinMonths: 120 }, '10.가'),
            filed({ kind: 'surrenderValueLeft', atLeast: 5_000_000 }, '10.다'),
          ],
        },
        loan: filed({}, '12'),
        conversions: [
          filed(
            {
              ...annuityRider,
              source: 'surrenderValue',
              conditions: [
                filed({ kind: 'inForceMonths', months: 120 }, '17.다.(1)①'),
                filed({ kind: 'minFund', amount: 10_000_000 }, '17.다.(1)②'),
                filed({ kind: 'valueCoversPremiums' }, '17.다.(1)③'),
                filed({ kind: 'age', min: 45, max: 70 }, '17.다.(1)④'),
              ],
            },
            '17.가.(1)',
          ),
          filed(
            {
              ...annuityRider,
              source: 'reserve',
              conditions: [
                filed({ kind: 'minFund', amount: 10_000_000 }, '17.다.(2)①'),
                filed({ kind: 'age', min: 45, max: 80 }, '17.다.(2)②'),
              ],
            },
            '17.가.(2)',
          ),
        ],
        healthcareService: '18',
      },
    },
  ],
};
