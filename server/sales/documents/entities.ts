import { Entity } from 'typeorm';
import { type Instant, StoredAs } from '../../platform';
import type { MediaType } from './media-types';

/** A file that is written once. The database refuses to update it. */
@Entity('stored_documents')
export class StoredDocument {
  @StoredAs('id') id!: string;
  /** Set for a document that must go when its saved quote is erased. */
  @StoredAs('text?') savedQuoteId!: string | null;
  @StoredAs('text') mediaType!: MediaType;
  @StoredAs('text') sha256!: string;
  @StoredAs('instant') createdAt!: Instant;
  @StoredAs('binary') content!: Buffer;
}
