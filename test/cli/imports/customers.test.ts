import { workbookOf, xlsxOf, xlsxWithRows } from '../../platform/tables/support';
import { fileInput } from '../../pricing/market/support';
import { type Json, useServer } from '../../support';
import { useScratchFiles } from '../../support/scratch-files';
import { causes, command, READING, sample, samplePath, TODAY } from './support';

const server = useServer({ today: TODAY });
const write = useScratchFiles();
const defaults = { product: '보너스주는저축', termYears: '10', paymentYears: '5', basePremium: '30만' };
const ARGUMENTS = '$file: FileInput!, $columns: [ColumnChoiceInput!], $defaults: BulkQuoteDefaultsInput';

async function start(content: string | Buffer, options = {}, client = server.agent) {
  const { startBulkQuote } = await client.query(
    `mutation (${ARGUMENTS}) {
      startBulkQuote(file: $file, columns: $columns, defaults: $defaults) {
        violations { message } ${READING}
        bulkQuote { rows { nodes { name violations { message } terms { birthDate sex product plan basePremium } } } }
      }
    }`,
    { file: fileInput(content), ...options },
  );
  return { ...startBulkQuote, rows: startBulkQuote.bulkQuote?.rows.nodes };
}

/** Each row as its insured, or as why it cannot be read. */
async function insureds(content: string | Buffer, options = {}) {
  const list = await start(content, options);
  const describe = (row: Json) =>
    row.terms ? `${row.name} ${row.terms.birthDate} ${row.terms.sex}` : causes(row);
  return list.rows?.map(describe) ?? [causes(list)];
}

const refused = expect.stringContaining;

test.each([
  ['03a-lost-zero.csv', ['가상일 1988-07-12 MALE', refused('앞자리 0')]],
  ['04a-birthday-beats-rrn.csv', [refused('음력'), refused('성별이 주민등록번호')]],
  ['04c-rrn-ignored-for-sex.csv', ['가상일 1975-05-30 MALE']],
  ['16a-header-hints.csv', ['가상일 1995-05-02 FEMALE']],
  ['16c-born-2000s.csv', ['가상일 2002-03-15 MALE']],
  ['16e-split-name.csv', ['가상일 1986-03-10 MALE']],
  ['17a-no-cell-references.xlsx', ['가상일 1986-03-10 MALE']],
])('%s gives its insureds, by upload and by command', async (name, expected) => {
  expect(await insureds(sample(name))).toEqual(expected);
  const lines = (await command(server, 'quote', samplePath(name))).stdout.trim().split('\r\n').slice(1);
  const printed = lines.map((line) => {
    const [, who, status, birthDate, sex] = line.split(',');
    return status === '설계 완료' ? `${who} ${birthDate} ${sex === '남' ? 'MALE' : 'FEMALE'}` : line;
  });
  expect(printed).toEqual(expected);
});

const inline = (...runs: string[]) =>
  `<c t="inlineStr"><is>${runs.map((run) => `<r><t>${run}</t></r>`).join('')}</is></c>`;

test.each<[string, string | Buffer | Promise<Buffer>]>([
  [
    'a zero in the display format',
    xlsxOf([
      ['이름', '생년월일', '성별'],
      ['가상이', { t: 'n', v: 30415, z: '000000' }, '여'],
    ]),
  ],
  [
    'the same in BIFF',
    workbookOf('biff8', [
      ['이름', '주민번호'],
      ['가상이', { t: 'n', v: 304154000000, z: '000000-0000000' }],
    ]),
  ],
  [
    'a 주민번호 as a number',
    xlsxOf([
      ['이름', '주민번호'],
      ['가상이', 304154000000],
    ]),
  ],
  ['a 주민번호 in two columns', '이름,주민번호 앞자리,주민번호 뒷자리\n가상이,30415,4000000'],
  ['one header over both halves', '주민등록번호,,이름\n030415,4******,가상이'],
  [
    "a 계약자's number",
    '계약자,주민등록번호,피보험자,피보험자 생년월일,성별\n가상일,700101-1******,가상이,2003-04-15,여',
  ],
  [
    'a number for each person',
    '계약자명,주민번호,피보험자명,주민번호\n가상일,700101-1******,가상이,030415-4******',
  ],
  ['a masked 주민번호', '이름,생년월일,주민번호,성별\n가상이,2003-04-15,030415-*******,여'],
  ['no 주민번호 collected', '이름,생년월일,주민번호,성별\n가상이,2003-04-15,미수집,여'],
  [
    'a serial number and a line of business',
    '구분,이름,생년월일,성별,보험종목,상품,보험종류\n1,가상이,2003-04-15,여,저축,bonus-savings,거치형',
  ],
  ['hints and a split name', '성,이름,생년월일 (YYMMDD),성별(M/F),양/음\n가,상이,030415,F,양'],
  [
    'rich text',
    xlsxWithRows(
      ['이름', '생일', '성별'],
      `<row>${inline('가', '상이')}${inline('2003-', '04-15')}${inline('여')}</row>`,
    ),
  ],
])('a list with %s is read', async (_form, file) => {
  expect(await insureds(await file, { defaults })).toEqual(['가상이 2003-04-15 FEMALE']);
});

test.each([
  ['생년월일,성별\n11231,남', '앞자리 0'],
  ['생년월일,생일,성별\n1980-01-01,1980-02-01,남', '생년월일이 열마다 다릅니다'],
  ['생년월일,주민번호\n1980-01-01,810101-1******', '생년월일이 열마다 다릅니다'],
  ['생년월일,성별,음력여부\n1980-01-01,남,Y', '음력'],
  ['계약자,주민번호,피보험자\n가상일,700101-1******,가상이', '생년월일 열이 없습니다'],
  ['생년월일,성별,주민번호\n1980-01-01,남,810101-*******', '생년월일이 열마다 다릅니다'],
  ['생년월일,성별,주기\n1980-01-01,남,연납', '월납과 일시납만'],
  ['생년월일,성별,납입주기\n1980-01-01,남,연납', '월납과 일시납만'],
  ['생년월일,성별,보험종류,납입방법\n1980-01-01,남,적립형,일시납', '납입주기가 보험종류'],
  ['생년월일,성별,상품\n1980-01-01,남,유배당 하나머니플랜보험', '상품을 알 수 없습니다'],
  ['생년월일,성별,상품\n1980-01-01,남,배당 하나머니플랜보험', '상품을 알 수 없습니다'],
])('%j is refused', async (file, cause) => {
  expect(await insureds(file, { defaults })).toEqual([refused(cause)]);
});

test("default terms fill what a row leaves out, and never another product's row", async () => {
  const file = '생년월일,성별,상품,보험료\n1980-01-01,남,,\n1980-01-01,남,,50만\n1980-01-01,남,파워덱스,';
  const { rows } = await start(file, { defaults });
  expect(rows.map(({ terms }: Json) => [terms.product, terms.basePremium])).toEqual([
    ['bonus-savings', '300000'],
    ['bonus-savings', '500000'],
    ['powerdex-plus', null],
  ]);
  expect(causes(await start(file, { defaults: { basePremium: '많이' } }))).toContain(
    '기본 조건의 기본보험료',
  );
});

test('the command takes terms and columns from flags', async () => {
  const file = write('list.csv', '이름,태어난날,성별,전화\n가상일,1986-03-10,남,없음');
  const flags = [
    '--product',
    'bonus-savings',
    '--term-years',
    '10',
    '--payment-years',
    '5',
    '--base-premium',
    '30만',
  ];
  const args = ['quote', file, ...flags, '--column', '태어난날=생년월일'];
  expect((await command(server, ...args)).stdout).toMatch(/가상일,설계 완료,1986-03-10.*,300000,/);
  expect(await command(server, ...args, '--preview')).toMatchObject({
    stdout: 'Preview, nothing quoted: 1 read, 0 unreadable.\n',
    stderr: expect.stringContaining(
      'Columns used: 이름 → 이름, 태어난날 → 생년월일 (chosen), 성별 → 성별\nColumns passed over: 전화\n',
    ),
  });
});

test("one agent's columns are remembered for that agent alone", async () => {
  const file = '출생,성별\n1986-03-10,남';
  await start(file, { defaults, columns: [{ header: '출생', field: 'birth' }] });
  expect((await start(file, { defaults })).rows).toHaveLength(1);
  expect((await start(file, { defaults }, server.otherAgent)).reading.incomplete).toBe(true);
});
