import type { SchemaBuilder } from '../schema-builder';

export default async function migrate(schema: SchemaBuilder): Promise<void> {
  await schema.addColumn('contract_balances', 'reductionAnswerBy', 'date?');
  await schema.createIndex('contract_balances', ['reductionAnswerBy']);
}
