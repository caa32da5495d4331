import { addDays, type LocalDate } from '../../../shared/dates';
import { type CloseHistory, isMissingSession } from '../../engine/index-rate';
import type { Context } from '../../platform';
import { loadIndexData } from './index-data';

const MISSING_DAYS_SHOWN = 20;

export interface IndexCoverage {
  count: number;
  first?: LocalDate;
  last?: LocalDate;
  missingCount: number;
  missingDays: LocalDate[];
}

export async function indexCoverage(ctx: Context): Promise<IndexCoverage> {
  const { history } = await loadIndexData(ctx);
  const span = spanOf(history);
  const missing = span ? missingSessions(history, span.first, span.last) : [];
  return {
    ...span,
    count: history.closes.size,
    missingCount: missing.length,
    missingDays: missing.slice(-MISSING_DAYS_SHOWN).reverse(),
  };
}

export function spanOf({ closes }: CloseHistory): { first: LocalDate; last: LocalDate } | undefined {
  const dates = [...closes.keys()].sort();
  const [first, last] = [dates[0], dates.at(-1)];
  return first && last ? { first, last } : undefined;
}

/** The days from `from` to `to` that should have a close and have none. */
export function missingSessions(history: CloseHistory, from: LocalDate, to: LocalDate): LocalDate[] {
  const missing: LocalDate[] = [];
  for (let day = from; day <= to; day = addDays(day, 1)) {
    if (isMissingSession(history, day)) missing.push(day);
  }
  return missing;
}
