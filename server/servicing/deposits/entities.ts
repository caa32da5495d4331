import { Entity } from 'typeorm';
import type { LocalDate } from '../../../shared/dates';
import type { Won } from '../../../shared/money';
import { StoredAs } from '../../platform';

/** A deposit that a bank's file has shown, kept so that no later file posts it again. */
@Entity('bank_receipts')
export class StoredDeposit {
  /** The first ledger entry that it paid for. */
  @StoredAs('text', { primary: true }) entryId!: string;
  @StoredAs('text') contractId!: string;
  @StoredAs('date') date!: LocalDate;
  @StoredAs('won') amount!: Won;
  /** The bank's reference is only ever compared, and may be an account number, so it is not kept. */
  @StoredAs('text?') referenceHash!: string | null;
}
