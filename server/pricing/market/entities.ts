import { Entity } from 'typeorm';
import type { LocalDate } from '../../../shared/dates';
import type { Rate } from '../../../shared/money';
import { StoredAs } from '../../platform';
import type { YieldSeries } from './yield-series';

@Entity('index_closes')
export class IndexClose {
  @StoredAs('date', { primary: true }) date!: LocalDate;
  @StoredAs('text') close!: string;
}

@Entity('market_closed_days')
export class ClosedDay {
  @StoredAs('date', { primary: true }) date!: LocalDate;
  @StoredAs('text') reason!: string;
}

/** A 임시공휴일. It is no business day, and the market is closed. */
@Entity('declared_holidays')
export class DeclaredHoliday {
  @StoredAs('date', { primary: true }) date!: LocalDate;
  @StoredAs('text') name!: string;
}

@Entity('market_yields')
export class MarketYield {
  /** YYYY-MM. */
  @StoredAs('text', { primary: true }) month!: string;
  @StoredAs('text', { primary: true }) series!: YieldSeries;
  @StoredAs('rate') rate!: Rate;
}

export type AnnouncementKind = 'TERMS' | 'SUSPENSION';

export interface AnnouncedTerms {
  cap: Rate;
  floor: Rate;
  participations: Rate[];
}

/** What the company announced for the evaluation years that start from `startsFrom` to `startsTo`. */
@Entity('index_notices')
export class IndexAnnouncement {
  @StoredAs('id') id!: string;
  @StoredAs('text') kind!: AnnouncementKind;
  @StoredAs('date') startsFrom!: LocalDate;
  @StoredAs('date') startsTo!: LocalDate;
  @StoredAs('date') announcedOn!: LocalDate;
  /** Null for a suspension. */
  @StoredAs('json?') terms!: AnnouncedTerms | null;
  /** Why the index is suspended, or why the terms came late. */
  @StoredAs('text?') reason!: string | null;
}

/** One row, rewritten with every change to closes, closed days, holidays or announcements, so each process knows when to reload. */
@Entity('index_stamp')
export class IndexStamp {
  @StoredAs('id') id!: string;
  @StoredAs('text') stamp!: string;
}
