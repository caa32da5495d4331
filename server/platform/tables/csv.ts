import { CsvError, parse } from 'csv-parse/sync';
import { decodeText } from './decode';
import { refuseFile } from './problems';
import { cleanText, MAX_ROWS, type Sheet } from './sheet';

const DELIMITERS = [',', '\t', ';', '|'];

/** One reading for each delimiter in the text, likeliest first. The right one is the one that shows the header. */
export function* csvReadings(bytes: Buffer): Generator<Sheet> {
  const text = decodeText(bytes).replace(/\p{Cc}+$/u, '');
  if (/^\s*<(!doctype|html|table|meta|\?xml)/i.test(text)) {
    refuseFile('웹 문서 형식의 파일입니다. 엑셀에서 열어 xlsx 또는 CSV로 다시 저장해 주세요.');
  }
  const head = text.slice(0, 20_000);
  const likeliest = DELIMITERS.map((delimiter) => ({ delimiter, count: head.split(delimiter).length - 1 }))
    .filter(({ delimiter, count }) => count > 0 || delimiter === ',')
    .sort((a, b) => b.count - a.count);
  for (const { delimiter } of likeliest) yield { delimiter, rows: parseRows(text, delimiter) };
}

function parseRows(text: string, delimiter: string): string[][] {
  try {
    const records = parse(text, {
      delimiter,
      record_delimiter: ['\r\n', '\n', '\r'],
      relax_column_count: true,
      relax_quotes: true,
      ltrim: delimiter !== '\t',
      to: MAX_ROWS + 1,
    });
    return records.map((cells) => cells.map((cell) => unguard(cleanText(cell))));
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    return refuseFile('따옴표(")의 짝이 맞지 않습니다.', Number(error.records) + 1);
  }
}

/** Undoes the two ways of making Excel keep text: ="0101" and '=text. */
function unguard(cell: string): string {
  return /^="(.*)"$/.exec(cell)?.[1] ?? cell.replace(/^'(?=[=+\-@\d])/, '');
}
