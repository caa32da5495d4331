import { rawQuery } from '../queries';
import type { SchemaBuilder } from '../schema-builder';

export default async function migrate(schema: SchemaBuilder): Promise<void> {
  await schema.createTable(
    'users',
    {
      id: 'id',
      username: 'text',
      name: 'text',
      role: 'text',
      channel: 'text?',
      passwordHash: 'text?',
      active: 'boolean',
      createdAt: 'instant',
      lastSignInAt: 'instant?',
    },
    { unique: [['username']] },
  );
  await rawQuery(
    schema.db,
    `INSERT INTO users (id, username, name, role, active, "createdAt") VALUES ('system', '', '시스템', 'ADMIN', FALSE, :now)`,
    { now: new Date().toISOString() },
  );
  await schema.createTable(
    'sessions',
    { id: 'id', userId: { references: 'users' }, createdAt: 'instant', lastSeenAt: 'instant' },
    { indexes: [['userId']] },
  );
  await schema.createTable(
    'api_keys',
    {
      id: 'id',
      userId: { references: 'users' },
      secretHash: 'text',
      prefix: 'text',
      scopes: 'json',
      channel: 'text?',
      expiresOn: 'date?',
      requestsPerMinute: 'integer?',
      createdAt: 'instant',
      revokedAt: 'instant?',
    },
    { unique: [['secretHash']], indexes: [['userId']] },
  );
  await schema.createTable(
    'usage_windows',
    { name: 'text', endsAt: 'instant', used: 'integer' },
    { primaryKey: ['name'] },
  );
  await schema.createTable(
    'audit_entries',
    {
      id: 'id',
      at: 'instant',
      actorId: { references: 'users' },
      keyId: 'text?',
      action: 'text',
      subjectType: 'text',
      subjectId: 'text',
      summary: 'text',
      detail: 'json?',
      requestId: 'text?',
    },
    { indexes: [['subjectId', 'id'], ['subjectType', 'id'], ['actorId', 'id'], ['action', 'id'], ['at']] },
  );
  await schema.createTable(
    'idempotency_keys',
    {
      callerId: { references: 'users' },
      key: 'text',
      contentHash: 'text',
      result: 'json?',
      createdAt: 'instant',
    },
    { primaryKey: ['callerId', 'key'] },
  );
  await schema.createTable('counters', { name: 'text', value: 'integer' }, { primaryKey: ['name'] });
  await schema.createTable(
    'leases',
    { name: 'text', holder: 'text', expiresAt: 'instant' },
    { primaryKey: ['name'] },
  );
}
