import type { SchemaBuilder } from '../schema-builder';

export default async function migrate(schema: SchemaBuilder): Promise<void> {
  await schema.createTable(
    'ledger_entries',
    {
      id: 'id',
      contractId: { references: 'contracts' },
      sequence: 'integer',
      date: 'date',
      action: 'json',
      receipt: 'json?',
      reversesId: { references: 'ledger_entries', nullable: true },
      reason: 'text?',
      source: 'text',
      actorId: { references: 'users' },
      postedAt: 'instant',
    },
    { unique: [['contractId', 'sequence']], indexes: [['contractId', 'date', 'sequence']] },
  );
  await schema.createIndex('ledger_entries', ['reversesId'], {
    unique: true,
    where: '"reversesId" IS NOT NULL',
  });
  await schema.createTable(
    'contract_balances',
    {
      contractId: { references: 'contracts' },
      product: 'text',
      sequence: 'integer',
      asOf: 'date',
      stamp: 'text',
      nextEventDate: 'date?',
      status: 'text',
      premiumsPaid: 'won',
      accountValue: 'won',
      surrenderValue: 'won',
      loanBalance: 'won',
      nextPremiumDate: 'date?',
      graceEnds: 'date?',
      indexChoiceDeadline: 'date?',
      checkpoint: 'json',
    },
    {
      primaryKey: ['contractId'],
      indexes: [
        ['nextEventDate', 'contractId'],
        ['product', 'contractId', 'stamp'],
        ['status', 'nextPremiumDate'],
        ['indexChoiceDeadline'],
      ],
    },
  );
  await schema.createTable(
    'contract_notices',
    {
      id: 'id',
      contractId: { references: 'contracts' },
      kind: 'text',
      serial: 'integer',
      date: 'date',
      title: 'text',
      paragraphs: 'json',
      clause: 'text?',
      deadline: 'date?',
      entryId: { references: 'ledger_entries', nullable: true },
    },
    { unique: [['contractId', 'kind', 'serial']] },
  );
  await schema.createTable(
    'bank_receipts',
    {
      entryId: { references: 'ledger_entries' },
      contractId: { references: 'contracts' },
      date: 'date',
      amount: 'won',
      referenceHash: 'text?',
    },
    { primaryKey: ['entryId'], indexes: [['contractId', 'date']] },
  );
  await schema.createTable(
    'saved_what_ifs',
    {
      id: 'id',
      savedQuoteId: { references: 'saved_quotes', cascade: true },
      name: 'text',
      scenario: 'json',
      entries: 'json',
      savedAt: 'instant',
    },
    { indexes: [['savedQuoteId', 'id']] },
  );
}
