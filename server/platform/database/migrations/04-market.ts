import type { SchemaBuilder } from '../schema-builder';

export default async function migrate(schema: SchemaBuilder): Promise<void> {
  await schema.createTable('index_closes', { date: 'date', close: 'text' }, { primaryKey: ['date'] });
  await schema.createTable('market_closed_days', { date: 'date', reason: 'text' }, { primaryKey: ['date'] });
  await schema.createTable(
    'market_yields',
    { month: 'text', series: 'text', rate: 'rate' },
    { primaryKey: ['month', 'series'] },
  );
  await schema.createTable('index_notices', {
    id: 'id',
    kind: 'text',
    startsFrom: 'date',
    startsTo: 'date',
    announcedOn: 'date',
    terms: 'json?',
    reason: 'text?',
  });
  await schema.createTable('index_stamp', { id: 'id', stamp: 'text' });
}
