import { Entity } from 'typeorm';
import type { LocalDate } from '../../../shared/dates';
import type { Won } from '../../../shared/money';
import { type Instant, StoredAs } from '../../platform';

@Entity('deposit_imports')
export class DepositImport {
  @StoredAs('id') id!: string;
  @StoredAs('text') fileName!: string;
  @StoredAs('text') sha256!: string;
  @StoredAs('text') importedById!: string;
  @StoredAs('instant') importedAt!: Instant;
  @StoredAs('integer') matched!: number;
  @StoredAs('won') matchedAmount!: Won;
  @StoredAs('integer') held!: number;
  @StoredAs('won') heldAmount!: Won;
  @StoredAs('integer') alreadyPosted!: number;
}

/** That a row is money entered by hand, or that a later row's time or reference is its own. */
export type Assumption = 'byHand' | 'time' | 'referenceHash';

/** A deposit as a bank's file first showed it, kept so that no later file records it again. */
@Entity('bank_rows')
export class BankRow {
  @StoredAs('id') id!: string;
  /** Null for one of 0.1.0, which kept no history of files. */
  @StoredAs('text?') importId!: string | null;
  @StoredAs('integer') row!: number;
  @StoredAs('date') date!: LocalDate;
  /** HHMM or HHMMSS. */
  @StoredAs('text?') time!: string | null;
  @StoredAs('won') amount!: Won;
  /** As the file gave it, or empty. */
  @StoredAs('text') contractNumber!: string;
  @StoredAs('text') payer!: string;
  /** The bank's reference is only ever compared, and may be an account number, so it is not kept. */
  @StoredAs('text?') referenceHash!: string | null;
  /** What an unanswered question left to its default. A later answer can take it back. */
  @StoredAs('json') assumed!: Assumption[];
  /** Korean: what became of it then. */
  @StoredAs('text') note!: string;
}
