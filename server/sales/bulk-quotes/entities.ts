import { Entity } from 'typeorm';
import type { Violation } from '../../../shared/violations';
import type { Terms } from '../../engine/model/terms';
import { type Instant, StoredAs } from '../../platform';
import type { ListRow, RowFigures, RowStatus } from './list-row';

/** An uploaded customer list. The file itself is never stored, since it may hold a 주민등록번호. */
@Entity('bulk_quotes')
export class BulkQuote {
  @StoredAs('id') id!: string;
  @StoredAs('text') ownerId!: string;
  @StoredAs('text') fileName!: string;
  @StoredAs('instant') createdAt!: Instant;
}

@Entity('bulk_quote_rows')
export class BulkQuoteRow implements ListRow {
  @StoredAs('text', { primary: true }) bulkQuoteId!: string;
  @StoredAs('integer', { primary: true }) row!: number;
  @StoredAs('text') status!: RowStatus;
  @StoredAs('text?') name!: string | null;
  @StoredAs('json?') terms!: Terms | null;
  @StoredAs('json') violations!: Violation[];
  @StoredAs('json?') figures!: RowFigures | null;
}
