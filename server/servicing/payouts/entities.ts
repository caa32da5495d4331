import { Entity } from 'typeorm';
import type { LocalDate } from '../../../shared/dates';
import type { Won } from '../../../shared/money';
import type { PayoutKind } from '../../../shared/names';
import type { Elsewhere, Withholding } from '../../engine/law/tax';
import { StoredAs } from '../../platform';

export type PayoutStage = 'NEEDS_PAYEE' | 'NEEDS_APPROVAL' | 'READY' | 'SENT' | 'PAID' | 'CANCELLED';

export interface Payee {
  name: string;
  /** Parts of the whole: 1, 1 and 1 are thirds. */
  share: number;
  bank: string;
  account: string;
  /** Fixed with the payout's figures. */
  amount?: Won;
  isPaid?: boolean;
}

/** Interest and tax as of the day `on`. */
export interface Figures extends Withholding {
  on: LocalDate;
  interest: Won;
  taxedGain: Won;
}

/** Money that the company owes or has paid. The lock of its contract guards it, or without one its own. */
@Entity('payouts')
export class Payout {
  @StoredAs('id') id!: string;
  @StoredAs('text?') contractId!: string | null;
  /** Null for 가수금, and for the refund that gathers a contract's premiums. */
  @StoredAs('text?') entryId!: string | null;
  @StoredAs('text?') depositId!: string | null;
  @StoredAs('text') kind!: PayoutKind;
  /** More that is owed on an entry that was paid already. */
  @StoredAs('boolean') isAdjustment!: boolean;
  @StoredAs('text') stage!: PayoutStage;
  /** Rises with each change of amount or payee, so that an approval names what was read. */
  @StoredAs('integer') revision!: number;
  @StoredAs('won') owed!: Won;
  @StoredAs('json') setOffs!: { recoveryId: string; amount: Won }[];
  @StoredAs('date') arisenOn!: LocalDate;
  @StoredAs('date?') unclaimedSince!: LocalDate | null;
  @StoredAs('won') prepaid!: Won;
  @StoredAs('date?') claimedOn!: LocalDate | null;
  @StoredAs('boolean') hasInquiry!: boolean;
  @StoredAs('date?') dueOn!: LocalDate | null;
  /** Before interest, and so maybe below zero. Null where it is exempt or outside the tax. */
  @StoredAs('won?') taxableGain!: Won | null;
  @StoredAs('text') taxReason!: string;
  @StoredAs('json') elsewhere!: Elsewhere;
  @StoredAs('json') payees!: Payee[];
  @StoredAs('text?') preparedById!: string | null;
  @StoredAs('text?') approvedById!: string | null;
  /** Fixed, and booked, when it first goes on a transfer list. */
  @StoredAs('json?') figures!: Figures | null;
  /** Korean: why it is back on the desk. */
  @StoredAs('text?') failure!: string | null;
  @StoredAs('date?') paidOn!: LocalDate | null;
}

@Entity('transfer_lists')
export class TransferList {
  @StoredAs('id') id!: string;
  @StoredAs('text') number!: string;
  /** The day that it was made, up to which its interest runs. */
  @StoredAs('date') payOn!: LocalDate;
  @StoredAs('text') madeById!: string;
}

export type TransferStatus = 'SENT' | 'PAID' | 'FAILED';

/** One payee's line on a list, as the bank was given it. */
@Entity('transfers')
export class Transfer {
  @StoredAs('id') id!: string;
  @StoredAs('text') listId!: string;
  @StoredAs('text') payoutId!: string;
  /** The position among the payout's payees. */
  @StoredAs('integer') payee!: number;
  @StoredAs('text') name!: string;
  @StoredAs('text') bank!: string;
  @StoredAs('text') account!: string;
  @StoredAs('won') amount!: Won;
  @StoredAs('text') status!: TransferStatus;
  @StoredAs('text?') failure!: string | null;
}

@Entity('claim_papers')
export class ClaimPaper {
  @StoredAs('id') id!: string;
  @StoredAs('text') contractId!: string;
  @StoredAs('text') title!: string;
  @StoredAs('text') documentId!: string;
  @StoredAs('date') addedOn!: LocalDate;
}
