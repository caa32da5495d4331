import { dec } from '../../../shared/money';
import { INDEXED, issue, valuation, verify } from '../../servicing/ledger/support';
import { useServer } from '../../support';
import { madeUpCloses, upload } from './support';

const server = useServer({ today: '2025-01-10' });

it('goes from an announcement and closes to a contract’s value, which follows a corrected close', async () => {
  const contract = await issue(server, INDEXED, '2025-01-10');
  server.setToday('2026-02-10');
  const refusal = () =>
    server.agent.errorCode('query ($id: ID!) { contract(id: $id) { valuation { accountValue } } }', {
      id: contract.id,
    });
  const value = async () => dec((await valuation(server.agent, contract)).accountValue);
  expect(await refusal()).toBe('MARKET_DATA_MISSING');

  const { announceIndexTerms } = await server.admin.query(`mutation {
    announceIndexTerms(input: {
      announcedOn: "2025-01-02", startsFrom: "2025-02-01", startsTo: "2025-02-28"
      cap: "0.05", floor: "-0.03", participations: ["0.8"]
    }) { violations { message } }
  }`);
  expect(announceIndexTerms.violations).toEqual([]);
  expect(await refusal()).toBe('MARKET_DATA_MISSING');

  // Flat but for one rise in June, so that the year's rate is that month's times the participation.
  const importRise = async (level: number, options?: object) => {
    const closes = madeUpCloses('2025-02-01', '2026-02-09', (date) => (date < '2025-06-01' ? 100 : level));
    expect((await upload(server.admin, 'importIndexCloses', closes, options)).violations).toEqual([]);
  };
  await importRise(100);
  const flat = await value();

  // 4% × 0.8 of 2,000만원 is 640,000원. It includes the 1.5% guaranteed on an account a little under 2,000만원.
  await importRise(104, { correctionReason: '종가 정정' });
  const risen = await value();
  const guaranteed = dec(640_000).minus(risen.minus(flat)).toNumber();
  expect(guaranteed).toBeGreaterThan(290_000);
  expect(guaranteed).toBeLessThan(300_000);

  // 10% counts as the cap of 5%: one more point, or 160,000원.
  await importRise(110, { correctionReason: '종가 재정정' });
  expect((await value()).minus(risen).toString()).toBe('160000');
  await server.runJob('cycle');
  expect(await verify(server, contract)).toEqual({ stale: false, differences: [] });
});
