import type { SchemaBuilder } from '../schema-builder';

export default async function migrate(schema: SchemaBuilder): Promise<void> {
  await schema.createTable(
    'second_factors',
    {
      userId: { references: 'users' },
      secret: 'text',
      enabledAt: 'instant?',
      lastStep: 'integer',
      recoveryHashes: 'json',
    },
    { primaryKey: ['userId'] },
  );
}
