import JSZip from 'jszip';
import { percentCell, readTable, required } from '../../../server/platform/tables';
import { CLOSES, xlsxOf } from './support';

const DAY = new Date('2024-01-02T00:00:00Z');
const HEADER = ['일자', '종가'];

async function read(file: Buffer) {
  return (await readTable(file, CLOSES)).map(({ row, values }) => [row, values.date, values.close]);
}

async function rewritten(file: Buffer, part: string, change: (xml: string) => string) {
  const zip = await JSZip.loadAsync(file);
  zip.file(part, change((await zip.file(part)?.async('string')) ?? ''));
  return zip.generateAsync({ type: 'nodebuffer', compression: 'DEFLATE' });
}

test('reads dates, day numbers, rich text and the results of formulas', async () => {
  const file = await xlsxOf([
    ['가상 지수'],
    [],
    [{ richText: [{ text: '일' }, { text: '자' }] }, '종가'],
    [DAY, 0.1 + 0.2],
    [45294, { formula: 'B4*2', result: 0.6 }],
    [20240104, '1,000.5'],
  ]);
  expect(await read(file)).toEqual([
    [4, '2024-01-02', '0.3'],
    [5, '2024-01-03', '0.6'],
    [6, '2024-01-04', '1000.5'],
  ]);
});

test.each(['1', 'true'])('follows date1904="%s"', async (flag) => {
  const mac = await xlsxOf([HEADER, [DAY, 1], [43832, 2]], (_sheet, workbook) => {
    workbook.properties.date1904 = true;
  });
  const file = await rewritten(mac, 'xl/workbook.xml', (xml) => xml.replace('1904="1"', `1904="${flag}"`));
  expect((await read(file)).map(([, date]) => date)).toEqual(['2024-01-02', '2024-01-03']);
});

test('a percent format scales the number, and a quoted percent sign does not', async () => {
  const file = await xlsxOf([['이율'], [0.0235], [2.35]], (sheet) => {
    sheet.getCell('A2').numFmt = '0.00%';
    sheet.getCell('A3').numFmt = '0.00"%"';
  });
  const rows = await readTable(file, { rate: required('이율', [], percentCell) });
  expect(rows.map(({ values }) => values.rate)).toEqual(['0.0235', '0.0235']);
});

test('reads tags that carry a namespace prefix', async () => {
  const file = await rewritten(await xlsxOf([HEADER, [DAY, 1]]), 'xl/worksheets/sheet1.xml', (xml) =>
    xml.replace(/<(\/?)(?=[a-z])/g, '<$1x:').replace('xmlns=', 'xmlns:x='),
  );
  expect(await read(file)).toEqual([[2, '2024-01-02', '1']]);
});

test('refuses errors and formulas that were never calculated', async () => {
  const file = await xlsxOf([HEADER, [DAY, { error: '#REF!' }], [DAY, { formula: 'B2' }]]);
  await expect(read(file)).rejects.toThrow(/2행: 종가 '#REF!'.*\n3행: 종가 '#계산되지 않은 수식'/);
});

test('finds the table on a later sheet, and refuses two of them', async () => {
  const table = [HEADER, [DAY, 1]];
  const withSecond = (first: typeof table) =>
    xlsxOf(first, (_sheet, workbook) => workbook.addWorksheet('둘째').addRows(table));
  expect(await read(await withSecond([['안내']]))).toHaveLength(1);
  await expect(read(await withSecond(table))).rejects.toThrow('시트가 여럿(자료, 둘째)');
});

test('refuses a workbook that is cut short or unpacks too large', async () => {
  const file = await xlsxOf([HEADER, [DAY, 1]]);
  await expect(read(file.subarray(0, 500))).rejects.toThrow('손상');
  const swollen = await rewritten(file, 'xl/sharedStrings.xml', (xml) => xml + ' '.repeat(31 * 1024 * 1024));
  await expect(read(swollen)).rejects.toThrow('30MB');
});
