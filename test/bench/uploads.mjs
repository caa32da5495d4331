// The costliest files that one request may carry, each on a server of its own so that its peak memory shows.
import { Buffer } from 'node:buffer';
import { setTimeout as sleep } from 'node:timers/promises';
import XLSX from '@e965/xlsx';
import JSZip from 'jszip';
import { report, timed } from './measure.mjs';
import { start } from './processes.mjs';
import { TODAY } from './terms.mjs';

const HEADER = ['이름', '생년월일', '성별', '상품', '보험기간', '납입기간', '보험료'];
const CUSTOMER = ['가상고객', '1986-03-10', '남', 'bonus-savings', 10, 5, 300_000];
const SHEET = 'xl/worksheets/sheet1.xml';
const PREVIEW =
  'mutation ($file: FileInput!) { previewBulkQuote(file: $file) { violations { message } total } }';

const repeated = (count, make) => Array.from({ length: count }, (_, at) => make(at)).join('');

function workbook(customers, bookType = 'xlsx') {
  const sheet = XLSX.utils.aoa_to_sheet([HEADER, ...Array(customers).fill(CUSTOMER)]);
  return XLSX.write(XLSX.utils.book_new(sheet), { bookType, type: 'buffer', bookSST: true });
}

async function rewritten(file, part, change) {
  const zip = await JSZip.loadAsync(file);
  zip.file(part, Buffer.from(change(await zip.file(part).async('string'))));
  return zip.generateAsync({ type: 'nodebuffer', compression: 'DEFLATE' });
}

/** Each with the number of customers that must be read from it. With none, it must be refused. */
const FILES = {
  'a height on a million empty rows': [
    20,
    () => {
      const rows = repeated(1_048_555, (at) => `<row r="${at + 22}" ht="20" customHeight="1"/>`);
      return rewritten(workbook(20), SHEET, (xml) => xml.replace('</sheetData>', `${rows}$&`));
    },
  ],
  '10,000 × 98 cells': [
    10_000,
    () => {
      const cells = (row) =>
        repeated(91, (at) => `<c r="${XLSX.utils.encode_col(at + 7)}${row}"><v>${at}</v></c>`);
      let row = 0;
      return rewritten(workbook(10_000), SHEET, (xml) =>
        xml.replaceAll('</row>', (end) => cells((row += 1)) + end),
      );
    },
  ],
  'a sheet numbered two billion': [
    1,
    () =>
      rewritten(workbook(1), 'xl/workbook.xml', (xml) => xml.replace('sheetId="1"', 'sheetId="2000000000"')),
  ],
  '5 MiB of empty CSV cells': [
    1,
    () => Buffer.from(`${HEADER}\n${CUSTOMER}\n${`${','.repeat(99)}\n`.repeat(52_000)}`),
  ],
  '5 MiB of empty CSV cells before a value': [0, () => Buffer.from(`${HEADER}\n${','.repeat(5_200_000)}1`)],
  'an xls of 10,000 customers': [10_000, () => workbook(10_000, 'biff8')],
};

export async function benchUploads(databaseUrl) {
  for (const [name, [customers, make]] of Object.entries(FILES)) {
    const file = { name: 'list', content: (await make()).toString('base64') };
    const body = JSON.stringify({ query: PREVIEW, variables: { file } });
    const server = await start('seolgye.mjs', databaseUrl, TODAY, 'none');
    await server.agent.post('{ __typename }');
    await server.call('longestDelay');
    await sleep(100);
    let reply;
    const ms = await timed(async () => (reply = await server.agent.send('/graphql', body)));
    if (JSON.parse(reply).data.previewBulkQuote.total !== customers) throw new Error(`${name}: ${reply}`);
    report(`Upload of ${name}: time, beside the deadline`, ms, 15_000, 1);
    report(
      '… the longest event-loop delay, beside its limit',
      (await server.call('longestDelay')).ms,
      250,
      1,
    );
    report('… peak memory, beside its limit', (await server.call('peakMemory')).megabytes, 500, 1, 'MB');
    await server.stop();
  }
}
