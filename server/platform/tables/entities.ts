import { Entity } from 'typeorm';
import { type Instant, StoredAs } from '../index';
import type { Assignments } from './table-file';

/** What a user said the columns of a layout are. It holds nothing of the file but a hash of its header. */
@Entity('import_layouts')
export class ImportLayout {
  /** The kind of import, and for a kind that each user keeps apart, the user. */
  @StoredAs('text', { primary: true }) scope!: string;
  @StoredAs('text', { primary: true }) fingerprint!: string;
  @StoredAs('json') assignments!: Assignments;
  @StoredAs('instant') chosenAt!: Instant;
}
