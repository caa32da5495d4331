import { filed, unfiled } from '../engine/model/filed';
import { type AccountPlan, type Product } from '../engine/model/product';
import type { ConversionCondition, ServicingRules } from '../engine/model/servicing-rules';

const common = {
  kind: 'account',
  interestClause: '11.가',
  minimumGuarantee: filed(
    [{ toMonth: 60, rate: '0.0125' }, { toMonth: 120, rate: '0.01' }, { rate: '0.005' }],
    '11.바',
  ),
} as const;

function servicing(convertibleWhen: ConversionCondition): ServicingRules {
  return {
    graceDays: unfiled(14),
    withdrawal: {
      opensAtMonth: filed(0, '10.가.(1)'),
      perPolicyYear: filed(12, '10.가.(1)'),
      amount: filed({ min: 100_000, step: 10_000 }, '10.가.(2)'),
      fee: filed({ rate: '0.002', cap: 2_000, freePerYear: 4 }, '10.가.(4)'),
      ceilings: [
        filed({ kind: 'shareOfSurrenderValue', share: '0.7' }, '10.가.(2)'),
        filed({ kind: 'futureCharges' }, '10.가.(3)'),
        filed({ kind: 'premiumsPaid', withinMonths: 120 }, '10.가.(3)'),
      ],
    },
    livingFund: '10.나',
    loan: filed({}, '12'),
    reduction: filed({ keepsCoverToMonthEnd: '13.다', answerDays: filed(30, '13.나') }, '13'),
    conversions: [
      filed(
        {
          code: 'free-annuity',
          name: '무배당 자유로연금전환특약',
          source: 'surrenderValue',
          basis: 'currentOrBetter',
          conditions: [
            filed(convertibleWhen, '16.다.(1)①'),
            filed({ kind: 'valueCoversPremiums' }, '16.다.(1)②'),
            filed({ kind: 'noLoan' }, '16.다.(1)③'),
          ],
        },
        '16.다',
      ),
    ],
  };
}

const monthly: AccountPlan = {
  ...common,
  code: 'monthly',
  name: '1형(적립형)',
  offers: [
    { termYears: 10, paymentYears: 5, maxAge: { MALE: 69, FEMALE: 70 }, minAmount: 30_000 },
    { termYears: 10, paymentYears: 7, maxAge: { MALE: 70, FEMALE: 70 }, minAmount: 30_000 },
    { termYears: 10, paymentYears: 10, maxAge: { MALE: 70, FEMALE: 70 }, minAmount: 30_000 },
  ],
  clauses: { periods: '2.가', ages: '2.가', amount: '5.가.(1)', sumInsured: '16.가.(1)' },
  bonuses: [
    filed(
      { name: '납입완료보너스', due: 'paidUp', ratio: '0.0115', account: 'topUp', accruesOnDeath: true },
      '14',
    ),
  ],
  servicing: {
    ...servicing({ kind: 'paidUp' }),
    prepayment: filed({ monthsAhead: 6, interest: 'credited' }, '7'),
    reinstatementYears: filed(3, '8'),
    lateInterest: filed('declared', '9'),
    topUp: {
      window: filed({ opens: 0, closesYearsBeforeEnd: 1 }, '5.나.(1)'),
      total: filed('2', '5.나.(1)(다)'),
      toDate: filed({ multiple: '2', countsPrepaid: true }, '5.나.(1)(다)'),
      withdrawalsRestore: '5.나.(1)(다)',
      companyLimitClause: '5.나.(1)(라)',
      regularClause: '5.나.(1)(가)',
    },
  },
};

const single: AccountPlan = {
  ...common,
  code: 'single',
  name: '2형(거치형)',
  offers: [{ termYears: 10, maxAge: { MALE: 80, FEMALE: 80 }, minAmount: 5_000_000 }],
  clauses: { periods: '2.나', ages: '2.나', amount: '5.가.(2)', sumInsured: '16.가.(2)' },
  bonuses: [
    filed(
      { name: '만기유지보너스', due: 'maturity', ratio: '0.03', account: 'base', accruesOnDeath: true },
      '15',
    ),
  ],
  servicing: {
    ...servicing({ kind: 'inForceMonths', months: 24 }),
    topUp: {
      window: filed({ opens: 0, closesYearsBeforeEnd: 1 }, '5.나.(2)(가)'),
      total: filed('2', '5.나.(2)(나)'),
      withdrawalsRestore: '5.나.(2)(나)',
      companyLimitClause: '5.나.(2)(다)',
    },
  },
};

export const bonusSavings: Product = {
  code: 'bonus-savings',
  name: '무배당 우리WON인터넷보너스주는저축보험',
  summary: '납입을 마치거나 만기까지 유지하면 보너스를 더해 주는 10년 만기 온라인 저축보험입니다.',
  minActualAge: 15,
  channels: filed(['ONLINE'], '16.라'),
  commissionCap: filed({ channel: 'ONLINE', shareOfAcquisition: '0.3' }, '16.마'),
  rateNoticeClause: '11.마',
  rateRules: {
    series: [
      {
        series: 'DECLARED',
        name: '공시이율',
        effective: { day: 1, clause: '11.나' },
        formula: {
          kind: 'weighted',
          assets: 'everyMonthEnd',
          clauses: {
            base: '11.다',
            external: '11.다.(1)(가)',
            yields: '11.다.(1)(다)',
            beta: '11.다.(1)(라)',
            assets: '11.다.(2)',
            alpha: '11.다.(3)',
          },
        },
        aboveParticipatingClause: '11.라',
      },
    ],
    topUpCut: { averagedMonths: 3, clause: '5.나.(1)(라)' },
  },
  topUpComparisonClause: '16.사',
  underwritingClause: '16.아',
  plans: [monthly, single],
};
