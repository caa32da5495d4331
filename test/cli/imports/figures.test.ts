import { workbookOf, xlsxWithRows } from '../../platform/tables/support';
import { fileInput } from '../../pricing/market/support';
import { type Json, useServer } from '../../support';
import { causes, command, passedOver, READING, sample, samplePath, TODAY } from './support';

const server = useServer({ today: TODAY });
const MUTATIONS = { index: 'importIndexCloses', yields: 'importMarketYields', rates: 'importRates' };
type Kind = keyof typeof MUTATIONS;

async function upload(kind: Kind, content: string | Buffer, options = {}) {
  const { report } = await server.admin.query(
    `mutation ($input: ImportInput!) {
      report: ${MUTATIONS[kind]}(input: $input) {
        violations { message } added implausible notes lines { status label value } ${READING}
      }
    }`,
    { input: { file: fileInput(content), preview: true, ...options } },
  );
  return report;
}

const valuesOf = (report: Json) =>
  causes(report) ||
  report.lines
    .map(({ value }: Json) => value)
    .sort()
    .join(' ');

beforeAll(async () => {
  await upload('index', '일자,종가\n2025-06-16,401.10\n2025-06-17,402.20\n2025-06-18,403.30', {
    preview: false,
  });
  await upload('yields', '연월,국고채(3년)\n2023-01,3.4', { preview: false });
});

test.each<[Kind, string, string, string]>([
  ['index', '07a-yahoo-six-places.csv', '402.2 403.3', '0 corrected, 2 unchanged'],
  ['index', '09a-iso-date-close.xlsx', '405.17', '2025-06-19\t405.17'],
  ['index', '13a-investing-en.csv', '405.17 407.42', '2025-06-20\t407.42'],
  ['index', '13c-yfinance-download.csv', '405.17 407.42', '2025-06-20\t407.42'],
  ['index', '13e-all-indexes.csv', '405.17 407.42', '2025-06-20\t407.42'],
  ['yields', '12a-html-named.xls', '2.661% 2.711% 3.312% 3.345%', '4 new'],
  ['yields', '14a-e-nara.csv', '2.66% 2.71% 2.92% 3.01% 3.31% 3.34%', '6 new'],
  ['yields', '15b-month-end-quotes.csv', '2.366% 2.666% 2.669%', '월평균인지 확인'],
  ['rates', '18a-merged-product.xlsx', '3.35% 3.41%', '2026-02-01\t3.35%'],
])('%s: %s is read, by upload and by command', async (kind, name, values, printed) => {
  const report = await upload(kind, sample(name));
  expect(valuesOf(report)).toBe(values);
  const { stdout, stderr } = await command(server, 'import', kind, samplePath(name), '--preview');
  expect(stdout + stderr).toContain(printed);
  for (const { label, value } of report.lines) expect(stdout).toContain(`${label}\t${value}`);
  for (const note of report.notes) expect(stderr).toContain(note);
});

test.each<[Kind, string, RegExp]>([
  ['index', '05a-composite-next-days.csv', /3행: .*2,980.*403\.3.*25%/],
  ['rates', '06a-rate-fraction.csv', /2행: .*백분율인지 소수인지/],
  ['yields', '14c-ecos-down-no-name.csv', /어느 항목의 값인지.*계정항목/],
  ['yields', '15a-two-days.csv', /일별 자료/],
])('%s: %s is refused, by upload and by command', async (kind, name, cause) => {
  expect(causes(await upload(kind, sample(name)))).toMatch(cause);
  expect((await command(server, 'import', kind, samplePath(name), '--preview')).refusal).toMatch(cause);
});

test.each<[Kind, string, string | Buffer | Promise<Buffer>, string]>([
  ['index', "Yahoo's page", 'Date\tClose Close price adjusted for splits.\nJun 19, 2025\t405.17', '405.17'],
  [
    'rates',
    'vague names beside exact ones',
    '상품,보험명,적용월,공시이율,금리\n하나머니플랜보험,저축,2026-03,3.3,변동',
    '3.30%',
  ],
  ['index', 'Naver', '날짜,체결가,전일비,등락률\n2025.06.19,405.17,1.87,+0.46%', '405.17'],
  [
    'index',
    "Yahoo's null days",
    'Date,Close,Adj Close\n2025-06-19,405.170013,1\n2025-06-20,null,null',
    '405.17',
  ],
  [
    'index',
    'indexes under 구분',
    '일자,구분,종가\n2025-06-19,코스닥,780\n2025-06-19,코스피200,405.17',
    '405.17',
  ],
  [
    'index',
    'an ISO time',
    xlsxWithRows(
      ['일자', '종가'],
      '<row><c t="d"><v>2025-06-18T00:00:00.000Z</v></c><c><v>403.29998779296875</v></c></row>',
    ),
    '403.3',
  ],
  [
    'yields',
    "KOFIA's names",
    '일자,통안증권(364일),CD수익률(91일),"회사채(장외3년, AA- 등급)"\n최고,3,3,4\n2025-01,2.6,2.9,3.3',
    '2.6% 2.9% 3.3%',
  ],
  [
    'yields',
    'e-나라지표 in BIFF',
    workbookOf('biff8', [['시장금리'], [null, '202503월'], ['국고채 10년(평균)', 2.8], ['기준금리', 2.75]]),
    '2.8%',
  ],
  [
    'rates',
    'a merged cell in HTML',
    '<table><tr><td>보험상품명<td>기준년월<td>적용금리<tr><td rowspan=2>(무)하나머니플랜보험<td>2026.03<td>3.3<tr><td>2026.04<td>3.2</table>',
    '3.20% 3.30%',
  ],
])('%s: %s is read', async (kind, _form, file, values) => {
  expect(valuesOf(await upload(kind, await file))).toBe(values);
});

test.each<[Kind, string, RegExp]>([
  ['index', '일자,종가\n2025-06-13,40.1', /25%/],
  ['index', '일자,종가\n2025-06-17,2950', /25%/],
  ['index', '일자,종가\n2025-10-01,3400', /25%/],
  ['index', 'Price,Close\nTicker,^KS11\nDate,\n2020-01-02,2175', /\^KS11/],
  ['yields', '연월,국고채(3년)(%)\n2025-01,0.0266', /백분율인지/],
  ['yields', '연월,국고채(3년)\n2023-02,0.34', /2023-01의 값/],
  ['yields', '일자,국고채(3년)\n2025-01-31,2.6\n2025-02-01,2.7', /일별 자료/],
  ['yields', '연월,구분,국고채(3년)\n2025-01,월말,2.6', /월말/],
  ['yields', '연월,"회사채(3년, AA+)"\n2025-01,2.6', /머리글/],
  ['rates', '상품,적용월,공시이율\n유배당 하나머니플랜보험,2026-01,3.4', /가운데 하나/],
  ['rates', '상품,적용월,공시이율\n하나생명 (유)하나머니플랜보험,2026-01,3.4', /가운데 하나/],
  ['rates', '상품,적용월,공시이율,상태\n하나머니플랜보험,2026-01,3.4,취소', /취소/],
])('%s: %j is refused', async (kind, file, cause) => {
  expect(causes(await upload(kind, file))).toMatch(cause);
});

test('a preview names the series and rows that it passes over', async () => {
  const { reading } = await upload('yields', '연월,국고채(3년),콜금리\n2025-01,2.6,3');
  expect(reading.columns.map(({ header, field }: Json) => [header, field])).toEqual([
    ['연월', 'month'],
    ['국고채(3년)', 'KTB_3Y'],
    ['콜금리', null],
  ]);
  expect(passedOver(await upload('index', sample('13e-all-indexes.csv')))).toEqual([2, 4]);
});

test('a choice for a file that names no series is not remembered', async () => {
  const file = '변환,원자료\n2020/01,1.4';
  const columns = [
    { header: '변환', field: 'month' },
    { header: '원자료', field: 'KTB_5Y' },
  ];
  expect(await upload('yields', file, { columns, preview: false })).toMatchObject({
    violations: [],
    added: 1,
  });
  expect(causes(await upload('yields', file))).toContain('어느 항목의 값인지');
});

test('an implausible close is stored only on purpose, and the audit trail says so', async () => {
  const name = '05a-composite-next-days.csv';
  expect(await upload('index', sample(name), { preview: false, correctionReason: '정정' })).toMatchObject({
    violations: [{}],
    implausible: 1,
  });
  expect((await upload('index', sample(name), { acceptImplausible: true })).violations).toEqual([]);
  expect(
    (await command(server, 'import', 'index', samplePath(name), '--accept-implausible')).stdout,
  ).toContain('2 new');
  const { auditEntries } = await server.admin.query('{ auditEntries(first: 1) { nodes { detail } } }');
  expect(JSON.parse(auditEntries.nodes[0].detail).acceptedImplausible).toEqual([
    expect.stringContaining('2,980'),
  ]);
});
