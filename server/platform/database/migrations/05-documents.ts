import { dialectOf } from '../queries';
import type { SchemaBuilder } from '../schema-builder';

export default async function migrate(schema: SchemaBuilder): Promise<void> {
  await schema.createTable(
    'stored_documents',
    {
      id: 'id',
      savedQuoteId: { references: 'saved_quotes', nullable: true, cascade: true },
      mediaType: 'text',
      sha256: 'text',
      createdAt: 'instant',
      content: 'binary',
    },
    { indexes: [['savedQuoteId']] },
  );
  await schema.createTable(
    'confirmation_templates',
    {
      version: 'integer',
      wording: 'json',
      note: 'text',
      createdById: { references: 'users' },
      createdAt: 'instant',
    },
    { primaryKey: ['version'] },
  );
  await schema.createTable(
    'signed_confirmations',
    {
      savedQuoteId: { references: 'saved_quotes', cascade: true },
      documentId: { references: 'stored_documents', cascade: true },
      mediaType: 'text',
      sha256: 'text',
      method: 'text',
      templateVersion: 'integer',
      signedOn: 'date',
      signedAt: 'instant',
      recordedById: { references: 'users' },
      agentName: 'text',
      policyholderName: 'text',
      guardianNames: 'json',
      soleGuardianReason: 'text?',
      typedPhrases: 'json',
    },
    { primaryKey: ['savedQuoteId'], indexes: [['documentId']] },
  );
  await refuseUpdates(schema, ['stored_documents', 'confirmation_templates', 'signed_confirmations']);
}

async function refuseUpdates({ db }: SchemaBuilder, tables: string[]): Promise<void> {
  const message = `'this row is written once and never changed'`;
  let action = `BEGIN SELECT RAISE(ABORT, ${message}); END`;
  if (dialectOf(db) === 'postgres') {
    await db.query(
      `CREATE FUNCTION refuse_document_update() RETURNS trigger LANGUAGE plpgsql
       AS $$ BEGIN RAISE EXCEPTION ${message}; END $$`,
    );
    action = 'EXECUTE FUNCTION refuse_document_update()';
  }
  for (const table of tables) {
    await db.query(`CREATE TRIGGER ${table}_immutable BEFORE UPDATE ON ${table} FOR EACH ROW ${action}`);
  }
}
