import type { SchemaBuilder } from '../schema-builder';

export default async function migrate(schema: SchemaBuilder): Promise<void> {
  await schema.addColumn('webhook_endpoints', 'retiredSecrets', 'json?');
  await schema.addColumn('webhook_endpoints', 'stoppedBy', 'text?');
  await schema.addColumn('webhook_endpoints', 'pausedUntil', 'instant?');
  await schema.db.query(`UPDATE webhook_endpoints SET "stoppedBy" = 'ADMIN' WHERE NOT active`);
  await schema.createIndex('webhook_endpoints', ['ownerId', 'id']);

  await schema.createTable(
    'feed_events',
    {
      id: 'id',
      sequence: 'integer?',
      ownerId: 'text',
      contractId: 'text',
      event: 'text',
      payload: 'text',
      createdAt: 'instant',
    },
    { unique: [['sequence']], indexes: [['ownerId', 'sequence']] },
  );

  for (const table of ['saved_quotes', 'contracts']) {
    await schema.addColumn(table, 'reference', 'text?');
    await schema.createIndex(table, ['reference', 'id'], { where: '"reference" IS NOT NULL' });
  }
}
