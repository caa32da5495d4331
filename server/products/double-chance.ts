import type { Rate } from '../../shared/money';
import { filed, type Filed } from '../engine/model/filed';
import { type Product, type WholeLifePlan } from '../engine/model/product';
import type { ConversionRules, ServicingRules } from '../engine/model/servicing-rules';

interface Cover {
  code: string;
  name: string;
  waivesPremiums: boolean;
  completionBonus: Record<number, Rate>;
  supportFund: Record<number, Rate>;
}

const COVERS: Cover[] = [
  {
    code: 'no-waiver',
    name: '非납입면제형',
    waivesPremiums: false,
    completionBonus: { 5: '0.07', 7: '0.084', 10: '0.243' },
    supportFund: { 5: '0.148', 7: '0.149' },
  },
  {
    code: 'waiver',
    name: '납입면제형',
    waivesPremiums: true,
    completionBonus: { 5: '0.072', 7: '0.085', 10: '0.237' },
    supportFund: { 5: '0.153', 7: '0.153' },
  },
];

const newAnnuity = filed<ConversionRules>(
  {
    code: 'new-annuity',
    name: '무배당 신연금전환특약',
    source: 'surrenderValue',
    basis: 'contract',
    conditions: [filed({ kind: 'notAfterRider', rider: 'variable-annuity' }, '20.다.(2)')],
  },
  '20.나',
);

const variableAnnuity = filed<ConversionRules>(
  {
    code: 'variable-annuity',
    name: '무배당 연금액보증형 변액연금전환특약',
    source: 'surrenderValue',
    allowsPart: true,
    basis: 'contract',
    conditions: [],
  },
  '20.다',
);

const TYPES = [
  { code: 'general', name: '일반형', conversions: [newAnnuity] },
  { code: 'variable', name: '변액연금전환형', conversions: [newAnnuity, variableAnnuity] },
];

function servicing(conversions: Filed<ConversionRules>[]): ServicingRules {
  return {
    prepayment: filed({ monthsAhead: 11, interest: 'discounted', discountFromMonths: 3 }, '7'),
    reinstatementYears: filed(3, '8.가'),
    lateInterest: filed('averagePlusSpread', '9'),
    graceDays: filed(14, '15.가'),
    topUp: {
      window: filed({ opens: 0 }, '5.다'),
      total: filed('1', '5.라'),
      withdrawalsRestore: '5.라',
      refillsBaseFirst: '13.나',
      meetsDeductions: '13.가',
    },
    withdrawal: {
      opensAtMonth: filed(0, '10.가'),
      perPolicyYear: filed(12, '10.가'),
      ceilings: [
        filed({ kind: 'extraAccountsAndShareOfBase', share: '0.5' }, '10.나'),
        filed({ kind: 'premiumsPaid' }, '10.나'),
        filed({ kind: 'baseAccountLeft', share: '0.2' }, '10.라'),
      ],
    },
    loan: filed({}, '12'),
    reduction: filed({}, '18'),
    conversions,
    futureMedicalRider: '20.라',
  };
}

/** The 50% form that is sold, and the 표준형 that it is compared with. */
function bothForms(cover: Cover, type: (typeof TYPES)[number]): WholeLifePlan[] {
  const code = `${cover.code}-${type.code}`;
  const name = `${cover.name} ${type.name}`;
  const bonus = { account: 'bonus', accruesOnDeath: false } as const;
  const common: Omit<WholeLifePlan, 'code' | 'name'> = {
    kind: 'wholeLife',
    offers: [5, 7, 10].map((paymentYears) => ({
      paymentYears,
      maxAge: { MALE: 60, FEMALE: 60 },
      minAmount: 10_000_000,
    })),
    clauses: { periods: '2', ages: '2', amount: '20.가', sumInsured: '20.가' },
    interestClause: '16',
    deathBenefitClause: '20.마',
    waivesPremiums: cover.waivesPremiums,
    bonuses: [
      filed({ ...bonus, name: '납입완료보너스', due: 'paidUp', ratio: cover.completionBonus }, '18'),
      filed(
        {
          ...bonus,
          name: '버팀목자금',
          due: { month: 120 },
          ratio: cover.supportFund,
          withheldIfUnfunded: '19.다',
        },
        '19',
      ),
    ],
    servicing: servicing(type.conversions),
  };
  return [
    {
      ...common,
      code,
      name: `${name} 해약환급금 일부(50%)지급형`,
      reducedSurrender: filed({ share: '0.5', standardPlan: `${code}-standard` }, '17.나'),
    },
    { ...common, code: `${code}-standard`, name: `${name} 표준형`, notForSale: '1' },
  ];
}

export const doubleChance: Product = {
  code: 'double-chance',
  name: '무배당 더블찬스종신보험',
  summary:
    '납입기간 중 해약환급금을 절반으로 줄여 보험료를 낮추고, 납입을 마치면 보너스를 더하는 종신보험입니다.',
  minActualAge: 15,
  underwritingClause: '20.사',
  plans: COVERS.flatMap((cover) => TYPES.flatMap((type) => bothForms(cover, type))),
};
