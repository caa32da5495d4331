import type { SchemaBuilder } from '../schema-builder';

export default async function migrate(schema: SchemaBuilder): Promise<void> {
  await schema.createTable('declared_holidays', { date: 'date', name: 'text' }, { primaryKey: ['date'] });
}
