import { businessDaysBefore } from '../../../shared/business-days';
import { addDays, addMonths, daysBetween, type LocalDate } from '../../../shared/dates';
import { isMissingSession } from '../../engine/index-rate';
import type { Context } from '../../platform';
import { ANNOUNCEMENT_BUSINESS_DAYS } from '../../pricing/market/announcements';
import { spanOf } from '../../pricing/market/coverage';
import { type IndexData, loadIndexData } from '../../pricing/market/index-data';
import { rateBook, stepsIn } from '../../pricing/rates/book';
import { ALL_SERIES, type Series, seriesLabel } from '../../pricing/rates/series';
import type { Supply, SupplyKind } from './graphql/types';

/** How many days ahead to warn. A close cannot be had before its day ends. */
const WARNING_DAYS: Record<SupplyKind, number> = { DECLARED_RATE: 14, INDEX_CLOSES: 0, INDEX_TERMS: 14 };
/** An evaluation year that is running reads closes this far back. */
const CLOSE_MONTHS = 13;
/** How people write "until further notice". It has no next day. */
const LAST_DATE = '9999-12-31';

type Need = Omit<Supply, 'state' | 'daysLeft'>;

async function nextRate(ctx: Context, series: Series): Promise<Need> {
  const { product, rules } = series;
  const declared = new Set(stepsIn(await rateBook(ctx, product.code), rules.series).map(({ from }) => from));
  const thisMonth = addDays(`${ctx.today.slice(0, 7)}-01`, rules.effective.day - 1);
  let missingFrom = thisMonth <= ctx.today ? thisMonth : addMonths(thisMonth, -1);
  while (declared.has(missingFrom)) missingFrom = addMonths(missingFrom, 1);
  return {
    kind: 'DECLARED_RATE',
    name: seriesLabel(series),
    productCode: product.code,
    series: rules.series,
    missingFrom,
    dueOn: addDays(missingFrom, -1),
  };
}

function nextClose({ history }: IndexData, today: LocalDate): Need {
  const earliest = addMonths(today, -CLOSE_MONTHS);
  const first = spanOf(history)?.first ?? earliest;
  let missingFrom = first > earliest ? first : earliest;
  while (!isMissingSession(history, missingFrom)) missingFrom = addDays(missingFrom, 1);
  return { kind: 'INDEX_CLOSES', name: 'KOSPI200 종가', missingFrom, dueOn: addDays(missingFrom, 1) };
}

/** A suspension needs no terms, so it covers its period too. */
function nextTerms({ announcements, holidays }: IndexData, today: LocalDate): Need {
  let missingFrom = today;
  for (const { startsFrom, startsTo } of announcements.toSorted((a, b) =>
    daysBetween(b.startsFrom, a.startsFrom),
  ))
    if (startsFrom <= missingFrom && missingFrom <= startsTo)
      missingFrom = startsTo === LAST_DATE ? startsTo : addDays(startsTo, 1);
  const dueOn = businessDaysBefore(missingFrom, ANNOUNCEMENT_BUSINESS_DAYS, holidays);
  return { kind: 'INDEX_TERMS', name: '주가지수연동 조건 공지', missingFrom, dueOn };
}

/** What must be entered again and again, with the next that is missing. Soonest first. */
export async function listSupplies(ctx: Context): Promise<Supply[]> {
  const index = await loadIndexData(ctx);
  const rates = await Promise.all(ALL_SERIES.map((series) => nextRate(ctx, series)));
  return [...rates, nextClose(index, ctx.today), nextTerms(index, ctx.today)]
    .map((need): Supply => {
      const daysLeft = daysBetween(ctx.today, need.dueOn);
      const state = daysLeft < 0 ? 'OVERDUE' : daysLeft <= WARNING_DAYS[need.kind] ? 'DUE_SOON' : 'ENOUGH';
      return { ...need, daysLeft, state };
    })
    .sort((a, b) => a.daysLeft - b.daysLeft);
}
