import iconv from 'iconv-lite';
import { xlsxOf } from '../../platform/tables/support';
import { useServer } from '../../support';
import { upload } from './support';

const server = useServer();
const importYields = (content: string | Buffer) => upload(server.admin, 'importMarketYields', content);

async function stored(year: number) {
  const { marketYields } = await server.admin.query(`{ marketYields(year: ${year}) { month series rate } }`);
  return marketYields.map((entry) => Object.values(entry).join(' '));
}

// Every yield in this file is made up.
beforeAll(() => importYields('month,ktb_3y_pct,corp_3y_pct,cd_91d_pct\n2024-01,3.10,4.205,\n2024-02,3.2,,'));

test('a blank is no value', async () => {
  expect(await stored(2024)).toEqual([
    '2024-01 CORPORATE_3Y 0.04205',
    '2024-01 KTB_3Y 0.031',
    '2024-02 KTB_3Y 0.032',
  ]);
});

const ACROSS = [
  ['통계표', '계정항목', '단위', '변환', '2024/01', '2024/02'],
  ['시장금리', '국고채(3년)', '연%', '원자료', 3.1, 3.2],
  ['시장금리', '회사채(3년, BBB-)', '연%', '원자료', 10.1, 10.2],
  ['시장금리', '회사채(3년, AA-)', '연%', '원자료', 4.205, '-'],
];

test.each([
  [
    'a units row and a vague extra column',
    async () => '구분,연월,국고채(3년),회사채(3년)\n,,%,%\n월평균,202401,3.1,4.205\n월평균,202402,3.2,',
  ],
  [
    'months across, in CP949',
    async () => iconv.encode(ACROSS.map((row) => `"${row.join('","')}"`).join('\r\n'), 'cp949'),
  ],
  [
    'months across, in xlsx under a title',
    async () => xlsxOf([['시장금리(월)'], [], ...ACROSS, [], ['출처: 가상']]),
  ],
  [
    'months down',
    async () =>
      '통계표\t시장금리\t시장금리\n계정항목\t국고채(3년)\t회사채(3년, AA-)\n단위\t연%\t연%\n변환\t원자료\t원자료\n2024/02\t3.2\t\n2024/01\t3.1\t4.205',
  ],
  [
    'a row for each value',
    async () =>
      'ITEM_NAME1;TIME;DATA_VALUE\n국고채(3년);202401;3.1\n국고채(3년);202402;3.2\n회사채(3년, AA-);202401;4.205\n콜금리;202401;3.5',
  ],
  ['percent signs', async () => '기준월,국고채 3년,회사채 3년\n2024년 1월,3.1%,4.205%\n2024년 2월,3.20%,'],
])('%s reads as the clean file does', async (_form, file) => {
  expect(await importYields(await file())).toMatchObject({
    violations: [],
    added: 0,
    changed: 0,
    unchanged: 3,
  });
});

test.each([
  ['연월,국고채(3년)\n2023-01,3.1\n2023-02,310', '3행: 국고채(3년)'],
  ['연월,국고채(3년)\n2023-01,0.031', '백분율인지 소수인지'],
  ['연월,국고채(3년)\n2023-01-02,3.1', '일별 자료'],
  ['연월,콜금리\n2023-01,3.1', '머리글'],
  ['연월,국고채(3년)\n2023-01,3.1\n2024-01,3.3', '저장된 값(3.1%)'],
])('refuses %j whole', async (file, cause) => {
  expect((await importYields(file)).violations[0].message).toContain(cause);
  expect(await stored(2023)).toEqual([]);
});

test('a yield entered by hand replaces another only with a reason', async () => {
  async function enter(rate: string, more = {}) {
    const { enterMarketYield } = await server.admin.query(
      'mutation ($input: EnterMarketYieldInput!) { enterMarketYield(input: $input) { violations { code } } }',
      { input: { series: 'MSB_1Y', month: '2022-05', rate, ...more } },
    );
    return enterMarketYield.violations.map(({ code }) => code);
  }
  expect(await enter('0.02', { month: '2022-13' })).toEqual(['INVALID_INPUT']);
  expect(await enter('2')).toEqual(['RATE_BOUNDS']);
  expect(await enter('0.02')).toEqual([]);
  expect(await enter('0.021')).toEqual(['REASON_REQUIRED']);
  expect(await enter('0.021', { correctionReason: '오타' })).toEqual([]);
  expect(await stored(2022)).toEqual(['2022-05 MSB_1Y 0.021']);
  expect(await server.admin.query('{ marketYieldYears }')).toEqual({ marketYieldYears: [2024, 2022] });
});
