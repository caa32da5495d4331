import { Entity } from 'typeorm';
import type { LocalDate } from '../../../shared/dates';
import type { Rate } from '../../../shared/money';
import type { RateSeries, RateWorking, TopUpCutCondition } from '../../engine/rate-formulas';
import { type Instant, StoredAs } from '../../platform';

/** Never changes once stored. A correction is the next version of the same product, series and date. */
@Entity('declared_rates')
export class DeclaredRate {
  @StoredAs('id') id!: string;
  @StoredAs('text') productCode!: string;
  @StoredAs('text') series!: RateSeries;
  @StoredAs('date') effectiveFrom!: LocalDate;
  @StoredAs('integer') version!: number;
  @StoredAs('rate') rate!: Rate;
  /** Null for history that was imported without its base rate. */
  @StoredAs('json?') working!: RateWorking | null;
  @StoredAs('rate?') participatingRate!: Rate | null;
  @StoredAs('text?') exceptionReason!: string | null;
  @StoredAs('text?') correctionReason!: string | null;
  @StoredAs('text') publishedById!: string;
  @StoredAs('instant') publishedAt!: Instant;
}

/** The company's top-up limit for a calendar year. Each decision is the next version. */
@Entity('top_up_limits')
export class TopUpLimit {
  @StoredAs('id') id!: string;
  @StoredAs('text') productCode!: string;
  @StoredAs('integer') year!: number;
  @StoredAs('integer') version!: number;
  @StoredAs('rate') multiple!: Rate;
  /** The yields as they stood at the decision. */
  @StoredAs('json') condition!: TopUpCutCondition;
  @StoredAs('text') setById!: string;
  @StoredAs('instant') setAt!: Instant;
}
