import { Entity } from 'typeorm';
import type { LocalDate } from '../../../shared/dates';
import type { Rate, Won } from '../../../shared/money';
import type { CurrentRates } from '../../engine/model/market';
import type { Terms } from '../../engine/model/terms';
import { type Instant, StoredAs } from '../../platform';

/** A quote as the customer saw it. Only its reference ever changes: other terms make another one. */
@Entity('saved_quotes')
export class SavedQuote {
  @StoredAs('id') id!: string;
  @StoredAs('text') number!: string;
  /** The owner's own name for it, such as an order number. */
  @StoredAs('text?') reference!: string | null;
  /** Always the owner of the customer. */
  @StoredAs('text') ownerId!: string;
  @StoredAs('text') customerId!: string;
  @StoredAs('text') policyholderName!: string;
  @StoredAs('date') policyholderBirthDate!: LocalDate;
  /** Null where the policyholder is the insured. The insured's birth date is in the terms. */
  @StoredAs('text?') insuredName!: string | null;
  @StoredAs('text') productCode!: string;
  @StoredAs('text') planCode!: string;
  @StoredAs('json') terms!: Terms;
  @StoredAs('rate?') indexRate!: Rate | null;
  @StoredAs('integer') basisVersion!: number;
  @StoredAs('json') rates!: CurrentRates;
  @StoredAs('integer') insuranceAge!: number;
  @StoredAs('won') sumInsured!: Won;
  @StoredAs('won') premiumPayable!: Won;
  /** The business date. */
  @StoredAs('date') savedOn!: LocalDate;
  @StoredAs('instant') createdAt!: Instant;
}

/** Every month of every scenario, in a table of its own so that lists never read it. */
@Entity('saved_quote_figures')
export class SavedQuoteFigures {
  @StoredAs('text', { primary: true }) savedQuoteId!: string;
  /** The engine's FrozenQuote as deflated JSON. */
  @StoredAs('binary') content!: Buffer;
}
