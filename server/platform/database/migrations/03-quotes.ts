import type { SchemaBuilder } from '../schema-builder';

export default async function migrate(schema: SchemaBuilder): Promise<void> {
  await schema.createTable(
    'underwriting_limits',
    { productCode: 'text', planCode: 'text', limits: 'json' },
    { primaryKey: ['productCode', 'planCode'] },
  );
  await schema.createTable(
    'customers',
    {
      id: 'id',
      ownerId: { references: 'users' },
      name: 'text',
      initials: 'text',
      birthDate: 'date',
      sex: 'text?',
      phone: 'text?',
      memo: 'text?',
      createdAt: 'instant',
    },
    { unique: [['ownerId', 'name', 'birthDate']], indexes: [['name', 'id']] },
  );
  await schema.createTable(
    'saved_quotes',
    {
      id: 'id',
      number: 'text',
      ownerId: { references: 'users' },
      customerId: { references: 'customers' },
      policyholderName: 'text',
      policyholderBirthDate: 'date',
      insuredName: 'text?',
      productCode: 'text',
      planCode: 'text',
      terms: 'json',
      indexRate: 'rate?',
      basisVersion: 'integer',
      rates: 'json',
      insuranceAge: 'integer',
      sumInsured: 'won',
      premiumPayable: 'won',
      savedOn: 'date',
      createdAt: 'instant',
    },
    {
      unique: [['number']],
      indexes: [
        ['ownerId', 'id'],
        ['customerId', 'id'],
        ['productCode', 'id'],
      ],
    },
  );
  await schema.createTable(
    'saved_quote_figures',
    { savedQuoteId: { references: 'saved_quotes', cascade: true }, content: 'binary' },
    { primaryKey: ['savedQuoteId'] },
  );
}
