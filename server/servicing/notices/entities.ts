import { Entity } from 'typeorm';
import type { LocalDate } from '../../../shared/dates';
import { StoredAs } from '../../platform';

export type NoticeKind = 'ARREARS' | 'DECLARED_RATE' | 'INDEX_RATE' | 'REDUCTION_ANSWER';

/** What the company told a policyholder, in the words of that day. It never changes. */
@Entity('contract_notices')
export class ContractNotice {
  @StoredAs('id') id!: string;
  @StoredAs('text') contractId!: string;
  @StoredAs('text') kind!: NoticeKind;
  /** Unique within a contract's kind: the policy year, the evaluation year, or the ledger sequence of its entry. */
  @StoredAs('integer') serial!: number;
  @StoredAs('date') date!: LocalDate;
  @StoredAs('text') title!: string;
  @StoredAs('json') paragraphs!: string[];
  @StoredAs('text?') clause!: string | null;
  /** The last day to pay. */
  @StoredAs('date?') deadline!: LocalDate | null;
  @StoredAs('text?') entryId!: string | null;
}
