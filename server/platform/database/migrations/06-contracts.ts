import type { SchemaBuilder } from '../schema-builder';

export default async function migrate(schema: SchemaBuilder): Promise<void> {
  await schema.createTable(
    'contracts',
    {
      id: 'id',
      number: 'text',
      applicationNumber: 'text',
      status: 'text',
      revision: 'integer',
      product: 'text',
      plan: 'text',
      terms: 'json',
      basisVersion: 'integer',
      parties: 'json',
      ownerId: { references: 'users' },
      channel: 'text?',
      savedQuoteId: { references: 'saved_quotes' },
      customerId: { references: 'customers' },
      premiumPayable: 'won',
      premiumCount: 'integer',
      sumInsured: 'won',
      contractDate: 'date',
      endDate: 'date?',
      submittedById: { references: 'users' },
      submittedAt: 'instant',
      decidedAt: 'instant?',
      issuedOn: 'date?',
      policyDocumentId: { references: 'stored_documents', nullable: true },
    },
    {
      unique: [['number'], ['applicationNumber']],
      indexes: [
        ['status', 'id'],
        ['status', 'product', 'id'],
        ['product', 'id'],
        ['ownerId', 'id'],
        ['ownerId', 'status', 'id'],
        ['customerId', 'id'],
        ['savedQuoteId', 'id'],
        ['contractDate', 'id'],
        ['endDate'],
        ['policyDocumentId'],
        // These two hold all that the overview reads.
        ['status', 'submittedAt'],
        ['status', 'product', 'premiumCount', 'premiumPayable', 'sumInsured'],
      ],
    },
  );
  await schema.createIndex('contracts', ['savedQuoteId'], {
    unique: true,
    where: `"status" NOT IN ('REJECTED', 'WITHDRAWN')`,
  });
  await schema.createTable(
    'contract_events',
    {
      id: 'id',
      contractId: { references: 'contracts' },
      kind: 'text',
      status: 'text',
      date: 'date',
      at: 'instant',
      actorId: { references: 'users' },
      note: 'text?',
      checks: 'json?',
    },
    { indexes: [['contractId', 'id']] },
  );
  await schema.createTable(
    'contract_search_keys',
    { text: 'text', contractId: { references: 'contracts' } },
    { primaryKey: ['text', 'contractId'], indexes: [['contractId']] },
  );
}
