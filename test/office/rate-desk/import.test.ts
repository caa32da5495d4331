import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import iconv from 'iconv-lite';
import { TERMS } from '../../engine/support';
import { issueContract } from '../../servicing/contracts/support';
import { type Json, runCli, useServer } from '../../support';
import { historyOf, importRates, quoted } from './support';

const server = useServer({ today: '2026-04-20' });

const ratesOf = async (product: string, series?: string) =>
  (await historyOf(server.admin, product, series)).map(
    ({ effectiveFrom, rate }: Json) => `${effectiveFrom} ${rate}`,
  );

it('previews, imports once, and reads Korean Excel’s file as the clean one', async () => {
  const clean = [
    'product,series,month,rate,base rate',
    'powerdex-plus,declared,2026-01,2.9,3',
    'powerdex-plus,index period,2026-01,2.8,3',
    'healthy-annuity,,2026-02,2.45,',
  ].join('\n');
  expect(await importRates(server.admin, clean, { preview: true })).toMatchObject({
    violations: [],
    added: 3,
    notes: [
      expect.stringContaining('1건은 한도를 확인하지 않은'),
      expect.stringContaining('1건은 산식의 값인지'),
    ],
  });
  expect(await ratesOf('powerdex-plus')).toEqual([]);

  expect(await importRates(server.admin, clean)).toMatchObject({ violations: [], added: 3 });
  expect(await ratesOf('powerdex-plus')).toEqual(['2026-01-01 0.029']);
  expect(await ratesOf('powerdex-plus', 'INDEX_PERIOD')).toEqual(['2026-01-16 0.028']);

  const korean = [
    '공시이율 현황;;;;',
    '적용일;상품명;구분;공시이율(%);비고',
    '46054;(무)건강해지는 연금보험;;2.45%;',
    '2026.1.16;알리안츠파워덱스플러스저축보험;;2.80;',
    '20260101;무배당 알리안츠파워덱스플러스저축보험;주가지수연동기간 이후;2.90;확인',
  ].join('\r\n');
  expect(await importRates(server.admin, iconv.encode(korean, 'cp949'))).toEqual({
    violations: [],
    added: 0,
    changed: 0,
    unchanged: 3,
    notes: [],
  });
});

it('replaces a stored rate only for a reason, by a new version within the stored bounds', async () => {
  const file = (rate: string) => `상품,적용일,공시이율,공시기준이율\nmoney-plan,2026-01-01,${rate}`;
  await importRates(server.admin, file('3.2,3.5'));
  await issueContract(server, TERMS.moneyPlan);

  expect((await importRates(server.admin, file('3.3,'))).violations).toEqual([
    { message: expect.stringMatching(/^2행: .*3\.20%.*정정 사유/) },
  ]);
  expect(await importRates(server.admin, file('3.3,'), { preview: true })).toMatchObject({
    changed: 1,
    notes: [expect.stringContaining('계약 1건')],
  });
  expect((await importRates(server.admin, file('2.7,'), { correctionReason: '오기' })).violations).toEqual([
    { message: expect.stringContaining('2.80% 이상') },
  ]);
  await importRates(server.admin, file('3.3,'), { correctionReason: '오기' });
  expect(await historyOf(server.admin, 'money-plan')).toMatchObject([
    { rate: '0.033', version: 2, correctionReason: '오기' },
    { rate: '0.032', version: 1 },
  ]);
});

it.each([
  ['healthy-annuity,2025-02-01,3.7,3,', '최고한도 3.60%'],
  ['money-plan,2025-02-01,2.3,3,', '사업방법서 8.②'],
  ['money-plan,2025-02-01,3,3,3.1', '배당보험'],
  ['money-plan,2025-02-15,3,,', '매월 1일'],
  ['money-plan,2025-02-30,3,,', '달력에 없는'],
  ['money-plan,2026-05-01,3,,', '공시기준이율을 함께'],
  ['money-plan,2025-02-01,0.03,,', '백분율인지'],
  ['money-plan,2025-02-01,235,,', '20%까지'],
  ['powerdex-plus,2025-02-01,3,,', '이율 구분'],
  ['double-chance,2025-02-01,3,,', '공시이율이 없는 상품'],
  ['moneyplus,2025-02-01,3,,', '가운데 하나'],
  ['bonus-savings,2025-01-01,2.6,,', '2행의 값'],
])('refuses the whole file for the row %s', async (row, cause) => {
  const { violations } = await importRates(
    server.admin,
    `상품,적용일,공시이율,공시기준이율,배당보험 공시이율\nbonus-savings,2025-01-01,2.5,,\n${row}`,
  );
  expect(violations).toEqual([{ message: expect.stringMatching(new RegExp(`^3행: .*${cause}`)) }]);
  expect(await ratesOf('bonus-savings')).not.toContain('2025-01-01 0.025');
});

it('reaches a running server from the command line', async () => {
  const folder = await mkdtemp(path.join(tmpdir(), 'rates-'));
  try {
    const file = path.join(folder, 'rates.csv');
    await writeFile(file, 'product,date,rate\nbonus-savings,2024-07-01,2.71%\n');
    expect((await quoted(server.agent, TERMS.savings)).rates.isSample).toBe(true);
    expect(await runCli(['import', 'rates', file], server)).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('1 new'),
    });
    expect((await quoted(server.agent, TERMS.savings)).rates.declared).toBe('0.0271');
  } finally {
    await rm(folder, { recursive: true });
  }
});
