import { codes, TERMS } from '../../engine/support';
import { setLimits, trySaveQuote, VIOLATIONS } from '../../sales/quotes/support';
import { useServer } from '../../support';

const server = useServer({ today: '2026-03-10' });

async function product(code: string, fields: string, client = server.agent) {
  return (await client.query(`query ($code: ID!) { product(code: $code) { ${fields} } }`, { code })).product;
}

test('lists five products, and no unknown one', async () => {
  const { products } = await server.partner.query('{ products { code } }');
  expect(codes(products)).toEqual([
    'bonus-savings',
    'double-chance',
    'healthy-annuity',
    'money-plan',
    'powerdex-plus',
  ]);
  expect(await product('nothing', 'name')).toBeNull();
});

test.each([
  ['bonus-savings', '무배당 우리WON인터넷보너스주는저축보험'],
  ['double-chance', '무배당 더블찬스종신보험'],
  ['healthy-annuity', '무배당 건강해지는 연금보험'],
  ['money-plan', '무배당 하나머니플랜보험'],
  ['powerdex-plus', '무배당 알리안츠파워덱스플러스저축보험'],
])('§1 %s is named %s', async (code, name) => {
  expect(await product(code, 'name')).toEqual({ name });
});

test('sells only the 50% forms of whole life, each with the 확인서', async () => {
  const { plans } = await product('double-chance', 'plans { code kind forSale needsConfirmation }');
  expect(plans).toHaveLength(8);
  for (const { code, ...plan } of plans) {
    const isSold = !code.endsWith('-standard');
    expect(plan).toEqual({ kind: 'WHOLE_LIFE', forSale: isSold, needsConfirmation: isSold });
  }
});

test('gives what a form needs', async () => {
  const offers = 'offers { termYears paymentYears maxAgeMale maxAgeFemale minAmount maxAmount indexYears }';
  const [monthly, single] = (await product('powerdex-plus', `plans { kind singlePremium ${offers} }`)).plans;
  expect(monthly.offers[0]).toEqual({
    termYears: 7,
    paymentYears: 3,
    maxAgeMale: 55,
    maxAgeFemale: 60,
    minAmount: '500000',
    maxAmount: '10000000',
    indexYears: 2,
  });
  expect(single).toMatchObject({ kind: 'INDEX_SAVINGS', singlePremium: true });

  const [{ annuity }] = (
    await product('healthy-annuity', 'plans { annuity { forms { form years } reserveRatios } }')
  ).plans;
  expect(annuity.forms).toContainEqual({ form: 'CERTAIN', years: [5, 10, 15, 20] });
  expect(annuity.reserveRatios.join(' ')).toBe('0 0.05 0.1 0.15 0.2 0.25 0.3 0.35 0.4 0.45 0.5');

  const [moneyPlan] = (await product('money-plan', 'plans { soldInUnits riders { code } }')).plans;
  expect([moneyPlan.soldInUnits, moneyPlan.riders.length]).toEqual([true, 5]);
});

test('says who may apply through their channel', async () => {
  const fields = 'channels openToCaller';
  expect(await product('bonus-savings', fields)).toEqual({ channels: ['ONLINE'], openToCaller: false });
  expect((await product('bonus-savings', fields, server.admin)).openToCaller).toBe(true);
});

describe('계약인수 기준', () => {
  const terms = TERMS.savings;
  const ELIGIBILITY = `plans {
    eligibility(insured: { birthDate: "${terms.birthDate}", sex: MALE }) { ${VIOLATIONS} choices { maxAmount } }
  }`;
  const refusals = async (of = terms) => codes((await trySaveQuote(server.agent, of)).violations);
  afterEach(() => setLimits(server.admin, terms));

  test('narrow one plan at once, until they are cleared', async () => {
    expect(await refusals()).toEqual([]);
    const { plan } = await setLimits(server.admin, terms, { maxAge: 39, maxAmount: '299999', minAge: null });
    expect(plan.underwritingLimits).toEqual({
      minAge: null,
      maxAge: 39,
      minAmount: null,
      maxAmount: '299999',
    });
    expect(await refusals()).toEqual(['BASE_PREMIUM', 'ISSUE_AGE']);
    expect(codes((await product(terms.product, ELIGIBILITY)).plans[0].eligibility.violations)).toEqual([
      'ISSUE_AGE',
    ]);
    expect(await refusals(TERMS.savingsSingle)).toEqual([]);

    await setLimits(server.admin, terms, { maxAge: 40, maxAmount: '300000' });
    expect(await refusals()).toEqual([]);
    expect((await product(terms.product, ELIGIBILITY)).plans[0].eligibility.choices[0]).toEqual({
      maxAmount: '300000',
    });

    expect((await setLimits(server.admin, terms, {})).plan.underwritingLimits).toBeNull();
    const { auditEntries } = await server.admin.query(
      '{ auditEntries(filter: { action: "plan.setLimits" }) { totalCount } }',
    );
    expect(auditEntries.totalCount).toBe(3);
  });

  test.each([
    [{ maxAge: 71 }, 'limits.maxAge'],
    [{ minAge: 14 }, 'limits.minAge'],
    [{ minAge: 41, maxAge: 40 }, 'limits.maxAge'],
    [{ minAmount: '29999' }, 'limits.minAmount'],
    [{ minAmount: '100000', maxAmount: '90000' }, 'limits.maxAmount'],
  ])('cannot be %j', async (limits, field) => {
    expect(await setLimits(server.admin, terms, limits)).toMatchObject({
      violations: [{ code: 'RATE_BOUNDS', field }],
      plan: null,
    });
  });

  test('need a plan on sale, and an admin', async () => {
    expect(codes((await setLimits(server.admin, { ...terms, plan: 'nothing' })).violations)).toEqual([
      'UNKNOWN_PLAN',
    ]);
    const standard = { product: 'double-chance', plan: 'waiver-general-standard' };
    expect(codes((await setLimits(server.admin, standard)).violations)).toEqual(['NOT_FOR_SALE']);
    await expect(setLimits(server.agent, terms, { maxAge: 30 })).rejects.toThrow('FORBIDDEN');
  });
});
