import { Entity } from 'typeorm';
import type { LocalDate } from '../../../shared/dates';
import type { Won } from '../../../shared/money';
import type { Withholding } from '../../engine/law/tax';
import { type Instant, StoredAs } from '../../platform';
import type { CashAccount } from './accounts';

/** One movement, which balances by itself. Never changed or deleted. */
@Entity('cash_lines')
export class CashLine {
  @StoredAs('id') id!: string;
  /** Its own day, or the first open one where that lies in a closed month. */
  @StoredAs('date') date!: LocalDate;
  @StoredAs('text') kind!: string;
  @StoredAs('text') debit!: CashAccount;
  @StoredAs('text') credit!: CashAccount;
  /** Above zero. */
  @StoredAs('won') amount!: Won;
  @StoredAs('text?') product!: string | null;
  @StoredAs('text?') contractId!: string | null;
  /** Set on the lines that answer for a ledger entry's cash. One side of each is RESULT. */
  @StoredAs('text?') entryId!: string | null;
  @StoredAs('text?') depositId!: string | null;
  @StoredAs('text?') payoutId!: string | null;
}

@Entity('closed_periods')
export class ClosedPeriod {
  /** The last day of a month. Everything up to it is closed. */
  @StoredAs('date', { primary: true }) through!: LocalDate;
  @StoredAs('text') closedById!: string;
  @StoredAs('instant') closedAt!: Instant;
  /** Of all lines up to then, by which `verify` sees a later change. */
  @StoredAs('won') lineCount!: Won;
  @StoredAs('won') lineTotal!: Won;
}

/** Only a MISFIT is applied without an admin's word. */
export type HoldReason = 'MISFIT' | 'REVERSAL' | 'DOUBT';

/** Money that came in, or the part of it that was moved to one contract. */
@Entity('deposits')
export class Deposit {
  @StoredAs('id') id!: string;
  /** Never changes, so the contract's lock guards the deposit too. */
  @StoredAs('text?') contractId!: string | null;
  /** Null while it was only entered by hand, and no bank file has shown it. */
  @StoredAs('text?') bankRowId!: string | null;
  @StoredAs('date') date!: LocalDate;
  @StoredAs('won') amount!: Won;
  /** 가수금: what is neither applied, moved nor refunded. */
  @StoredAs('won') balance!: Won;
  @StoredAs('text') payer!: string;
  /** The kind of line that it was entered for. */
  @StoredAs('text?') paidFor!: string | null;
  @StoredAs('text?') heldFor!: HoldReason | null;
  /** The day since which the journal has this balance, and so the earliest on which it can leave. */
  @StoredAs('date?') heldOn!: LocalDate | null;
  /** Korean: why it waits. */
  @StoredAs('text?') note!: string | null;
}

/** A sum that the company paid, or credited, and that the ledger no longer bears out. */
@Entity('recoveries')
export class Recovery {
  @StoredAs('id') id!: string;
  @StoredAs('text') contractId!: string;
  @StoredAs('text?') entryId!: string | null;
  @StoredAs('text') label!: string;
  /** What beneficiaries were paid is never taken from the policyholder. */
  @StoredAs('text') netsAgainst!: 'ANY' | 'DEATH' | 'NOTHING';
  @StoredAs('date') arisenOn!: LocalDate;
  @StoredAs('won') amount!: Won;
  @StoredAs('won') balance!: Won;
  /** The part of a payout's withholding that it took back. */
  @StoredAs('json?') undone!: (Withholding & { taxedGain: Won }) | null;
}
