import { remarksSection, tableSection } from '../../../server/platform/pdf/blocks';
import { Sheet } from '../../../server/platform/pdf/sheet';
import { layoutFaults, readPdf } from '../../support/read-pdf';

async function pagesOf(draw: (sheet: Sheet) => void) {
  const sheet = new Sheet('시험');
  draw(sheet);
  return readPdf(await sheet.finish('바닥글'));
}

test('a long table keeps each row whole, and repeats its header on numbered A4 pages', async () => {
  const rows = Array.from({ length: 40 }, (_, n) => ({ cells: [`처음${n}\n가운데\n끝${n}`, `${n},000`] }));
  const columns = [
    { title: '내용', width: 1 },
    { title: '금액', width: 1, group: '예시' },
  ];
  const pages = await pagesOf((sheet) => tableSection(sheet, '표', { columns, rows }));

  expect(pages).toHaveLength(3);
  pages.forEach((page, index) => {
    expect([page.width, page.height]).toEqual([595.28, 841.89]);
    expect(page.lines).toEqual(expect.arrayContaining(['예시', '내용', '금액', `바닥글 ${index + 1} / 3`]));
    expect(page.text.match(/(?<=처음)\d+/g)).toEqual(page.text.match(/(?<=끝)\d+/g));
    expect(layoutFaults(page)).toEqual([]);
  });
  expect(pages.flatMap((page) => page.text.match(/처음/g))).toHaveLength(40);
});

test('a heading is never left at the foot of a page without its table', async () => {
  const pages = await pagesOf((sheet) => {
    sheet.gap(705);
    remarksSection(sheet, '유의사항', [['세금', '내용']]);
  });
  expect(pages[1]?.lines.slice(0, 2)).toEqual(['유의사항', '세금 내용']);
});

test('Korean wraps between words, and a word wider than the line loses no letter', async () => {
  const name = '南宮非龜똠'.repeat(30);
  const [page] = await pagesOf((sheet) => {
    sheet.paragraph('해약환급금이 '.repeat(20));
    sheet.paragraph(name);
  });
  expect(page?.text.match(/해약환급금이/g)).toHaveLength(20);
  expect(page?.lines.join('')).toContain(name);
  expect(page && layoutFaults(page)).toEqual([]);
});

test('a figure too wide for its column shrinks and stays on one line', async () => {
  const columns = [{ width: 1, align: 'right' as const }, { width: 9 }];
  const rows = [{ cells: ['123,456,789,012원', '옆 칸'] }];
  const [page] = await pagesOf((sheet) => tableSection(sheet, '표', { columns, rows }));
  expect(page?.lines).toContain('123,456,789,012원 옆 칸');
  expect(page && layoutFaults(page)).toEqual([]);
});

test('a character that the font lacks prints as its code point, and the footer says so', async () => {
  const [lacking] = await pagesOf((sheet) => sheet.paragraph('张𠀀수'));
  const [whole] = await pagesOf((sheet) => sheet.paragraph('張非수'.normalize('NFD')));
  expect(lacking?.lines[0]).toBe('[U+5F20][U+20000]수');
  expect(lacking?.text).toContain('글꼴에 없는 글자');
  expect(whole?.lines).toEqual(['張非수', '바닥글 1 / 1']);
});
