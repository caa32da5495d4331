import { addDays, addMonths, daysBetween, type LocalDate } from '../../shared/dates';
import { dec, type Rate } from '../../shared/money';
import { YIELD_LABELS } from '../../shared/yield-series';
import { isClosedByCalendar } from '../engine/index-rate';
import { publishRate } from '../office/rate-desk/publish';
import { workingOnBaseRate } from '../office/rate-desk/worksheet';
import { type Context, refuseIfAny } from '../platform';
import type { ImportReport } from '../platform/tables';
import { announceTerms } from '../pricing/market/announcements';
import { importCloses } from '../pricing/market/closes';
import { importYields } from '../pricing/market/yields';
import { ALL_SERIES, rateInForce, type Series } from '../pricing/rates/series';
import type { Cast } from './cast';

/** Longer than any index period, so that the back-test has start months to try. */
const MONTHS_OF_CLOSES = 144;
const MONTHS_OF_YIELDS = 48;
/** Percentage points above the sample rate, oldest month first. Ending on it keeps demo quotes as documented. */
const RATE_PATH = ['0.2', '0.15', '0.15', '0.1', '0.05', '0', '0'];

function firstOfMonth(date: LocalDate): LocalDate {
  return `${date.slice(0, 7)}-01`;
}

function csvOf(rows: string[][]): Buffer {
  return Buffer.from(rows.map((cells) => cells.map((cell) => `"${cell}"`).join()).join('\n'));
}

/** Not the KOSPI200. A function of the date alone, so that a later import agrees with an earlier one. */
function madeUpClose(date: LocalDate): string {
  const day = daysBetween('2000-01-01', date);
  return (100 * Math.exp(day / 7000 + 0.05 * Math.sin(day / 110) + 0.012 * Math.sin(day / 9))).toFixed(2);
}

export function importMadeUpCloses(ctx: Context): Promise<ImportReport> {
  const rows = [['date', 'close']];
  for (let date = addMonths(ctx.today, -MONTHS_OF_CLOSES); date < ctx.today; date = addDays(date, 1)) {
    if (!isClosedByCalendar(date)) rows.push([date, madeUpClose(date)]);
  }
  return importCloses(ctx, csvOf(rows), { preview: false });
}

function importMadeUpYields(ctx: Context): Promise<ImportReport> {
  const labels = Object.values(YIELD_LABELS);
  const rows = Array.from({ length: MONTHS_OF_YIELDS }, (_, age) => [
    addMonths(ctx.today, -1 - age).slice(0, 7),
    ...labels.map((_label, at) => `${(2.4 + 0.1 * (at % 4) + 0.3 * Math.sin(age / 8)).toFixed(2)}%`),
  ]);
  return importYields(ctx, csvOf([['연월', ...labels], ...rows]), { preview: false });
}

async function announceMadeUpTerms(cast: Cast): Promise<void> {
  for (const yearsAgo of [3, 2, 1, 0]) {
    const startsFrom = firstOfMonth(cast.ago(12 * yearsAgo));
    // The last one runs on, so that a demo opened years later still has terms.
    const startsTo = addDays(addMonths(startsFrom, yearsAgo === 0 ? 60 : 12), -1);
    const terms = { cap: '0.03', floor: '-0.03', participations: [yearsAgo % 2 === 0 ? '0.7' : '0.65'] };
    await announceTerms(cast.as('clerk', addMonths(startsFrom, -1)), { startsFrom, startsTo, ...terms });
  }
}

/** The rate itself, unless a formula fixes the rate: then the lowest base rate from which it follows. */
async function baseRateGiving(
  ctx: Context,
  series: Series,
  effectiveFrom: LocalDate,
  rate: Rate,
): Promise<Rate> {
  for (let baseRate = rate; ; baseRate = dec(baseRate).plus('0.0001').toString()) {
    const { maxRate = rate } = await workingOnBaseRate(ctx, series, effectiveFrom, baseRate);
    if (dec(maxRate).gte(rate)) return baseRate;
  }
}

async function publishMadeUpRates(cast: Cast): Promise<void> {
  for (const series of ALL_SERIES) {
    const sample = (await rateInForce(cast.as('clerk'), series, cast.today)).rate;
    for (const [at, points] of RATE_PATH.entries()) {
      const effectiveFrom = addDays(
        firstOfMonth(cast.ago(RATE_PATH.length - 1 - at)),
        series.rules.effective.day - 1,
      );
      const rate = dec(points).div(100).plus(sample).toString();
      const declaration = { product: series.product.code, series: series.rules.series, effectiveFrom, rate };
      await publishRate(cast.as('clerk', addDays(firstOfMonth(effectiveFrom), -3)), {
        ...declaration,
        baseRate: await baseRateGiving(cast.as('clerk'), series, effectiveFrom, rate),
      });
    }
  }
}

export async function seedMarket(cast: Cast): Promise<void> {
  refuseIfAny((await importMadeUpCloses(cast.as('clerk'))).violations);
  refuseIfAny((await importMadeUpYields(cast.as('clerk'))).violations);
  await announceMadeUpTerms(cast);
  await publishMadeUpRates(cast);
}
