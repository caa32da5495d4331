import { Entity } from 'typeorm';
import type { Entry } from '../../engine/model/ledger';
import { type Instant, StoredAs } from '../../platform';
import type { Assumptions } from './scenario';

/** Only the questions are kept. The quote pins the basis and rates, so the answers come out the same. */
@Entity('saved_what_ifs')
export class SavedWhatIf {
  @StoredAs('id') id!: string;
  @StoredAs('text') savedQuoteId!: string;
  @StoredAs('text') name!: string;
  @StoredAs('json') scenario!: Assumptions;
  @StoredAs('json') entries!: Entry[];
  @StoredAs('instant') savedAt!: Instant;
}
