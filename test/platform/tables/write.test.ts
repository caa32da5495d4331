import ExcelJS from 'exceljs';
import {
  decimalCell,
  type ExportColumn,
  readTable,
  required,
  textCell,
  writeTable,
} from '../../../server/platform/tables';

const ROWS = ['=1+1', '+82', '-홍', '@kim', '김, "철수"'].map((name) => ({ name, amount: '-1500' }));
const COLUMNS: ExportColumn<(typeof ROWS)[number]>[] = [
  { header: '이름', value: ({ name }) => name },
  { header: '금액', kind: 'number', value: ({ amount }) => amount },
  { header: '환급률', kind: 'percent', value: () => '0.9622' },
];

test('CSV has a mark, guards text and leaves negative numbers alone', async () => {
  const { content } = await writeTable('csv', COLUMNS, ROWS);
  expect(content.toString().split('\r\n').slice(0, 5)).toEqual([
    '\ufeff이름,금액,환급률',
    "'=1+1,-1500,96.22%",
    "'+82,-1500,96.22%",
    "'-홍,-1500,96.22%",
    "'@kim,-1500,96.22%",
  ]);
});

test('xlsx holds text as text and numbers as numbers', async () => {
  const { content } = await writeTable('xlsx', COLUMNS, ROWS);
  const workbook = await new ExcelJS.Workbook().xlsx.load(new Uint8Array(content).buffer);
  expect(workbook.worksheets[0]?.getRow(2).values).toEqual([undefined, '=1+1', -1500, 0.9622]);
});

test.each(['csv', 'xlsx'] as const)('an exported %s reads back the same', async (format) => {
  const { content } = await writeTable(format, COLUMNS, ROWS);
  const columns = { name: required('이름', [], textCell), amount: required('금액', [], decimalCell) };
  expect((await readTable(content, columns)).map(({ values }) => values)).toEqual(ROWS);
});
