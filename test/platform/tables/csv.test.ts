import iconv from 'iconv-lite';
import { readRows, readTable } from '../../../server/platform/tables';
import { stopParser } from '../../../server/platform/tables/parser';
import { CLOSES } from './support';

afterAll(stopParser);

const CLEAN = [
  { date: '2024-01-02', close: '1234.5' },
  { date: '2024-01-03', close: '999.25' },
];
const KOREAN = '일자,종가,비고\r\n2024/01/02,"1,234.50",똠\r\n2024/01/03,999.25,\r\n';

async function read(file: string | Buffer) {
  const rows = await readTable(Buffer.from(file), CLOSES, { across: true });
  return rows.map(({ values }) => values);
}

test.each([
  ['UTF-8', KOREAN],
  ['UTF-8 with a mark', `\ufeff${KOREAN}`],
  ['CP949', iconv.encode(KOREAN, 'cp949')],
  ['UTF-16LE', iconv.encode(KOREAN, 'utf16le', { addBOM: true })],
  ['UTF-16BE without a mark', iconv.encode(KOREAN, 'utf16be')],
  ['split Hangul', KOREAN.normalize('NFD')],
  ['tabs', 'Date\tClose\n20240102\t1,234.50\n20240103\t999.25'],
  ['semicolons', 'sep=;\ndate;close\n2024.1.2;1,234.5\n2024. 1. 3.;999.25'],
  ['decimal commas', 'date;close\n2024-01-02;1.234,5\n2024-01-03;999,25'],
  ['Excel day numbers', 'date,close\r45293,1234.5\r45294,999.25\r'],
  [
    'titles, extra columns and notes',
    '코스피 200\n조회기간: 2024, 1월\n\n번호,일 자,대비,종가(pt)\n1,2024-01-02,-1,1234.5\n,,,\n2,2024-01-03,2,999.25\n※ 가상 자료',
  ],
  ['ECOS down', '통계표,주가\n계정항목,KOSPI200\n단위,p\n변환,원자료\n2024/01/02,1234.5\n2024/01/03,999.25'],
  ['ECOS across', '통계표,계정항목,단위,변환,2024/01/02,2024/01/03\n주가,KOSPI200,p,원자료,"1,234.5",999.25'],
])('%s gives the clean result', async (_form, file) => {
  expect(await read(file)).toEqual(CLEAN);
});

test.each([
  ['', '빈 파일'],
  ['일자,종가\n', '1행: 머리글 아래에 자료가 없습니다'],
  ['제목\n일자,시가\n2024-01-02,1', '2행: 머리글에 종가 열이 없습니다'],
  ['2024-01-02,1', '머리글 행을 찾지 못했습니다'],
  ['일자,종가,close\n2024-01-02,1,2', '1행: 종가에 해당하는 항목이 둘'],
  ['일자,종가\n\n2024-02-30,1', "3행: 일자 '2024-02-30': 달력에 없는"],
  ['일자,종가\n2024-01-02,', '2행: 종가 값이 비어'],
  ['일자,종가\n2024-01-02,1,234.5', '2행: 칸이 머리글보다 많습니다'],
  ['일자,종가,비고\n2024-01-02,1,234.5,', '2행: 칸이 머리글보다 많습니다'],
  ['일자,종가\n2024-01-02,1\n2024-01-03,"2\n2024-01-04,3', '3행: 따옴표'],
  ['일자,종가\n2024-01-02,1\n2024-01-03;2', '3행: 일자'],
  ['계정항목,변환,2024/01/02\nKOSPI200,전기대비증감률,1.5', '2행: ' + "'전기대비증감률'"],
  ['계정항목,2024/01/02,2024/01/03\nKOSPI200,1,x', "2행: C열 종가 'x'"],
  ['일자,종가\n900101-1234567,1', "'900101-1******'"],
  ['date,close\n2024-01-02,1\0', 'CSV나 xlsx 파일이 아닙니다'],
  ['<html><frameset>', '웹 문서'],
  [Buffer.from('d0cf11e0a1b11ae1', 'hex'), '손상'],
  [Buffer.from('date,close\n2024-01-02,1\n\xff\xff', 'latin1'), '3행: 깨진 글자'],
])('refuses %j with the row and the cause', async (file, message) => {
  await expect(read(file)).rejects.toThrow(message);
});

test.each([
  ['columns', ',', '2행: 16,384열까지만'],
  ['rows', ',\n', '100,000행까지만'],
])('a value after millions of empty %s is refused at the limit', async (_what, empty, message) => {
  await expect(read(`일자,종가\n${empty.repeat(2_500_000)}1`)).rejects.toThrow(message);
});

test('readRows keeps the good rows beside the bad', async () => {
  const rows = await readRows(Buffer.from('일자,종가\n2024-01-02,x\n2024-01-03,2'), CLOSES);
  expect(rows.map(({ row, values, problems }) => [row, values, problems.length])).toEqual([
    [2, { date: '2024-01-02' }, 1],
    [3, { date: '2024-01-03', close: '2' }, 0],
  ]);
});
