import { utils } from '@e965/xlsx';
import { percentCell, readTable, required } from '../../../server/platform/tables';
import { stopParser } from '../../../server/platform/tables/parser';
import { CLOSES, rewritten, workbookOf, xlsxOf, xlsxWithRows } from './support';

afterAll(stopParser);

const DAY = new Date('2024-01-02T00:00:00Z');
const HEADER = ['일자', '종가'];

async function read(file: Buffer) {
  return (await readTable(file, CLOSES)).map(({ row, values }) => [row, values.date, values.close]);
}

test.each(['xlsx', 'biff8', 'xlml'] as const)(
  '%s gives dates, day numbers and the results of formulas',
  async (type) => {
    const file = workbookOf(type, [
      ['가상 지수'],
      [],
      HEADER,
      [DAY, 0.1 + 0.2],
      [45294, { t: 'n', f: 'B4*2', v: 0.6 }],
      [20240104, '1,000.5'],
    ]);
    expect(await read(file)).toEqual([
      [4, '2024-01-02', '0.3'],
      [5, '2024-01-03', '0.6'],
      [6, '2024-01-04', '1000.5'],
    ]);
  },
);

test.each(['1', 'true'])('follows date1904="%s"', async (flag) => {
  const mac = xlsxOf([HEADER, [{ t: 'n', v: 43831, z: 'yyyy-mm-dd' }, 1], [43832, 2]]);
  const file = await rewritten(mac, 'xl/workbook.xml', (xml) =>
    xml.replace('<workbookPr', `$& date1904="${flag}"`),
  );
  expect((await read(file)).map(([, date]) => date)).toEqual(['2024-01-02', '2024-01-03']);
});

test.each(['xlsx', 'biff8'] as const)(
  'in %s a percent format scales the number, and a quoted sign does not',
  async (type) => {
    const file = workbookOf(type, [
      ['이율'],
      [{ t: 'n', v: 0.0235, z: '0.00%' }],
      [{ t: 'n', v: 2.35, z: '0.00"%"' }],
    ]);
    const rows = await readTable(file, { rate: required('이율', [], percentCell) });
    expect(rows.map(({ values }) => values.rate)).toEqual(['0.0235', '0.0235']);
  },
);

test('reads tags that carry a namespace prefix', async () => {
  const file = await rewritten(xlsxOf([HEADER, [DAY, 1]]), 'xl/worksheets/sheet1.xml', (xml) =>
    xml.replace(/<(\/?)(?=[a-z])/g, '<$1x:').replace('xmlns=', 'xmlns:x='),
  );
  expect(await read(file)).toEqual([[2, '2024-01-02', '1']]);
});

test('refuses errors and formulas that were never calculated', async () => {
  const file = await xlsxWithRows(
    HEADER,
    '<row><c><v>45293</v></c><c t="e"><v>#REF!</v></c></row><row><c><v>45294</v></c><c><f>B2</f><v/></c></row>',
  );
  await expect(read(file)).rejects.toThrow(/2행: 종가 '#REF!'.*\n3행: 종가 '#계산되지 않은 수식'/);
});

test('finds the table on a later sheet, and refuses two of them', async () => {
  const table = [HEADER, [45293, 1]];
  const withSecond = (first: typeof table) =>
    xlsxOf(first, (_sheet, workbook) => utils.book_append_sheet(workbook, utils.aoa_to_sheet(table), '둘째'));
  expect(await read(withSecond([['안내']]))).toHaveLength(1);
  await expect(read(withSecond(table))).rejects.toThrow('시트가 여럿(자료, 둘째)');
});

describe('a file that is costly to read', () => {
  const ROW = '<row><c><v>45293</v></c><c><v>1</v></c></row>';
  const ONE_CLOSE = [[2, '2024-01-02', '1']];

  test('is read despite formatted empty rows, beyond the limit on rows', async () => {
    const empty = '<row ht="20" customHeight="1"><c s="0"/></row>'.repeat(110_000);
    expect(await read(await xlsxWithRows(HEADER, ROW + empty))).toEqual(ONE_CLOSE);
    expect(await read(Buffer.from(`일자,종가\n45293,1\n${',,,\r\n'.repeat(1_000_000)}`))).toEqual(ONE_CLOSE);
  });

  test('is read whatever the number of its sheet', async () => {
    const file = await rewritten(await xlsxWithRows(HEADER, ROW), 'xl/workbook.xml', (xml) =>
      xml.replace('sheetId="1"', 'sheetId="2000000000"'),
    );
    expect(await read(file)).toEqual(ONE_CLOSE);
  });

  test.each([
    ['<row r="100001"><c><v>1</v></c></row>', '100,000행까지'],
    ['<row><c r="XFD2"><v>1</v></c></row>'.repeat(130), '표가 너무 큽니다'],
    [' '.repeat(2 * 1024 * 1024), '압축을 푼 크기'],
  ])('is refused at the limit (%#)', async (rows, cause) => {
    await expect(read(await xlsxWithRows(HEADER, rows))).rejects.toThrow(cause);
  });

  test('is refused when it is cut short', async () => {
    const file = await xlsxWithRows(HEADER, ROW + ROW);
    await expect(read(file.subarray(0, 500))).rejects.toThrow('손상');
    const cut = await rewritten(file, 'xl/worksheets/sheet1.xml', (xml) =>
      xml.slice(0, xml.lastIndexOf('<row')),
    );
    await expect(read(cut)).rejects.toThrow('손상');
  });

  test('waits its turn, unless too many wait', async () => {
    const outcomes = await Promise.allSettled(
      Array.from({ length: 9 }, () => read(Buffer.from('일자,종가\n45293,1'))),
    );
    expect(outcomes.slice(0, 8)).toEqual(Array(8).fill({ status: 'fulfilled', value: ONE_CLOSE }));
    expect(outcomes[8]).toMatchObject({ reason: { message: expect.stringContaining('잠시 뒤에') } });
  });
});
