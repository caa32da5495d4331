import type { LocalDate } from '../../../shared/dates';
import type { Rate } from '../../../shared/money';
import { evaluationStart } from '../fold/index-link';
import { startRun } from '../fold/state';
import type { Entry } from '../model/ledger';
import type { Policy } from '../policy/policy';
import { foldTo } from './entries';

export interface IndexYear {
  start: LocalDate;
  /** Whether this contract followed the index. */
  linked: boolean;
  lostToLapse: boolean;
  /** What the index gave those that did. Absent where the company suspended the link. */
  rate?: Rate;
}

/** How many evaluation years can have been paid by `asOf`, were the index period extended. */
export function mostIndexYearsPaid({ offer, calendar }: Policy, asOf: LocalDate): number {
  const longest = offer.index?.extension?.years ?? offer.index?.years ?? 0;
  return Math.max(0, Math.min(longest, Math.floor((calendar.positionOf(asOf).month - 1) / 12)));
}

/** Each evaluation year whose payment day has come. Throws MarketDataMissing where one cannot be worked out. */
export function indexHistory(policy: Policy, entries: readonly Entry[], asOf: LocalDate): IndexYear[] {
  const run = startRun(policy, { planned: false });
  foldTo(run, entries, asOf);
  const { indexYears, lostIndexYears } = run.state;
  const { market } = policy;
  return indexYears
    .slice(0, mostIndexYearsPaid(policy, asOf))
    .map(({ linked, participationOption }, year) => {
      const start = evaluationStart(policy, year);
      const rate = market.isIndexSuspended(start) ? undefined : market.indexRate(start, participationOption);
      return { start, linked, lostToLapse: lostIndexYears.includes(year), rate };
    });
}
