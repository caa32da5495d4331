import { DeclaredRate } from '../../../server/pricing/rates/entities';
import { EQUAL_THIRDS, SPECIAL_ACCOUNT, yields } from '../../engine/rate-formulas/figures';
import { upload } from '../../pricing/market/support';
import { codesOf } from '../../servicing/ledger/support';
import { type Json, useServer } from '../../support';
import { asFigures, companyFigures, importRates, publish, published, seriesOf, yieldsFile } from './support';

const server = useServer({ today: '2026-06-20' });

async function storeYields(values: Record<string, string>) {
  expect((await upload(server.admin, 'importMarketYields', yieldsFile(values))).violations).toEqual([]);
}

describe('powerdex-plus §6.가.(2)', () => {
  const june = { product: 'powerdex-plus', series: 'INDEX_PERIOD', effectiveFrom: '2026-06-16' };
  const importRow = async (row: string) =>
    (
      await importRates(server.admin, `상품,적용일,공시이율,공시기준이율\npowerdex-plus,${row}`, {
        correctionReason: '오기',
      })
    ).violations;
  const saying = (text: string) => [{ message: expect.stringContaining(text) }];

  it('has two decimals even where the yields are missing, and a coming rate needs them', async () => {
    expect(
      (await publish(server.admin, { ...june, rate: '0.025123', baseRate: '0.03' })).violations,
    ).toMatchObject([{ code: 'RATE_BOUNDS', clause: '6.가.(2)' }]);
    expect(await importRow('2026-06-16,2.5123,')).toEqual(saying('둘째 자리'));
    const july = { ...june, effectiveFrom: '2026-07-16', rate: '0.0251', baseRate: '0.03' };
    expect(codesOf(await publish(server.admin, july))).toEqual(['MARKET_DATA_MISSING']);
    expect(await importRow('2026-07-16,2.51,3')).toEqual(saying('특수채'));
  });

  it('is the formula’s figure on a bare base rate, by every route', async () => {
    const { id } = await published(server.admin, { ...june, rate: '0.033', baseRate: '0.04' });
    await storeYields(SPECIAL_ACCOUNT);
    // 3.4% × 30% + (4% − log₁₀3 ÷ 100) × 70% is 3.486%.
    const correction = { ...june, corrects: id, correctionReason: '오기' };
    for (const baseRate of ['0.04', undefined]) {
      const { violations } = await publish(server.admin, { ...correction, rate: '0.0348', baseRate });
      expect(violations).toMatchObject(saying('3.49%'));
    }
    const figures = companyFigures(SPECIAL_ACCOUNT);
    expect(
      (await publish(server.admin, { ...correction, rate: '0.0348', figures })).violations,
    ).toMatchObject(saying('3.49%'));
    expect(await importRow('2026-06-16,3.48,4')).toEqual(saying('3.49%'));
    expect(await importRow('2026-06-16,3.48,')).toEqual(saying('3.49%'));
    expect(await importRow('2026-06-16,3.49,4')).toEqual([]);
  });
});

describe('money-plan §8.③', () => {
  const june = { product: 'money-plan', effectiveFrom: '2026-06-01', rate: '0.034' };
  async function shown(product: string, effectiveFrom: string) {
    const fields = `worksheet(effectiveFrom: "${effectiveFrom}") { key label value }`;
    const { worksheet } = await seriesOf(server.admin, product, fields);
    return worksheet.filter(({ key }: Json) => key.startsWith('KTB_3Y'));
  }
  const valuesShown = async (...args: [string, string]) =>
    (await shown(...args)).map(({ value }: Json) => value);

  it('takes no calendar-month yield, and carries on those that were entered', async () => {
    await storeYields(yields('KTB_3Y', 0, [2, 2, 3.3, 2]));
    expect((await shown('money-plan', '2026-06-01'))[0]).toEqual({
      key: 'KTB_3Y.2026-03',
      label: '국고채(3년) 2026년 3월(2/16~3/15 평균)',
      value: null,
    });
    const refused = await publish(server.admin, { ...june, figures: companyFigures(EQUAL_THIRDS) });
    expect(codesOf(refused)).toEqual(Array(9).fill('MARKET_DATA_MISSING'));

    await published(server.admin, { ...june, figures: asFigures(EQUAL_THIRDS) });
    expect(await valuesShown('money-plan', '2026-07-01')).toEqual(['0.03', '0.033', null]);
    expect(await valuesShown('powerdex-plus', '2026-07-01')).toEqual(['0.02', '0.033', '0.02']);
  });

  it('drops a yield that 0.1.0 had filled in from the calendar month', async () => {
    const { id, working } = await server.ctx.db.findOneByOrFail(DeclaredRate, { productCode: 'money-plan' });
    const inputs = working?.inputs.map((input) => ({ ...input, isMidMonth: undefined }));
    await server.ctx.transaction((tx) =>
      tx.db.update(DeclaredRate, { id }, { working: { ...working, inputs } }),
    );
    expect(await valuesShown('money-plan', '2026-07-01')).toEqual(['0.03', null, null]);
  });
});
