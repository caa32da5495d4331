import type { Rate } from '../../shared/money';
import { filed, unfiled } from '../engine/model/filed';
import { type AccountPlan, type IndexRules, type Offer, type Product } from '../engine/model/product';
import type { ServicingRules, WithdrawalCeiling } from '../engine/model/servicing-rules';

const TO_AGE_60 = { MALE: 60, FEMALE: 60 };

function offer(termYears: number, paymentYears: number, index: Offer['index']): Offer {
  const minAmount = paymentYears === 3 ? 500_000 : 200_000;
  return { termYears, paymentYears, maxAge: TO_AGE_60, minAmount, maxAmount: 10_000_000, index };
}

function indexRules(fixedRate: Rate): IndexRules {
  return {
    fixedRate: filed(fixedRate, '5.다.(2)(나)'),
    minimumGuarantee: filed([{ toMonth: 60, rate: '0.025' }, { rate: '0.02' }], '6.가.(3)'),
    choiceLeadDays: filed(5, '5.가.(5)'),
    clauses: {
      period: '5.가.(1)',
      extension: '5.가.(2)',
      start: '5.가.(3)',
      suspension: '5.가.(6)',
      participation: '5.다.(1)(나)②',
      interest: '5.다.(2)',
      notice: '5.다.(5)',
      rateNotice: '6.가.(4)',
      zeroCase: '11.아',
    },
  };
}

const withinPremiumsPaid = filed<WithdrawalCeiling>({ kind: 'premiumsPaid', withinMonths: 120 }, '9.다');

const servicing: ServicingRules = {
  graceDays: unfiled(14),
  indexPeriodWithdrawal: {
    opensAtMonth: filed(0, '9.가'),
    perPolicyYear: filed(2, '9.가'),
    amount: filed({ min: 100_000, step: 10_000 }, '9.가'),
    ceilings: [filed({ kind: 'indexInterest' }, '9.가'), withinPremiumsPaid],
  },
  withdrawal: {
    opensAtMonth: filed(0, '9.나.(1)'),
    perPolicyYear: filed(12, '9.나.(1)'),
    amount: filed({ min: 100_000, step: 10_000 }, '9.나.(1)'),
    fee: filed({ rate: '0.002', cap: 2_000, freePerYear: 4 }, '9.나.(2)'),
    ceilings: [
      filed({ kind: 'shareOfSurrenderValue', share: '0.5' }, '9.나.(1)'),
      filed({ kind: 'futureCharges' }, '9.나.(3)'),
      withinPremiumsPaid,
    ],
  },
  loan: filed({ spread: '0.015' }, '11.다'),
  reduction: filed({ barredInIndexPeriod: '8.라', answerDays: filed(30, '8.나') }, '8'),
  conversions: [
    filed(
      {
        code: 'annuity',
        name: '무배당 연금전환특약',
        source: 'surrenderValue',
        basis: 'current',
        conditions: [],
      },
      '11.마',
    ),
  ],
};

const common = {
  kind: 'account',
  interestClause: '6',
  minimumGuarantee: filed([{ rate: '0.015' }], '6.나.(3)'),
  bonuses: [],
} as const;

const monthly: AccountPlan = {
  ...common,
  code: 'monthly',
  name: '적립형',
  offers: [
    {
      ...offer(7, 3, { years: 2, extension: { years: 3, minRefundRatio: '0.94' } }),
      maxAge: { MALE: 55, FEMALE: 60 },
    },
    offer(7, 5, { years: 2, extension: { years: 5, minRefundRatio: '0.95' } }),
    offer(10, 3, { years: 3 }),
    offer(10, 5, { years: 5 }),
    offer(10, 7, { years: 5, extension: { years: 7 } }),
    offer(10, 10, { years: 5, extension: { years: 9, minRefundRatio: '0.97' } }),
    offer(12, 3, { years: 3 }),
    offer(12, 5, { years: 5 }),
    offer(12, 7, { years: 7 }),
    offer(12, 10, { years: 7, extension: { years: 10, minRefundRatio: '0.96' } }),
    offer(12, 12, { years: 7, extension: { years: 10, minRefundRatio: '0.96' } }),
  ],
  clauses: { periods: '2', ages: '2', amount: '4.가.(2)(가)', sumInsured: '11.가.(1)' },
  discount: filed(
    [
      { above: 500_000, rate: '0.015' },
      { above: 1_000_000, rate: '0.02' },
      { above: 2_000_000, rate: '0.025' },
      { above: 3_000_000, rate: '0.03' },
    ],
    '11.라',
  ),
  index: indexRules('0.01'),
  maturityGuarantee: '11.카',
  servicing: {
    ...servicing,
    // §5.다.(2)(가)② provides for premiums paid before their day, but no clause sets a limit or interest.
    prepayment: unfiled({ monthsAhead: 6, interest: 'none' }),
    reinstatementYears: filed(2, '7.가'),
    lateInterest: filed('declared', '11.나'),
    topUp: {
      window: filed({ opens: 'afterIndexPeriod', closesYearsBeforeEnd: 3 }, '4.가.(1)(나)'),
      total: filed('2', '4.가.(2)(나)①'),
      toDate: filed({ multiple: '2' }, '4.가.(2)(나)①'),
      companyLimitClause: '4.가.(2)(나)③',
    },
  },
};

const single: AccountPlan = {
  ...common,
  code: 'single',
  name: '거치형',
  offers: [
    { termYears: 10, maxAge: TO_AGE_60, minAmount: 10_000_000, index: { years: 5, extension: { years: 9 } } },
  ],
  clauses: { periods: '2', ages: '2', amount: '4.나', sumInsured: '11.가.(2)' },
  index: indexRules('0.015'),
  servicing,
};

export const powerdexPlus: Product = {
  code: 'powerdex-plus',
  name: '무배당 알리안츠파워덱스플러스저축보험',
  summary:
    '주가지수연동기간 동안 KOSPI200의 상승분을 이자로 받고, 그 뒤에는 공시이율로 적립하는 저축보험입니다.',
  minActualAge: 15,
  commissionCap: filed({ channel: 'BANCASSURANCE', shareOfAcquisition: '0.9' }, '11.바.(2)'),
  rateNoticeClause: '6.나.(5)',
  rateRules: {
    series: [
      {
        series: 'INDEX_PERIOD',
        name: '주가지수연동기간 이내 공시이율',
        effective: { day: 16, clause: '6.가.(1)' },
        formula: {
          kind: 'specialAccount',
          externalWeight: '0.3',
          clauses: { base: '6.가.(2)', external: '6.가.(2)(가)', internal: '6.가.(2)(나)' },
        },
        bounds: { min: '0.8', max: '1', clause: '6.가.(2)' },
        aboveParticipatingClause: '6.나.(4)',
      },
      {
        series: 'DECLARED',
        name: '주가지수연동기간 이후 공시이율',
        effective: { day: 1, clause: '6.나.(1)' },
        formula: {
          kind: 'mean',
          months: 12,
          external: 'bondHoldings',
          clauses: { base: '6.나.(2)', internal: '6.나.(2)(가)', external: '6.나.(2)(나)' },
        },
        bounds: { min: '0.8', max: '1.2', clause: '6.나.(2)' },
        aboveParticipatingClause: '6.나.(4)',
      },
    ],
    topUpCut: { averagedMonths: 1, clause: '4.가.(2)(나)③' },
  },
  underwritingClause: '11.차',
  plans: [monthly, single],
};
