import { Entity } from 'typeorm';
import type { LocalDate } from '../../../shared/dates';
import type { Won } from '../../../shared/money';
import type { Checkpoint } from '../../engine';
import type { Action, Entry, PolicyStatus, Receipt } from '../../engine/model/ledger';
import { type Instant, StoredAs } from '../../platform';

export type EntrySource = 'APPROVAL' | 'MANUAL' | 'BANK' | 'CYCLE';

/** Never changed or deleted. A reversal is a row of its own, with the date and action of the one that it undoes. */
@Entity('ledger_entries')
export class LedgerEntry implements Entry {
  @StoredAs('id') id!: string;
  @StoredAs('text') contractId!: string;
  /** The order entered, from 1 and without gaps. */
  @StoredAs('integer') sequence!: number;
  @StoredAs('date') date!: LocalDate;
  @StoredAs('json') action!: Action;
  /** The cash as it stood when posted. Null for a reversal. */
  @StoredAs('json?') receipt!: Receipt | null;
  @StoredAs('text?') reversesId!: string | null;
  @StoredAs('text?') reason!: string | null;
  @StoredAs('text') source!: EntrySource;
  @StoredAs('text') actorId!: string;
  @StoredAs('instant') postedAt!: Instant;
}

/** A contract after all its entries. It only saves time: the ledger can always rebuild it. */
@Entity('contract_balances')
export class ContractBalance {
  @StoredAs('text', { primary: true }) contractId!: string;
  @StoredAs('text') product!: string;
  /** Of the last entry that it includes. */
  @StoredAs('integer') sequence!: number;
  /** No entry is dated after it. */
  @StoredAs('date') asOf!: LocalDate;
  /** Of the market that it rests on. Under any other, the checkpoint is void. */
  @StoredAs('text') stamp!: string;
  /** When the cycle must next look at the contract. */
  @StoredAs('date?') nextEventDate!: LocalDate | null;
  @StoredAs('text') status!: PolicyStatus;
  @StoredAs('won') premiumsPaid!: Won;
  @StoredAs('won') accountValue!: Won;
  @StoredAs('won') surrenderValue!: Won;
  @StoredAs('won') loanBalance!: Won;
  /** Due date of the oldest unpaid premium. */
  @StoredAs('date?') nextPremiumDate!: LocalDate | null;
  @StoredAs('date?') graceEnds!: LocalDate | null;
  @StoredAs('date?') indexChoiceDeadline!: LocalDate | null;
  /** The last day to answer a waiting request for a 감액. */
  @StoredAs('date?') reductionAnswerBy!: LocalDate | null;
  @StoredAs('json') checkpoint!: Checkpoint;
}
