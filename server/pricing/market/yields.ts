import { Between } from 'typeorm';
import { chunksOf } from '../../../shared/collections';
import { formatPercent } from '../../../shared/format';
import { dec } from '../../../shared/money';
import { badInput, type Context, lockName, refuse, refuseIfAny } from '../../platform';
import { audit } from '../../platform/audit/service';
import { distinctLines, importing, type ImportOptions, type ImportReport } from '../../platform/tables';
import { MarketYield } from './entities';
import { storeLines } from './store-lines';
import { ALL_YIELD_SERIES, YIELD_SERIES } from './yield-series';
import { implausibleYields, type MonthlyYield, readYields, yieldFault, yieldLabel } from './yields-file';

const MONTH = /^(19|2[01])\d\d-(0[1-9]|1[0-2])$/;
const MONTH_EXPECTED = '연월은 2024-01처럼 입력해 주세요.';

/** Both months are YYYY-MM and included. Oldest first. */
export function loadYields(ctx: Context, fromMonth: string, toMonth: string): Promise<MonthlyYield[]> {
  return ctx.db.find(MarketYield, {
    where: { month: Between(fromMonth, toMonth) },
    order: { month: 'ASC', series: 'ASC' },
  });
}

/** The yields of the twelve months or fewer that `year` has. */
export function yieldsOfYear(ctx: Context, year: number): Promise<MonthlyYield[]> {
  if (!MONTH.test(`${year}-01`)) throw badInput('연도는 1900년부터 2199년 사이여야 합니다.');
  return loadYields(ctx, `${year}-01`, `${year}-12`);
}

export async function yieldYears(ctx: Context): Promise<number[]> {
  const rows = await ctx.db
    .createQueryBuilder(MarketYield, 'entry')
    .select('DISTINCT SUBSTR(entry.month, 1, 4)', 'year')
    .getRawMany<{ year: string }>();
  return rows.map(({ year }) => Number(year)).sort((a, b) => b - a);
}

export function importYields(ctx: Context, file: Buffer, options: ImportOptions): Promise<ImportReport> {
  return importing(ctx, 'yields', file, options, async (table) =>
    storeYields(ctx, await readYields(table), options),
  );
}

export async function enterYield(
  ctx: Context,
  entry: MonthlyYield,
  correctionReason?: string,
): Promise<object> {
  if (!MONTH.test(entry.month)) refuse('INVALID_INPUT', MONTH_EXPECTED, 'month');
  const fault = yieldFault(entry.rate);
  if (fault) refuse('RATE_BOUNDS', fault, 'rate');
  const line = { ...entry, rate: dec(entry.rate).toFixed(), row: 1 };
  const report = await storeYields(ctx, [line], {
    preview: false,
    correctionReason,
    acceptImplausible: true,
  });
  if (report.changed > 0 && !correctionReason?.trim()) {
    const message = `이미 저장된 값(${report.lines[0]?.stored})이 있습니다. 고치려면 정정 사유를 적어 주세요.`;
    refuse('REASON_REQUIRED', message, 'correctionReason');
  }
  refuseIfAny(report.violations);
  return {};
}

function storeYields(
  ctx: Context,
  yields: readonly (MonthlyYield & { row: number })[],
  options: ImportOptions,
): Promise<ImportReport> {
  const read = distinctLines(
    yields.map((entry) => ({ ...entry, label: yieldLabel(entry), value: formatPercent(entry.rate) })),
  );
  const present = ALL_YIELD_SERIES.filter((series) => read.some((line) => line.series === series));
  return ctx.transaction(async (tx) => {
    await lockName(tx, 'market-yields');
    const stored = new Map((await tx.db.find(MarketYield)).map((entry) => [yieldLabel(entry), entry.rate]));
    const lines = read.map((line) => {
      const rate = stored.get(line.label);
      return { ...line, stored: rate && formatPercent(rate) };
    });
    return storeLines(lines, options, {
      subject: '시장금리',
      implausible: implausibleYields(stored, read),
      notes: [`읽은 항목: ${present.map((series) => YIELD_SERIES[series].label).join(', ')}`],
      async store(fresh, change) {
        const rows = fresh.map(({ month, series, rate }) => ({ month, series, rate }));
        for (const chunk of chunksOf(rows, 500)) await tx.db.upsert(MarketYield, chunk, ['month', 'series']);
        await audit(tx, { action: 'market.storeYields', subjectId: 'yields', ...change });
      },
    });
  });
}
