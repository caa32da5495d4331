import { existsSync, readFileSync } from 'node:fs';
import { codes } from '../../engine/support';
import { fileInput } from '../../pricing/market/support';
import { saveWholeLife, sign, signatureOf } from '../../sales/confirmations/support';
import { createCustomer, customerOf } from '../../sales/customers/support';
import { saveQuote, VIOLATIONS } from '../../sales/quotes/support';
import { accepted, SAVINGS, submit, withdraw } from '../../servicing/contracts/support';
import { type ApiClient, POSTGRES_URL, useServer } from '../../support';

const server = useServer();

async function erase(client: ApiClient, { id }: { id: string }) {
  const query = `mutation ($id: ID!) { eraseCustomer(id: $id) { ${VIOLATIONS} erasedQuotes } }`;
  return (await client.query(query, { id })).eraseCustomer;
}

/** The tables in which any row holds `text`, those of features added later included. */
async function tablesHolding(text: string) {
  const { db } = server.ctx;
  const tables = [];
  for (const { tableName } of db.connection.entityMetadatas) {
    if (JSON.stringify(await db.query(`SELECT * FROM "${tableName}"`)).includes(text)) tables.push(tableName);
  }
  return tables.sort();
}

function filesHolding(text: string) {
  return ['', '-wal']
    .map((suffix) => server.databaseUrl.replace('sqlite:', '') + suffix)
    .filter((file) => existsSync(file) && readFileSync(file).includes(text));
}

function insuring(name: string, birthDate: string) {
  return { policyholder: { name: '배우자', birthDate: '1980-01-01' }, insured: { name, birthDate } };
}

test('leaves no trace of a prospect, and touches no one else', async () => {
  const [name, birthDate, phone] = ['지울고객', '1977-07-17', '01077770717'];
  const saved = await saveWholeLife(server.agent, { name, birthDate }, { phone });
  expect((await sign(server.agent, saved, { policyholder: signatureOf(name) })).violations).toEqual([]);
  const asInsured = await saveQuote(server.agent, { ...SAVINGS, birthDate }, '', insuring(name, birthDate));
  expect(await tablesHolding(saved.id)).toEqual(
    expect.arrayContaining(['signed_confirmations', 'stored_documents']),
  );

  expect(await erase(server.agent, saved.customer)).toEqual({ violations: [], erasedQuotes: 2 });
  for (const personal of [name, birthDate, phone])
    expect([...filesHolding(personal), ...(await tablesHolding(personal))]).toEqual([]);
  expect(await tablesHolding(saved.id)).toEqual(['audit_entries']);
  expect((await server.agent.fetch(saved.documentUrl)).status).toBe(404);
  expect(await customerOf(server.agent, asInsured.customer.id)).toMatchObject({ name: '배우자' });
});

if (!POSTGRES_URL) {
  test('what a backup was still reading leaves the files once it has finished', async () => {
    const { customer } = await createCustomer(server.agent, { name: '읽는중' });
    await server.app.database.snapshot(async (db) => {
      await db.query('SELECT 1 FROM customers');
      expect((await erase(server.agent, customer)).violations).toEqual([]);
      expect(filesHolding('읽는중')).not.toEqual([]);
    });
    await server.runJob('purge');
    expect(filesHolding('읽는중')).toEqual([]);
  });
}

test("keeps a namesake's quotes, and the same person in another agent's book", async () => {
  const { customer } = await createCustomer(server.agent, { name: '같은이름' });
  await saveQuote(server.agent, SAVINGS, '', insuring('같은이름', SAVINGS.birthDate));
  await saveQuote(server.otherAgent, { ...SAVINGS, birthDate: customer.birthDate }, '같은이름');
  expect(codes((await erase(server.otherAgent, customer)).violations)).toEqual(['NOT_FOUND']);
  expect((await erase(server.admin, customer)).erasedQuotes).toBe(0);
  expect(codes((await erase(server.agent, customer)).violations)).toEqual(['NOT_FOUND']);
});

test("deletes their rows from the agent's lists, and keeps a namesake's and another agent's", async () => {
  const { customer } = await createCustomer(server.agent, { name: '명단고객', birthDate: '1986-03-10' });
  const file = fileInput(
    [
      '이름,생년월일,성별,상품,보험기간,납입기간,보험료',
      '명단고객,19860310,남,머니플랜,10,5,50만',
      `${'명단고객'.normalize('NFD')},19860310,남,없는상품,10,5,50만`,
      '명단고객,19700101,남,머니플랜,10,5,50만',
      '다른고객,19860310,남,머니플랜,10,5,50만',
    ].join('\n'),
  );
  const start = 'mutation ($file: FileInput!) { startBulkQuote(file: $file) { bulkQuote { id } } }';
  for (const client of [server.agent, server.otherAgent]) await client.query(start, { file });
  const rowsOf = async (client: ApiClient) => {
    const { bulkQuotes } = await client.query(
      '{ bulkQuotes(first: 1) { nodes { rows { nodes { row } } } } }',
    );
    return bulkQuotes.nodes[0].rows.nodes.map(({ row }) => row);
  };

  expect((await erase(server.admin, customer)).violations).toEqual([]);
  expect(await rowsOf(server.agent)).toEqual([4, 5]);
  expect(await rowsOf(server.otherAgent)).toEqual([2, 3, 4, 5]);
});

test('refuses someone who has applied, even after they withdrew', async () => {
  const saved = await saveQuote(server.agent, SAVINGS, '청약고객');
  const contract = await accepted(submit(server.agent, saved));
  expect(codes((await erase(server.agent, saved.customer)).violations)).toEqual(['CONFLICT']);
  await accepted(withdraw(server.agent, contract));
  expect(codes((await erase(server.admin, saved.customer)).violations)).toEqual(['CONFLICT']);
  expect((await server.agent.fetch(saved.documentUrl)).status).toBe(200);
});

test("refuses the insured of another's application", async () => {
  const { customer } = await createCustomer(server.agent, { name: '피보험', birthDate: SAVINGS.birthDate });
  const saved = await saveQuote(server.agent, SAVINGS, '', insuring('피보험', SAVINGS.birthDate));
  await accepted(submit(server.agent, saved, { insuredConsented: true }));
  expect(codes((await erase(server.agent, customer)).violations)).toEqual(['CONFLICT']);
});

test('an application racing an erasure leaves either both records or neither', async () => {
  const saved = await saveQuote(server.agent, SAVINGS, '경합고객');
  const [erased, applied] = await Promise.all([
    erase(server.agent, saved.customer),
    submit(server.agent, saved),
  ]);
  expect([['CONFLICT'], ['NOT_FOUND']]).toContainEqual(codes([...erased.violations, ...applied.violations]));
  expect((await customerOf(server.agent, saved.customer.id)) === null).toBe(applied.contract === null);
});
