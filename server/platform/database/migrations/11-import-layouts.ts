import type { SchemaBuilder } from '../schema-builder';

export default async function migrate(schema: SchemaBuilder): Promise<void> {
  await schema.createTable(
    'import_layouts',
    { scope: 'text', fingerprint: 'text', assignments: 'json', chosenAt: 'instant' },
    { primaryKey: ['scope', 'fingerprint'] },
  );
}
