import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import iconv from 'iconv-lite';
import { readTable, required, textCell } from '../../../server/platform/tables';
import { BulkQuoteRow } from '../../../server/sales/bulk-quotes/entities';
import { storeList } from '../../../server/sales/bulk-quotes/service';
import { TERMS } from '../../engine/support';
import { fileInput } from '../../pricing/market/support';
import { runCli, useServer } from '../../support';
import { useScratchFiles } from '../../support/scratch-files';
import { download } from '../confirmations/support';

const server = useServer({ today: '2026-03-10' });
const write = useScratchFiles();

const HEADER = '이름,생년월일,성별,상품,보험종류,보험기간,납입기간,보험료,가입금액';
const GOOD = '가상고객,860310,남,파워덱스,,10년,7년납,100만원,';
const LIST = `query ($id: ID!) {
  bulkQuote(id: $id) {
    id csvUrl xlsxUrl progress { total pending quoted refused }
    rows { nodes { row name terms { plan birthDate sex } violations { code message } figures { premiumPayable surrenderValue } } }
  }
}`;

async function start(content: string | Buffer) {
  const { startBulkQuote } = await server.agent.query(
    'mutation ($file: FileInput!) { startBulkQuote(file: $file) { violations { code message } bulkQuote { id } } }',
    { file: fileInput(content) },
  );
  return startBulkQuote;
}

async function quoted(content: string | Buffer) {
  const { bulkQuote: started } = await start(content);
  for (;;) {
    const { bulkQuote } = await server.agent.query(LIST, started);
    if (bulkQuote.progress.pending === 0) return { ...bulkQuote, rows: bulkQuote.rows.nodes };
    await sleep(50);
  }
}

test('a Korean list in CP949 and an English one get the figures of `quote`', async () => {
  const { quote } = await server.agent.query(
    'query ($terms: TermsInput!) { quote(terms: $terms) { quote { premiumPayable illustrations { scenario rows(months: [120]) { surrenderValue } } } } }',
    { terms: TERMS.powerdex },
  );
  const current = quote.quote.illustrations.find(({ scenario }) => scenario === 'CURRENT');
  const figures = { premiumPayable: quote.quote.premiumPayable, ...current.rows[0] };
  const english = `${Object.keys(TERMS.powerdex).join()}\n${Object.values(TERMS.powerdex).join()}`;
  for (const file of [iconv.encode(`고객 명단\n${HEADER}\n${GOOD}`, 'cp949'), english]) {
    expect((await quoted(file)).rows[0].figures).toEqual(figures);
  }
});

test('each bad row is refused with its reason, and the rest go on', async () => {
  const { rows, progress } = await quoted(
    [
      HEADER,
      '가,1950-01-01,여,파워덱스,,10,7,100만,',
      '나,1986-02-30,여,파워덱스,,10,7,100만,',
      '다,050310,여,파워덱스,,10,7,1억 2천,',
      '라,1986-03-10,여,저축보험,,10,7,100만,',
      '마,1986-03-10,여,더블찬스,일반형,종신,7,,1억',
      '바,860310-1,여,파워덱스,,10,7,100만,',
      '사,1986-03-10,여,더블찬스,비납입면제형 일반형,종신,7,,1억',
      '아,1986-03-10,여,더블찬스,납입면제형 변액,종신,7,,1억',
      '자,1986-03-10,여,파워덱스,,10,일시납,2천만,',
    ].join('\n'),
  );
  expect(rows.map(({ row, violations, terms }) => [row, violations[0]?.code ?? terms.plan])).toEqual([
    [2, 'ISSUE_AGE'],
    [3, 'IMPORT_INVALID'],
    [4, 'IMPORT_INVALID'],
    [5, 'UNKNOWN_PLAN'],
    [6, 'UNKNOWN_PLAN'],
    [7, 'IMPORT_INVALID'],
    [8, 'no-waiver-general'],
    [9, 'waiver-variable'],
    [10, 'single'],
  ]);
  expect(progress).toEqual({ total: 9, pending: 0, quoted: 3, refused: 6 });
});

test('a file without the needed columns is refused whole', async () => {
  expect(await start('이름,생년월일\n가,19860310')).toEqual({
    bulkQuote: null,
    violations: [{ code: 'IMPORT_INVALID', message: '1행: 머리글에 상품 열이 없습니다.' }],
  });
});

test('a 주민등록번호 gives the birth date and sex, and is stored from no column', async () => {
  const number = '860310-2987654';
  const cells = ['가상고객', number, '', '파워덱스', '적립형', '10', '7', '100만', ''];
  const misplaced = cells.map((_, at) => cells.with(at, number).join());
  const { rows } = await quoted(
    [HEADER.replace('생년월일', '주민등록번호'), cells.join(), ...misplaced].join('\n'),
  );
  expect(rows[0].terms).toMatchObject({ birthDate: '1986-03-10', sex: 'FEMALE' });
  expect(JSON.stringify([await server.ctx.db.find(BulkQuoteRow), server.logs])).not.toContain('987654');
});

test.each(['csv', 'xlsx'])('every example of the %s template is quoted', async (format) => {
  const { progress } = await quoted(
    await download(server.agent, `/exports/customer-list-template.${format}`),
  );
  expect(progress).toMatchObject({ quoted: 5, refused: 0 });
});

test('exports keep a formula as text, and only the owner and admins reach them', async () => {
  const list = await quoted(`${HEADER}\n${GOOD.replace('가상고객', '=1+1')}`);
  expect((await download(server.agent, list.csvUrl)).toString()).toMatch(
    /^\ufeff행,이름.*\r\n2,'=1\+1,설계 완료,1986-03-10/,
  );
  const [row] = await readTable(await download(server.agent, list.xlsxUrl), {
    name: required('이름', [], textCell),
  });
  expect(row.values.name).toBe('=1+1');

  const { otherAgent, partner, stranger, admin } = server;
  const replies = await Promise.all(
    [otherAgent, partner, stranger, admin].map((client) => client.fetch(list.csvUrl)),
  );
  expect(replies.map(({ status }) => status)).toEqual([404, 403, 401, 200]);
  expect(await otherAgent.query(LIST, list)).toEqual({ bulkQuote: null });

  const remove = `mutation { deleteBulkQuote(id: "${list.id}") { violations { code } } }`;
  expect((await otherAgent.query(remove)).deleteBulkQuote.violations).toEqual([{ code: 'NOT_FOUND' }]);
  await server.agent.query(remove);
  expect(await server.ctx.db.countBy(BulkQuoteRow, { bulkQuoteId: list.id })).toBe(0);
});

test('`seolgye quote` writes the same file as the portal', async () => {
  const content = `${HEADER}\n${GOOD}\n나,1950-01-01,여,파워덱스,,10,7,100만,`;
  const output = write('out.csv', '');
  const args = ['quote', write('list.csv', content), '--today', '2026-03-10', '--output', output];
  expect(await runCli(args, { databaseUrl: server.databaseUrl })).toMatchObject({
    code: 0,
    stderr: expect.stringMatching(/^Database: \S+\n1 quoted, 1 refused.\n$/),
  });
  expect(readFileSync(output)).toEqual(await download(server.agent, (await quoted(content)).csvUrl));
});

test('the job finishes a list that a restart left pending, and deletes lists after a day', async () => {
  const content = Buffer.from([HEADER, ...Array(60).fill(GOOD)].join('\n'));
  const id = (await storeList(server.ctx, { name: 'left.csv', content })).bulkQuote?.id;
  await server.runJob('bulk-quotes');
  expect((await server.admin.query(LIST, { id })).bulkQuote.progress).toMatchObject({
    pending: 0,
    quoted: 60,
  });

  server.advanceTime(25 * 60 * 60 * 1000);
  expect(await server.admin.query(LIST, { id })).toEqual({ bulkQuote: null });
  await server.runJob('bulk-quotes');
  expect(await server.ctx.db.count(BulkQuoteRow)).toBe(0);
});
