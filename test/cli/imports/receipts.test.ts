import iconv from 'iconv-lite';
import { workbookOf, xlsxOf, xlsxWithRows } from '../../platform/tables/support';
import { fileInput } from '../../pricing/market/support';
import { issue, MONTHLY, valuation } from '../../servicing/ledger/support';
import { type Json, useServer } from '../../support';
import { useScratchFiles } from '../../support/scratch-files';
import { causes, command, passedOver, READING, sample, samplePath, TODAY } from './support';

const server = useServer({ today: '2026-09-20' });
const write = useScratchFiles();
const HEADER = ['증권번호', '입금일', '금액'];
const FIRST = 'C2026-000001,2026-10-10,300000';
const SECOND = 'C2026-000002,2026-10-15,1200000';
let contracts: Json[];

beforeAll(async () => {
  contracts = [
    await issue(server, MONTHLY, '2026-09-10'),
    await issue(server, { ...MONTHLY, basePremium: '1200000' }, '2026-09-15'),
  ];
  server.setToday(TODAY);
});

async function upload(content: string | Buffer, options = {}) {
  const { importReceipts } = await server.admin.query(
    `mutation ($input: ImportReceiptsInput!) {
      importReceipts(input: $input) { violations { message } matched lines { contractNumber date amount } ${READING} }
    }`,
    { input: { file: fileInput(content), preview: true, ...options } },
  );
  return importReceipts;
}

function expectFirstAlone(report: Json, rowsPassedOver: number[]) {
  expect(causes(report)).toBe('');
  expect(report.lines.map((line: Json) => Object.values(line).join())).toEqual([FIRST]);
  expect(passedOver(report)).toEqual(rowsPassedOver);
}

test.each([
  ['01a-cms-failed-debit.csv', [3]],
  ['01b-bank-withdrawal-row.csv', [3]],
  ['02a-filtered-rows.xlsx', [3]],
  ['10a-filled-down-formulas.xlsx', []],
  ['11a-shinhan-layout.csv', []],
  ['11c-fee-row-and-total.csv', [3, 4]],
  ['11d-number-in-memo.csv', []],
  ['12b-biff.xls', []],
])('%s is one payment, by upload and by command', async (name, rows) => {
  expectFirstAlone(await upload(sample(name)), rows);
  const { stdout, stderr } = await command(server, 'import', 'receipts', samplePath(name), '--preview');
  expect(stdout).toContain('1 new (300,000 won)');
  expect(stderr).toMatch(/^Columns used: .*→ 입금일.*\nColumns passed over: /m);
  expect([...stderr.matchAll(/^Row (\d+) passed over/gm)].map(([, row]) => Number(row))).toEqual(rows);
});

test('a stray quote mark is refused at its row', async () => {
  const name = '08a-ditto-receipts.csv';
  expect(causes(await upload(sample(name)))).toMatch(/^2행: 따옴표/);
  expect((await command(server, 'import', 'receipts', samplePath(name))).refusal).toContain('2행: 따옴표');
});

const withColumn = (title: string, first: string, second: string) =>
  `${HEADER},${title}\n${FIRST},${first}\n${SECOND},${second}`;

test.each<[string, string | Buffer | Promise<Buffer>, number[]]>([
  ['a cancellation', withColumn('거래구분', '입금', '입금취소'), [3]],
  ['a cancellation in the memo', withColumn('적요', '타행이체', '입금 취소'), [3]],
  ['a CMS result', withColumn('처리상태', '출금성공', '출금실패'), [3]],
  ['a result code', withColumn('결과코드', '0000', '0021'), [3]],
  ['a flag', withColumn('취소여부', 'N', 'Y'), [3]],
  ['a cause of failure', withColumn('불능사유', '', '잔액부족'), [3]],
  ['a result in a sentence', withColumn('결과내용', '정상 처리되었습니다.', '잔액부족(0021)'), [3]],
  ['a cause under another name', withColumn('실패원인', '', '한도초과'), [3]],
  ['a cancelled direct debit', withColumn('결제구분', 'CMS출금', '취소'), [3]],
  ['an unpaid flag', withColumn('결제여부', 'Y', 'N'), [3]],
  ['a numbered 구분', withColumn('구분1', '정기', '출금'), [3]],
  ['interest under 구분', `${HEADER},구분\n${FIRST},타행송금\n,2026-10-17,31,예금이자`, [3]],
  ["the contract's state", `${HEADER},계약상태,납입구분\n${FIRST},유지,2회차분`, []],
  ['an agreed day beside the date', `증권번호,거래일,금액,이체일\n${FIRST},10`, []],
  [
    'a header in two tiers',
    '<table><tr><th rowspan=2>거래일자<th colspan=2>거래금액<th rowspan=2>내용<tr><th>출금<th>입금<tr><td>2026-10-10<td>0<td>300,000<td>C2026-000001<tr><td>2026-10-15<td>1,200,000<td>0<td>C2026-000002</table>',
    [4],
  ],
  ['a negative amount', `${HEADER}\n${FIRST}\n,2026-10-11,-500`, [3]],
  ['a deposit taken back that day', `${withColumn('구분', '입금', '입금')}\n${SECOND},입금취소`, [3, 4]],
  ['a memo of two lines', `${HEADER},메모\n${FIRST},"10월분, 가상일\n확인함"`, []],
  [
    "a bank's own words",
    'No.,거래일시,기재내용,찾으신금액,맡기신금액\n1,2026.10.10 09:00,가상일c2026000001,,"300,000"\n2,2026.10.11 09:00,예금이자,,12\n3,2026.10.12 09:00,카드,"9,000",\n합계(3건),,,"9,000","300,012"',
    [3, 4, 5],
  ],
  [
    'a hidden row of Excel 2003',
    workbookOf(
      'xlml',
      [HEADER, FIRST.split(','), SECOND.split(',')],
      (sheet) => (sheet['!rows'] = [{}, {}, { hidden: true }]),
    ),
    [3],
  ],
  [
    'formulas that give blanks',
    xlsxWithRows(
      HEADER,
      `<row>${FIRST.split(',')
        .map((text) => `<c t="str"><f>A9</f><v>${text}</v></c>`)
        .join('')}<c t="str"><f t="shared"/><v/></c></row><row><c t="str"><f>""</f><v/></c></row>`,
    ),
    [],
  ],
  [
    'a web page with a table above',
    iconv.encode(
      '<meta charset="euc-kr"><table><tr><td colspan=3>거래내역</table><TABLE><TR><TH>거래<br>일자<TH>입금액(원)<TH>메모<TR><TD>2026.10.10<TD><b>300,000</b>&nbsp;<TD>C2026-000001</TABLE>',
      'cp949',
    ),
    [],
  ],
])('a file with %s is one payment', async (_kind, file, rows) => {
  expectFirstAlone(await upload(await file), rows);
});

test.each<[string | Buffer, RegExp]>([
  [withColumn('구분', '입금', '2'), /^3행: .*돈이 들어온 행인지/],
  [withColumn('결과', '정상', ''), /^3행: .*돈이 들어온 행인지/],
  [withColumn('비고', '미납분 입금', '잔액부족'), /^3행: .*돈이 들어온 행인지/],
  [withColumn('적요', '입금', '출금'), /^3행: .*돈이 들어온 행인지/],
  [
    '<table><tr><th rowspan=2>거래일자<th colspan=2>금액<th rowspan=2>내용<tr><th>차변<th>대변<tr><td>2026-10-10<td>300,000<td>0<td>C2026-000001</table>',
    /^2행: 머리글에 금액 열이 없습니다/,
  ],
  [withColumn('적요', '"', '"'), /^2행: 따옴표/],
  [withColumn('메모', '', 'C2026-000001'), /^3행: 증권번호가 둘/],
  ['거래일,입금액,메모\n2026-10-10,300000,가상일', /^2행: 증권번호가 없습니다/],
  [
    xlsxOf(
      [HEADER, FIRST.split(','), ['C2026-000002', '2026-10-15']],
      (sheet) => (sheet['!merges'] = [{ s: { r: 1, c: 2 }, e: { r: 2, c: 2 } }]),
    ),
    /^3행: 금액 .*병합/,
  ],
])('what leaves doubt about money is refused (%#)', async (file, cause) => {
  expect(causes(await upload(file))).toMatch(cause);
});

test('columns that the user names are remembered once a file is posted, and can be forgotten', async () => {
  const file = `가상은행\n관리No,받은날,받은돈,결과\n${FIRST},정상\n${SECOND},실패`;
  const columns = [
    { header: '관리No', field: 'contractNumber' },
    { header: '받은날', field: 'date' },
    { header: '받은돈', field: 'amount' },
  ];
  expectFirstAlone(await upload(file, { columns }), [4]);
  expect((await upload(file)).reading).toMatchObject({
    incomplete: true,
    columns: [...columns.map(({ header }) => ({ header, field: null })), { field: 'result' }],
  });
  expect(causes(await upload(file, { columns: [{ header: '없는열', field: 'date' }] }))).toContain('없는열');

  const flags = ['관리No=증권번호', '받은날=입금일', '받은돈=amount'].flatMap((choice) => [
    '--column',
    choice,
  ]);
  expect((await command(server, 'import', 'receipts', write('bank.csv', file), ...flags)).stdout).toContain(
    'Posted: 1 new',
  );
  const paid = await Promise.all(
    contracts.map((contract) => valuation(server.admin, contract, undefined, 'paidMonths')),
  );
  expect(paid).toEqual([{ paidMonths: 2 }, { paidMonths: 1 }]);

  expect(await upload(`관리No,받은날,받은돈,결과\n${SECOND},정상`)).toMatchObject({
    violations: [],
    matched: 1,
  });

  const known = `${HEADER},비고\n${FIRST},`;
  const memoOf = async () => (await upload(known)).reading.columns[3].field;
  await upload(known, { preview: false, columns: [{ header: '비고' }] });
  expect(await memoOf()).toBeNull();
  await upload(known, { preview: false, columns: [] });
  expect(await memoOf()).toBe('memo');
});
