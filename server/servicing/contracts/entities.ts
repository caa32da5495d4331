import { Entity } from 'typeorm';
import type { ContractStatus } from '../../../shared/contract-status';
import type { LocalDate } from '../../../shared/dates';
import type { Won } from '../../../shared/money';
import type { SalesChannel } from '../../../shared/names';
import type { Terms } from '../../engine/model/terms';
import { type Instant, StoredAs } from '../../platform';
import type { ApplicationCheck, ContractEventKind, Parties } from './model';

/** An application, and the contract that it becomes on approval. */
@Entity('contracts')
export class Contract {
  @StoredAs('id') id!: string;
  /** The 증권번호 once issued, and the application number until then. */
  @StoredAs('text') number!: string;
  @StoredAs('text') applicationNumber!: string;
  /** The owner's own name for it, such as an order number. */
  @StoredAs('text?') reference!: string | null;
  @StoredAs('text') status!: ContractStatus;
  /** How many times it has been submitted, so that a decision can name the version that was read. */
  @StoredAs('integer') revision!: number;
  @StoredAs('text') product!: string;
  @StoredAs('text') plan!: string;
  /** As issued. The ledger holds every later change. */
  @StoredAs('json') terms!: Terms;
  @StoredAs('integer') basisVersion!: number;
  @StoredAs('json') parties!: Parties;
  @StoredAs('text') ownerId!: string;
  @StoredAs('text?') channel!: SalesChannel | null;
  @StoredAs('text') savedQuoteId!: string;
  @StoredAs('text') customerId!: string;
  @StoredAs('won') premiumPayable!: Won;
  /** 1 for a single premium. */
  @StoredAs('integer') premiumCount!: number;
  @StoredAs('won') sumInsured!: Won;
  @StoredAs('date') contractDate!: LocalDate;
  /** Maturity or annuity start; null for whole life. */
  @StoredAs('date?') endDate!: LocalDate | null;
  @StoredAs('text') submittedById!: string;
  @StoredAs('instant') submittedAt!: Instant;
  @StoredAs('instant?') decidedAt!: Instant | null;
  /** The business date of approval; null for anything that was never issued. */
  @StoredAs('date?') issuedOn!: LocalDate | null;
  /** The stored 보험증권. */
  @StoredAs('text?') policyDocumentId!: string | null;
}

/** One step in a contract's history. */
@Entity('contract_events')
export class ContractEvent {
  @StoredAs('id') id!: string;
  @StoredAs('text') contractId!: string;
  @StoredAs('text') kind!: ContractEventKind;
  /** The status that it led to. */
  @StoredAs('text') status!: ContractStatus;
  @StoredAs('date') date!: LocalDate;
  @StoredAs('instant') at!: Instant;
  @StoredAs('text') actorId!: string;
  @StoredAs('text?') note!: string | null;
  /** For a submission: the rules as they stood that day. */
  @StoredAs('json?') checks!: ApplicationCheck[] | null;
}

/** One text by which a contract can be found. */
@Entity('contract_search_keys')
export class ContractSearchKey {
  @StoredAs('text', { primary: true }) text!: string;
  @StoredAs('text', { primary: true }) contractId!: string;
}
