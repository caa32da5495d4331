import { randomUUID } from 'node:crypto';
import startingBasis from './starting-basis.json';
import { rawQuery } from '../queries';
import type { SchemaBuilder } from '../schema-builder';

export default async function migrate(schema: SchemaBuilder): Promise<void> {
  await schema.createTable(
    'basis_versions',
    {
      version: 'integer',
      content: 'json',
      note: 'text',
      importedById: { references: 'users' },
      importedAt: 'instant',
    },
    { primaryKey: ['version'] },
  );
  await schema.createTable(
    'basis_activations',
    { sequence: 'integer', version: 'integer', activatedOn: 'date', activatedById: { references: 'users' } },
    { primaryKey: ['sequence'] },
  );
  await schema.createTable(
    'declared_rates',
    {
      id: 'id',
      productCode: 'text',
      series: 'text',
      effectiveFrom: 'date',
      version: 'integer',
      rate: 'rate',
      working: 'json?',
      participatingRate: 'rate?',
      exceptionReason: 'text?',
      correctionReason: 'text?',
      publishedById: { references: 'users' },
      publishedAt: 'instant',
    },
    { unique: [['productCode', 'series', 'effectiveFrom', 'version']] },
  );
  await schema.createTable(
    'top_up_limits',
    {
      id: 'id',
      productCode: 'text',
      year: 'integer',
      version: 'integer',
      multiple: 'rate',
      condition: 'json',
      setById: { references: 'users' },
      setAt: 'instant',
    },
    { unique: [['productCode', 'year', 'version']] },
  );
  await schema.createTable('pricing_revision', { token: 'text' }, { primaryKey: ['token'] });

  await rawQuery(schema.db, 'INSERT INTO pricing_revision (token) VALUES (:token)', { token: randomUUID() });
  // Contracts pin version 1, so starting-basis.json is frozen. A new basis is imported as a new version.
  await rawQuery(
    schema.db,
    `INSERT INTO basis_versions (version, content, note, "importedById", "importedAt")
     VALUES (1, :content, '기본 제공 기초율', 'system', :now)`,
    { content: JSON.stringify(startingBasis), now: new Date().toISOString() },
  );
}
