import type { LocalDate } from '../../../shared/dates';
import type { Rate } from '../../../shared/money';
import { evaluateIndexYear } from '../../engine/index-rate';
import { type Market, MarketDataMissing } from '../../engine/model/market';
import type { Context } from '../../platform';
import type { IndexAnnouncement, AnnouncementKind } from './entities';
import { type IndexData, loadIndexData } from './index-data';

export type IndexSource = Pick<Market, 'indexRate' | 'participations' | 'isIndexSuspended' | 'holidays'> & {
  stamp: string;
};

const sources = new WeakMap<IndexData, IndexSource>();

/** The index's results as contracts experience them. The stamp changes whenever any of them may have. */
export async function loadIndexSource(ctx: Context): Promise<IndexSource> {
  const data = await loadIndexData(ctx);
  const source = sources.get(data) ?? sourceOf(data);
  sources.set(data, source);
  return source;
}

export function announcementFor(
  { announcements }: IndexData,
  kind: AnnouncementKind,
  start: LocalDate,
): IndexAnnouncement | undefined {
  return announcements.find(
    (announcement) =>
      announcement.kind === kind && announcement.startsFrom <= start && start <= announcement.startsTo,
  );
}

function sourceOf(data: IndexData): IndexSource {
  const rates = new Map<string, Rate>();
  return {
    stamp: data.stamp,
    holidays: data.holidays,
    isIndexSuspended: (start) => announcementFor(data, 'SUSPENSION', start) !== undefined,
    participations: (start) => announcementFor(data, 'TERMS', start)?.terms?.participations,
    indexRate(start, participationOption) {
      const key = `${start} ${participationOption}`;
      const rate = rates.get(key) ?? announcedRate(data, start, participationOption);
      rates.set(key, rate);
      return rate;
    },
  };
}

function announcedRate(data: IndexData, start: LocalDate, participationOption: number): Rate {
  const terms = announcementFor(data, 'TERMS', start)?.terms;
  // A choice carries over from year to year, and a later year may offer fewer rates.
  const participation = terms?.participations[participationOption] ?? terms?.participations[0];
  if (!terms || participation === undefined) {
    throw new MarketDataMissing(
      `${start}에 시작하는 주가지수평가기간의 최고수익률, 최저수익률과 참여율이 공지되지 않았습니다.`,
    );
  }
  return evaluateIndexYear(data.history, start, { ...terms, participation }).rate;
}
