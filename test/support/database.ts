import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { Client } from 'pg';

export interface TestDatabase {
  url: string;
  drop(): Promise<void>;
}

export const POSTGRES_URL = process.env.TEST_DATABASE_URL;

/** Runs a statement on the PostgreSQL server, outside any test's own database. */
export async function administerPostgres(sql: string) {
  const client = new Client(POSTGRES_URL);
  await client.connect();
  try {
    await client.query(sql);
  } finally {
    await client.end();
  }
}

export function createSqliteDatabase(): TestDatabase {
  const folder = mkdtempSync(path.join(tmpdir(), 'seolgye-test-'));
  return {
    url: `sqlite:${path.join(folder, 'test.sqlite')}`,
    drop: async () => rmSync(folder, { recursive: true, force: true }),
  };
}

/** An empty database: on the PostgreSQL server at TEST_DATABASE_URL if that is set, or else a SQLite file. */
export async function createTestDatabase(): Promise<TestDatabase> {
  if (!POSTGRES_URL) return createSqliteDatabase();
  const name = `seolgye_test_${randomBytes(6).toString('hex')}`;
  await administerPostgres(`CREATE DATABASE ${name}`);
  const url = new URL(POSTGRES_URL);
  url.pathname = name;
  return { url: url.href, drop: () => administerPostgres(`DROP DATABASE ${name} WITH (FORCE)`) };
}
