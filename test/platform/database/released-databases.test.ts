import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { gunzipSync } from 'node:zlib';
import { verifyDatabase } from '../../../server/office/backup/verify';
import { createSqliteDatabase, TestServer } from '../../support';
import { readBook } from './support';

const FIXTURES = path.join(__dirname, '../../fixtures');
const read = (name: string) => readFileSync(path.join(FIXTURES, name));
const versions = readdirSync(FIXTURES).flatMap((name) => /^(.+)\.sqlite\.gz$/.exec(name)?.[1] ?? []);

test.each(versions)('a database of %s migrates, gives the same figures and verifies', async (version) => {
  const { url, drop } = createSqliteDatabase();
  writeFileSync(url.replace('sqlite:', ''), gunzipSync(read(`${version}.sqlite.gz`)));
  const server = await new TestServer().start({ databaseUrl: url });
  try {
    const book = await readBook(server.admin);
    expect(book).toMatchObject(JSON.parse(read(`${version}.json`).toString()));
    expect(book.at(-1).valuation.premiumsPaid).toBe('900000');
    // Three 보험증권 and one signed 확인서.
    expect(await verifyDatabase(server.ctx)).toMatchObject({ ledgers: 3, documents: 4, differences: [] });
  } finally {
    await server.stop();
    await drop();
  }
});
