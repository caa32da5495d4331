import { rawQuery } from '../queries';
import type { SchemaBuilder } from '../schema-builder';
import { settleStoredCash } from './16-stored-cash';

const CONTRACT = { references: 'contracts', nullable: true };
const USER = { references: 'users' };

async function createCashIn(schema: SchemaBuilder): Promise<void> {
  await schema.createTable('deposit_imports', {
    id: 'id',
    fileName: 'text',
    sha256: 'text',
    importedById: USER,
    importedAt: 'instant',
    matched: 'integer',
    matchedAmount: 'won',
    held: 'integer',
    heldAmount: 'won',
    alreadyPosted: 'integer',
  });
  await schema.createTable(
    'bank_rows',
    {
      id: 'id',
      importId: { references: 'deposit_imports', nullable: true },
      row: 'integer',
      date: 'date',
      time: 'text?',
      amount: 'won',
      contractNumber: 'text',
      payer: 'text',
      referenceHash: 'text?',
      assumed: 'json',
      note: 'text',
    },
    { indexes: [['date'], ['importId', 'row']] },
  );
  await schema.createTable(
    'deposits',
    {
      id: 'id',
      contractId: CONTRACT,
      bankRowId: { references: 'bank_rows', nullable: true },
      date: 'date',
      amount: 'won',
      balance: 'won',
      payer: 'text',
      paidFor: 'text?',
      heldFor: 'text?',
      heldOn: 'date?',
      note: 'text?',
    },
    { indexes: [['contractId', 'date']] },
  );
  await schema.createIndex('deposits', ['id'], { where: 'balance > 0' });
}

async function createCashOut(schema: SchemaBuilder): Promise<void> {
  await schema.createTable(
    'payouts',
    {
      id: 'id',
      contractId: CONTRACT,
      entryId: 'text?',
      depositId: 'text?',
      kind: 'text',
      isAdjustment: 'boolean',
      stage: 'text',
      revision: 'integer',
      owed: 'won',
      setOffs: 'json',
      arisenOn: 'date',
      unclaimedSince: 'date?',
      prepaid: 'won',
      claimedOn: 'date?',
      hasInquiry: 'boolean',
      dueOn: 'date?',
      taxableGain: 'won?',
      taxReason: 'text',
      elsewhere: 'json',
      payees: 'json',
      preparedById: 'text?',
      approvedById: 'text?',
      figures: 'json?',
      failure: 'text?',
      paidOn: 'date?',
    },
    {
      indexes: [
        ['contractId', 'id'],
        ['stage', 'id'],
      ],
    },
  );
  await schema.createTable(
    'recoveries',
    {
      id: 'id',
      contractId: { references: 'contracts' },
      entryId: 'text?',
      label: 'text',
      netsAgainst: 'text',
      arisenOn: 'date',
      amount: 'won',
      balance: 'won',
      undone: 'json?',
    },
    { indexes: [['contractId', 'id']] },
  );
  await schema.createIndex('recoveries', ['id'], { where: 'balance > 0' });
  await schema.createTable(
    'transfer_lists',
    { id: 'id', number: 'text', payOn: 'date', madeById: USER },
    { unique: [['number']] },
  );
  await schema.createTable(
    'transfers',
    {
      id: 'id',
      listId: { references: 'transfer_lists' },
      payoutId: { references: 'payouts' },
      payee: 'integer',
      name: 'text',
      bank: 'text',
      account: 'text',
      amount: 'won',
      status: 'text',
      failure: 'text?',
    },
    { indexes: [['listId', 'id'], ['payoutId']] },
  );
  // Whatever the code does, no payee has two transfers that have not failed.
  await schema.createIndex('transfers', ['payoutId', 'payee'], { unique: true, where: `status <> 'FAILED'` });
  await schema.createTable(
    'claim_papers',
    {
      id: 'id',
      contractId: { references: 'contracts' },
      title: 'text',
      documentId: { references: 'stored_documents' },
      addedOn: 'date',
    },
    { indexes: [['contractId', 'id'], ['documentId']] },
  );
}

export default async function migrate(schema: SchemaBuilder): Promise<void> {
  await schema.createTable(
    'cash_lines',
    {
      id: 'id',
      date: 'date',
      kind: 'text',
      debit: 'text',
      credit: 'text',
      amount: 'won',
      product: 'text?',
      contractId: CONTRACT,
      entryId: 'text?',
      depositId: 'text?',
      payoutId: 'text?',
    },
    {
      indexes: [
        ['contractId', 'entryId'],
        ['date', 'id'],
      ],
    },
  );
  await schema.createTable(
    'closed_periods',
    { through: 'date', closedById: USER, closedAt: 'instant', lineCount: 'won', lineTotal: 'won' },
    { primaryKey: ['through'] },
  );
  await schema.createIndex('saved_quotes', ['policyholderBirthDate', 'policyholderName']);
  await createCashIn(schema);
  await createCashOut(schema);
  await settleStoredCash(schema.db);
  await rawQuery(schema.db, 'DROP TABLE bank_receipts');
}
