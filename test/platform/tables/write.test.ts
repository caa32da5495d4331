import { read, utils } from '@e965/xlsx';
import JSZip from 'jszip';
import {
  decimalCell,
  type ExportColumn,
  readTable,
  required,
  textCell,
  writeTable,
} from '../../../server/platform/tables';
import { stopParser } from '../../../server/platform/tables/parser';

afterAll(stopParser);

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
  expect(utils.sheet_to_json(read(content).Sheets['자료'], { header: 1 })[1]).toEqual([
    '=1+1',
    -1500,
    0.9622,
  ]);
});

test('xlsx stays well-formed whatever a name holds', async () => {
  const { content } = await writeTable('xlsx', COLUMNS, [
    { name: '가\uffff\u0001\ud800<&_x0041_😀', amount: '1' },
  ]);
  const xml = await (await JSZip.loadAsync(content)).file('xl/worksheets/sheet1.xml')?.async('string');
  expect(xml).toContain('>가\ufffd\ufffd\ufffd&#60;&#38;_x005F_x0041_😀<');
});

test.each(['csv', 'xlsx'] as const)('an exported %s reads back the same', async (format) => {
  const { content } = await writeTable(format, COLUMNS, ROWS);
  const columns = { name: required('이름', [], textCell), amount: required('금액', [], decimalCell) };
  expect((await readTable(content, columns)).map(({ values }) => values)).toEqual(ROWS);
});
