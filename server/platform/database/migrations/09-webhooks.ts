import type { SchemaBuilder } from '../schema-builder';

export default async function migrate(schema: SchemaBuilder): Promise<void> {
  await schema.createTable('webhook_endpoints', {
    id: 'id',
    url: 'text',
    secret: 'text',
    events: 'json',
    ownerId: 'text?',
    active: 'boolean',
    createdAt: 'instant',
  });
  await schema.createTable(
    'webhook_deliveries',
    {
      id: 'id',
      endpointId: { references: 'webhook_endpoints' },
      event: 'text',
      payload: 'text',
      status: 'text',
      attempts: 'json',
      nextAttemptAt: 'instant?',
      createdAt: 'instant',
    },
    {
      indexes: [
        ['endpointId', 'nextAttemptAt'],
        ['endpointId', 'id'],
        ['status', 'id'],
      ],
    },
  );
}
