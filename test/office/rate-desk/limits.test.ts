import { marketFor } from '../../../server/pricing/rates/service';
import { TERMS } from '../../engine/support';
import { upload } from '../../pricing/market/support';
import { VIOLATIONS } from '../../sales/quotes/support';
import { issue, post, SINGLE } from '../../servicing/ledger/support';
import { type Json, useServer } from '../../support';

const server = useServer({ today: '2026-12-10' });

describe('the yearly top-up limit', () => {
  async function setLimit(product: string, multiple: string, year = 2027) {
    const query = `mutation ($input: SetTopUpLimitInput!) { setTopUpLimit(input: $input) { ${VIOLATIONS} } }`;
    return (await server.admin.query(query, { input: { product, year, multiple } })).setTopUpLimit.violations;
  }

  async function treasuryYields(...percents: number[]) {
    const rows = percents.map((percent, index) => `2026-${String(7 + index).padStart(2, '0')},${percent}%`);
    const report = await upload(
      server.admin,
      'importMarketYields',
      ['연월,국고채(3년)', ...rows].join('\n'),
      { correctionReason: '가상 자료', acceptImplausible: true },
    );
    expect(report.violations).toEqual([]);
  }

  it('cannot be lowered without the yields', async () => {
    expect(await setLimit('bonus-savings', '1')).toMatchObject([
      { code: 'MARKET_DATA_MISSING', message: expect.stringContaining('2026년 7월') },
    ]);
  });

  it('powerdex-plus §4.가 needs each of three months at 1.5% or below', async () => {
    await treasuryYields(1, 1, 1.51, 1.2, 1.2);
    expect(await setLimit('powerdex-plus', '1')).toMatchObject([
      { code: 'RATE_BOUNDS', clause: '4.가.(2)(나)③' },
    ]);
    await treasuryYields(3, 3, 1.5, 1.2, 1.2);
    expect(await setLimit('powerdex-plus', '1')).toEqual([]);
  });

  it('bonus-savings §5.나 needs three 3-month averages at 1.25% or below', async () => {
    await treasuryYields(2.1, 0.9, 0.9, 0.9, 0.9);
    const { topUpLimits } = await server.agent.query(
      '{ topUpLimits { productCode guarantee readings { rate } } }',
    );
    expect(topUpLimits[0]).toEqual({
      productCode: 'bonus-savings',
      guarantee: '0.0125',
      readings: [{ rate: '0.013' }, { rate: '0.009' }, { rate: '0.009' }],
    });
    expect(await setLimit('bonus-savings', '0.5')).toMatchObject([{ code: 'RATE_BOUNDS' }]);

    await treasuryYields(1.2, 0.9, 0.9, 0.9, 0.9);
    const before = await marketFor(server.ctx, 'bonus-savings');
    const unrelated = await marketFor(server.ctx, 'money-plan');
    expect(await setLimit('bonus-savings', '0.5')).toEqual([]);
    const after = await marketFor(server.ctx, 'bonus-savings');
    expect(after.market.topUpCuts).toEqual([{ year: 2027, multiple: '0.5', treasuryYield: '0.01' }]);
    expect(after.stamp).not.toBe(before.stamp);
    expect((await marketFor(server.ctx, 'money-plan')).stamp).toBe(unrelated.stamp);
  });

  it('binds a contract’s top-ups from the first day of its year', async () => {
    const contract = await issue(server, SINGLE, '2026-12-01');
    const topUp = (date: string, amount: string) => post(server.admin, contract, date, { topUp: { amount } });
    server.setToday('2027-01-01');
    const [over, atLimit, theDayBefore] = [
      await topUp('2027-01-01', '5000001'),
      await topUp('2027-01-01', '5000000'),
      await post(server.admin, await issue(server, SINGLE, '2026-12-01'), '2026-12-31', {
        topUp: { amount: '20000000' },
      }),
    ];
    server.setToday('2026-12-10');
    expect(over.violations).toMatchObject([{ code: 'TOP_UP_LIMIT', clause: '5.나.(2)(다)' }]);
    expect([atLimit.violations, theDayBefore.violations]).toEqual([[], []]);
  });

  it('is cut further at 1.10% only for a guarantee above that, and eased without losing its reach', async () => {
    async function nextYear() {
      const query = '{ topUpLimits { years { multiple cuts { multiple treasuryYield } } } }';
      return (await server.agent.query(query)).topUpLimits[0].years[0];
    }
    await treasuryYields(1.1, 1.1, 1.1, 1.1, 1.1);
    expect(await setLimit('bonus-savings', '0.2')).toEqual([]);
    await treasuryYields(3, 3, 3, 3, 3);
    expect(await setLimit('bonus-savings', '0.3')).toEqual([]);
    expect(await nextYear()).toEqual({
      multiple: '0.3',
      cuts: [
        { multiple: '0.5', treasuryYield: '0.01' },
        { multiple: '0.3', treasuryYield: '0.011' },
      ],
    });
  });

  it('is raised again without the condition', async () => {
    await treasuryYields(3, 3, 3, 3, 3);
    expect(await setLimit('powerdex-plus', '2')).toEqual([]);
    expect((await marketFor(server.ctx, 'powerdex-plus')).market.topUpCuts).toMatchObject([
      { year: 2027, multiple: '2' },
    ]);
  });

  it.each([
    ['bonus-savings', '2.1', 2027, 'RATE_BOUNDS'],
    ['bonus-savings', '-1', 2027, 'RATE_BOUNDS'],
    ['bonus-savings', '1', 2026, 'DEADLINE'],
    ['bonus-savings', '1', 2025, 'INVALID_INPUT'],
    ['money-plan', '0.5', 2027, 'NOT_OFFERED'],
  ])('refuses %s at %s for %s', async (product, multiple, year, code) => {
    expect(await setLimit(product, multiple, year)).toMatchObject([{ code }]);
  });
});

describe('commission caps', () => {
  async function check(terms: Json, channel: string, commission: string) {
    const query = `query ($terms: TermsInput!, $channel: SalesChannel!, $commission: Won!) {
      commissionCheck(terms: $terms, channel: $channel, commission: $commission) { ${VIOLATIONS} acquisitionCharges cap { amount } }
    }`;
    return (await server.admin.query(query, { terms, channel, commission })).commissionCheck;
  }

  it.each([
    // 300,000 × 2.8% × 60 months × 30%
    ['16.마', TERMS.savings, 'ONLINE', 504_000, 151_200],
    // 1,000,000 × 2.63% × 84 months × 90%
    ['11.바.(2)', TERMS.powerdex, 'BANCASSURANCE', 2_209_200, 1_988_280],
  ])('§%s allows the cap and not a won more', async (clause, terms, channel, charges, cap) => {
    expect(await check(terms, channel, `${cap}`)).toEqual({
      violations: [],
      acquisitionCharges: `${charges}`,
      cap: { amount: `${cap}` },
    });
    expect((await check(terms, channel, `${cap + 1}`)).violations).toMatchObject([
      { code: 'RATE_BOUNDS', clause },
    ]);
  });

  it('has none for another channel', async () => {
    expect(await check(TERMS.powerdex, 'FACE_TO_FACE', '9000000')).toMatchObject({
      violations: [],
      cap: null,
    });
  });
});
