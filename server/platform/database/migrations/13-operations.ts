import { dateInSeoul } from '../../../../shared/dates';
import { dialectOf, rawQuery } from '../queries';
import type { SchemaBuilder } from '../schema-builder';

/** Earlier versions left no mark, but on the real clock an approval's business date is the day it happened. */
async function markLiveBook({ db }: SchemaBuilder): Promise<void> {
  const approvals = await rawQuery<{ issuedOn: string; hour: string }>(
    db,
    `SELECT DISTINCT "issuedOn", substr("decidedAt", 1, 13) AS "hour" FROM contracts
     WHERE "issuedOn" IS NOT NULL AND "decidedAt" IS NOT NULL`,
  );
  if (approvals.some(({ issuedOn, hour }) => issuedOn === dateInSeoul(new Date(`${hour}:00:00Z`))))
    await db.query("INSERT INTO counters (name, value) VALUES ('live', 1)");
}

export default async function migrate(schema: SchemaBuilder): Promise<void> {
  await schema.createTable(
    'cycle_runs',
    {
      date: 'date',
      startedAt: 'instant',
      finishedAt: 'instant',
      notices: 'integer',
      payments: 'integer',
      statusChanges: 'integer',
      failureCount: 'integer',
      failures: 'json',
      error: 'text?',
    },
    { primaryKey: ['date'] },
  );
  await markLiveBook(schema);
  // Code point order is 가나다 order, as on SQLite. Under en_US, Korean names sort by their length.
  if (dialectOf(schema.db) === 'postgres')
    await schema.db.query('ALTER TABLE customers ALTER COLUMN name TYPE text COLLATE "C"');
}
