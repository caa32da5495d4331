import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { runCli, useServer } from '../../support';
import { historyOf, importRates, publish, published } from './support';

const server = useServer({ today: '2026-04-20' });
const MAY = { product: 'bonus-savings', effectiveFrom: '2026-05-01' };

beforeAll(() => published(server.admin, { ...MAY, effectiveFrom: '2026-04-01', rate: '0.0225' }));

async function lastAudit(action: string) {
  const query = `{ auditEntries(filter: { action: "${action}" }, first: 1) { nodes { detail } } }`;
  return JSON.stringify((await server.admin.query(query)).auditEntries.nodes);
}

it.each([
  ['0.131', undefined, true],
  ['0.131', '0.131', true],
  ['0.00225', undefined, true],
  ['0.0425', undefined, true],
  ['0.0425', '0.0225', true],
  ['0.0425', '0.044', false],
  ['0.0275', undefined, false],
  ['0.01', undefined, false],
])('after 2.25%%, %s on a base rate of %s needs a reason: %s', async (rate, baseRate, isJump) => {
  const { previewRate } = await server.admin.query(
    'query ($input: PublishRateInput!) { previewRate(input: $input) { violations { code field } previousRate } }',
    { input: { ...MAY, rate, baseRate } },
  );
  expect(previewRate).toEqual({
    violations: isJump ? [{ code: 'REASON_REQUIRED', field: 'jumpReason' }] : [],
    previousRate: '0.0225',
  });
});

it('names the last rate and the base rate, and records the reason', async () => {
  const input = { ...MAY, rate: '0.131', baseRate: '0.031' };
  expect((await publish(server.admin, { ...input, jumpReason: ' ' })).violations).toMatchObject([
    { message: expect.stringMatching(/13\.10%.*직전 이율 2\.25%.*공시기준이율 3\.10%/) },
  ]);
  await published(server.admin, { ...input, jumpReason: '가상의 금리 급등' });
  expect(await lastAudit('rate.publish')).toContain('가상의 금리 급등');
});

it('imports 9.00% for this month without a base rate only for a reason', async () => {
  const file = '상품,적용월,공시이율\nmoney-plan,2026-04,9.00%';
  const figures = expect.stringMatching(/^2행: .*9\.00%.*예시 이율 2\.25%.*공시기준이율 없음/);
  expect(await importRates(server.admin, file, { preview: true })).toMatchObject({
    violations: [],
    notes: expect.arrayContaining([figures]),
  });
  expect((await importRates(server.admin, file)).violations).toEqual([{ message: figures }]);
  expect(await historyOf(server.admin, 'money-plan')).toEqual([]);
  expect(await importRates(server.admin, file, { correctionReason: '가상의 특판' })).toMatchObject({
    violations: [],
    added: 1,
  });
  expect(await lastAudit('rate.import')).toContain('가상의 특판');
});

it('takes old history that is far from today’s rates, but not a slip within it', async () => {
  const file = (last: string) =>
    `상품,적용월,공시이율\nhealthy-annuity,2008-03,${last}\nhealthy-annuity,2008-01,5.8\nhealthy-annuity,2008-02,5.9`;
  expect((await importRates(server.admin, file('9.5'))).violations).toEqual([
    { message: expect.stringMatching(/^2행: .*직전 이율 5\.90%/) },
  ]);
  expect(await importRates(server.admin, file('5.9'))).toMatchObject({ violations: [], added: 3 });
});

it('asks for the reason on the command line', async () => {
  const folder = await mkdtemp(path.join(tmpdir(), 'rates-'));
  try {
    const file = path.join(folder, 'rates.csv');
    await writeFile(file, 'product,series,month,rate\npowerdex-plus,declared,2026-04,9%\n');
    expect(await runCli(['import', 'rates', file], server)).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/9\.00%[^]*--correct/),
    });
    expect((await runCli(['import', 'rates', file, '--correct', '가상의 특판'], server)).code).toBe(0);
  } finally {
    await rm(folder, { recursive: true });
  }
});
