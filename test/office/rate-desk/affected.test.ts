import { Contract } from '../../../server/servicing/contracts/entities';
import { changeContractStatus } from '../../../server/servicing/contracts/service';
import { TERMS } from '../../engine/support';
import { apply, issueContract, SAVINGS } from '../../servicing/contracts/support';
import { type Json, useServer } from '../../support';
import { publish, published, seriesOf } from './support';

const server = useServer({ today: '2026-04-20' });

async function affectedDates(product: string, effectiveFrom: string, series = 'DECLARED') {
  const fields = `affectedContracts(effectiveFrom: "${effectiveFrom}") { totalCount nodes { contractDate } }`;
  const { totalCount, nodes } = (await seriesOf(server.admin, product, fields, series)).affectedContracts;
  expect(totalCount).toBe(nodes.length);
  return nodes.map(({ contractDate }: Json) => contractDate).sort();
}

describe('a monthly rate', () => {
  const february = { product: 'money-plan', effectiveFrom: '2026-02-01', rate: '0.035', baseRate: '0.035' };

  beforeAll(async () => {
    await published(server.admin, { ...february, effectiveFrom: '2026-03-01' });
    await apply(server.agent);
    await issueContract(server, { ...TERMS.savings, contractDate: '2026-01-05' });
    for (const [contractDate, since] of [
      ['2025-10-01', '2026-02-01'],
      ['2025-11-01', '2026-02-02'],
      ['2026-02-28'],
      ['2026-03-01'],
    ]) {
      const { id } = await issueContract(server, { ...SAVINGS, contractDate });
      if (!since) continue;
      await server.ctx.transaction(async (tx) =>
        changeContractStatus(tx, await tx.db.findOneByOrFail(Contract, { id }), 'SURRENDERED', { since }),
      );
    }
  });

  it('affects the product’s contracts that were in force before the next rate began', async () => {
    expect(await affectedDates('money-plan', '2026-02-01')).toEqual(['2025-11-01', '2026-02-28']);
    expect(await affectedDates('money-plan', '2026-03-01')).toEqual(['2026-02-28', '2026-03-01']);
    expect(await affectedDates('money-plan', '2026-05-01')).toEqual([]);
  });

  it('is published late only by an admin who has seen how many it affects', async () => {
    const preview =
      'query ($input: PublishRateInput!) { previewRate(input: $input) { violations { code } affectedContracts } }';
    expect((await server.admin.query(preview, { input: february })).previewRate).toEqual({
      violations: [],
      affectedContracts: 2,
    });
    for (const affectedContracts of [undefined, 1]) {
      expect((await publish(server.admin, { ...february, affectedContracts })).violations).toMatchObject([
        { code: 'CONFLICT', field: 'affectedContracts', message: expect.stringContaining('2건') },
      ]);
    }
    await published(server.admin, { ...february, affectedContracts: 2 });
  });
});

describe('powerdex-plus', () => {
  beforeAll(async () => {
    await published(server.admin, {
      product: 'powerdex-plus',
      series: 'INDEX_PERIOD',
      effectiveFrom: '2026-03-16',
      rate: '0.03',
      baseRate: '0.03',
    });
    // Each has an index period of 3 years, which cannot be extended.
    const dates = [
      '2026-03-16',
      '2026-03-15',
      '2026-02-15',
      '2025-01-31',
      '2025-02-16',
      '2024-02-15',
      '2023-02-01',
    ];
    for (const contractDate of dates)
      await issueContract(server, { ...TERMS.powerdex, paymentYears: 3, contractDate });
  });

  it('in the index period, affects those that fixed their year’s rate from 02-16 to 03-15', async () => {
    // Monthiversary 25, monthiversary 13 (on 02-28), and the contract date.
    expect(await affectedDates('powerdex-plus', '2026-02-16', 'INDEX_PERIOD')).toEqual([
      '2024-02-15',
      '2025-01-31',
      '2026-03-15',
    ]);
  });

  it('after it, affects only those past monthiversary 37', async () => {
    expect(await affectedDates('powerdex-plus', '2026-04-01')).toEqual(['2023-02-01']);
  });
});
