import { Entity } from 'typeorm';
import type { LocalDate } from '../../../shared/dates';
import { type Instant, StoredAs } from '../../platform';

export type FailureKind = 'BUSY' | 'MARKET_DATA' | 'FAULT';

export interface CycleFailure {
  contractId: string;
  contractNumber: string;
  kind: FailureKind;
  cause: string;
}

/** The cycle of one business date. The work is summed over that day's runs, and the rest is of the last one. */
@Entity('cycle_runs')
export class CycleRun {
  @StoredAs('date', { primary: true }) date!: LocalDate;
  @StoredAs('instant') startedAt!: Instant;
  @StoredAs('instant') finishedAt!: Instant;
  @StoredAs('integer') notices!: number;
  @StoredAs('integer') payments!: number;
  @StoredAs('integer') statusChanges!: number;
  @StoredAs('integer') failureCount!: number;
  /** The first hundred. */
  @StoredAs('json') failures!: CycleFailure[];
  /** Why the run itself broke off. */
  @StoredAs('text?') error!: string | null;
}
