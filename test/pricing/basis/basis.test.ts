import { createHash } from 'node:crypto';
import startingBasis from '../../../server/platform/database/migrations/starting-basis.json';
import { marketFor } from '../../../server/pricing/rates/service';
import { TERMS } from '../../engine/support';
import { quoted } from '../../office/rate-desk/support';
import { issueContract } from '../../servicing/contracts/support';
import { type Json, runCli, useServer } from '../../support';
import { fileInput } from '../market/support';

const server = useServer();

async function importBasis(content: string | Buffer) {
  const query =
    'mutation ($input: ImportBasisInput!) { importBasis(input: $input) { violations { message field } isNew basisVersion { version isActive } } }';
  return (await server.admin.query(query, { input: { file: fileInput(content, 'basis.json') } })).importBasis;
}

async function activate(version: number) {
  return (await server.admin.query(`mutation { activateBasis(version: ${version}) { violations { code } } }`))
    .activateBasis.violations;
}

function edited(edit: (basis: Json) => void) {
  const basis = JSON.parse(JSON.stringify(startingBasis));
  edit(basis);
  return JSON.stringify(basis);
}

it('keeps version 1 as it was released, since databases and their contracts rest on it', () => {
  expect(createHash('sha256').update(JSON.stringify(startingBasis)).digest('hex')).toBe(
    '24a4ae92abb85b21b9eec2784b1fb4294689c66dbba7cafcbefee6f129a7757e',
  );
});

it('exports to admins alone a file that imports as the same version', async () => {
  const { exportUrl } = (await server.admin.query('{ basisVersion { exportUrl } }')).basisVersion;
  const exported = await (await server.admin.fetch(exportUrl)).text();
  expect(JSON.parse(exported)).toEqual(startingBasis);
  expect((await server.agent.fetch(exportUrl)).status).toBe(403);
  expect((await server.admin.fetch('/exports/basis/99.json')).status).toBe(404);
  expect(await importBasis(Buffer.from(`\ufeff${exported}`, 'utf16le'))).toMatchObject({
    isNew: false,
    basisVersion: { version: 1 },
  });
  expect(await runCli(['basis', 'export'], server)).toMatchObject({ code: 0, stdout: exported });
});

it.each([
  ['{\n"loan": {},\n}', '3행: JSON'],
  ['', 'JSON'],
  ['[]', 'object'],
  [edited((basis) => (basis.loan.limit = '80')), 'loan.limit'],
  [
    // Nearly every premium is waived, so that none can pay for the bonuses.
    edited((basis) => {
      basis.lifeTable.MALE.fill('0.4');
      basis.wholeLife.waiverIncidenceFactor.MALE = '20';
      basis.wholeLife.mortalityFactor = '0';
    }),
    '계산할 수 없습니다',
  ],
])('refuses bad file %#', async (content, cause) => {
  expect(await importBasis(content)).toMatchObject({
    violations: [{ message: expect.stringContaining(cause) }],
    basisVersion: null,
  });
});

it('previews a draft, prices only new business on it once active, and can go back', async () => {
  const contract = await issueContract(server, TERMS.moneyPlan);
  const before = await quoted(server.agent);
  const heavier = edited((basis) => (basis.accounts['money-plan/monthly'].charges[0].rate = '0.05'));
  expect(await importBasis(heavier)).toMatchObject({
    isNew: true,
    basisVersion: { version: 2, isActive: false },
  });
  expect(await quoted(server.agent)).toEqual(before);

  const { changes, samples } = (
    await server.admin.query(
      '{ basisVersion(version: 2) { changes { path before after } samples { name figures { difference } } } }',
    )
  ).basisVersion;
  expect(changes).toEqual([
    { path: 'accounts.money-plan/monthly.charges[0].rate', before: '0.0263', after: '0.05' },
  ]);
  const moved = samples.filter(({ figures }: Json) =>
    figures.some(({ difference }: Json) => difference !== '0'),
  );
  expect(samples).toHaveLength(10);
  expect(moved).toMatchObject([{ name: expect.stringContaining('머니플랜') }]);
  // 500,000 × 2.37% more each month, with a year's interest at the guaranteed 3%.
  expect(Number(moved[0].figures[1].difference)).toBeCloseTo(-11_850 * 12.19412, -1);

  expect(await activate(2)).toEqual([]);
  const after = await quoted(server.agent);
  expect(after.basisVersion).toBe(2);
  expect(Number(after.atMaturity)).toBeLessThan(Number(before.atMaturity));
  const kept = await server.admin.query(
    `{ contract(id: "${contract.id}") { basisVersion checkCommission(commission: 0) { acquisitionCharges } } }`,
  );
  expect(kept.contract).toEqual({ basisVersion: 1, checkCommission: { acquisitionCharges: '789000' } });

  const { market } = await marketFor(server.ctx, 'money-plan');
  expect(market.basisOn('2026-04-01')).toEqual(startingBasis);
  expect(market.basisOn('2026-04-02')).toEqual(JSON.parse(heavier));

  expect(await activate(9)).toEqual([{ code: 'NOT_FOUND' }]);
  expect(await activate(1)).toEqual([]);
  expect(await quoted(server.agent)).toEqual(before);
});
