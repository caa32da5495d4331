import { type Context, newId, sha256, type Tx } from '../../platform';
import { StoredDocument } from './entities';
import type { MediaType } from './media-types';

export interface NewDocument {
  content: Buffer;
  mediaType: MediaType;
  savedQuoteId?: string;
}

export async function storeDocument(tx: Tx, document: NewDocument): Promise<{ id: string; sha256: string }> {
  const identity = { id: newId(), sha256: sha256(document.content) };
  await tx.db.insert(StoredDocument, { savedQuoteId: null, ...document, ...identity, createdAt: tx.now() });
  return identity;
}

/** The caller decides who may read it. Bytes that no longer match their hash are a fault, and are never served. */
export async function readDocument(ctx: Context, id: string): Promise<StoredDocument> {
  const document = await ctx.db.findOneByOrFail(StoredDocument, { id });
  if (sha256(document.content) !== document.sha256) {
    throw new Error(`Stored document ${id} does not match its SHA-256.`);
  }
  return document;
}
