import type { SchemaBuilder } from '../schema-builder';

export default async function migrate(schema: SchemaBuilder): Promise<void> {
  await schema.createTable(
    'bulk_quotes',
    { id: 'id', ownerId: { references: 'users' }, fileName: 'text', createdAt: 'instant' },
    { indexes: [['ownerId', 'id']] },
  );
  await schema.createTable(
    'bulk_quote_rows',
    {
      bulkQuoteId: { references: 'bulk_quotes', cascade: true },
      row: 'integer',
      status: 'text',
      name: 'text?',
      terms: 'json?',
      violations: 'json',
      figures: 'json?',
    },
    { primaryKey: ['bulkQuoteId', 'row'], indexes: [['status', 'row']] },
  );
}
