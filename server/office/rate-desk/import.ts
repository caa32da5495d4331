import { chunksOf, groupBy, indexBy } from '../../../shared/collections';
import { formatNumber, formatPercent } from '../../../shared/format';
import type { Violation } from '../../../shared/violations';
import { baseRateName, lacksFormula } from '../../engine/rate-formulas';
import { cleanText, type Context, type Tx } from '../../platform';
import { audit } from '../../platform/audit/service';
import {
  distinctLines,
  importing,
  type ImportLine,
  type ImportOptions,
  type ImportReport,
  reportOn,
  statusOf,
  TableError,
} from '../../platform/tables';
import { changePricing } from '../../pricing/basis/revision';
import { storeLines } from '../../pricing/market/store-lines';
import { DeclaredRate } from '../../pricing/rates/entities';
import { standingRatesOf } from '../../pricing/rates/history';
import { seriesLabel } from '../../pricing/rates/series';
import { affectedContracts } from './affected';
import { describeJump, neighbourOf } from './jump';
import { checkPublication, type Publication, recordOf } from './publication';
import { type RateRow, readRates } from './rates-file';
import { keptWorking, workingOnBaseRate } from './worksheet';

type RateLine = ImportLine & Publication;

/** Publishes a file of rates with the desk's checks. A rate that is stored already is left as it is. */
export function importRates(ctx: Context, file: Buffer, options: ImportOptions): Promise<ImportReport> {
  return importing(ctx, 'rates', file, options, async (table) => {
    const rows = await readRates(table);
    return changePricing(ctx, (tx) => storeRates(tx, rows, options));
  });
}

async function storeRates(tx: Tx, rows: RateRow[], options: ImportOptions): Promise<ImportReport> {
  const lines = distinctLines(await linesOf(tx, rows, options));
  const fresh = lines.filter((line) => statusOf(line) !== 'UNCHANGED');
  const problems = fresh.flatMap((line) => faultsOf(tx, line).map((message) => ({ row: line.row, message })));
  if (problems.length > 0) throw new TableError(problems);
  const jumps = await jumpsAmong(tx, fresh);
  const reason = cleanText(options.correctionReason ?? '');
  if (jumps.length > 0 && reason === '' && !options.preview) {
    const { violations, ...report } = reportOn(lines, options);
    const unexplained = jumps.map((jump): Violation => ({
      code: 'REASON_REQUIRED',
      message: `${jump} 맞는 값이면 사유를 적어 주세요.`,
      field: 'correctionReason',
    }));
    return { ...report, violations: [...violations, ...unexplained] };
  }
  return storeLines(lines, options, {
    subject: '공시이율',
    notes: [...jumps, ...(await notesOn(tx, fresh))],
    async store(_, change) {
      const records = fresh.map((line) => recordOf(tx, line));
      for (const chunk of chunksOf(records, 500)) await tx.db.insert(DeclaredRate, chunk);
      const detail = jumps.length > 0 ? { ...change.detail, reason, jumps } : change.detail;
      await audit(tx, { action: 'rate.import', subjectId: 'rates', ...change, detail });
    },
  });
}

async function linesOf(
  ctx: Context,
  rows: RateRow[],
  { correctionReason }: ImportOptions,
): Promise<RateLine[]> {
  const lines: RateLine[] = [];
  for (const [series, own] of groupBy(rows, (row) => row.series)) {
    const standing = indexBy(await standingRatesOf(ctx, series), ({ effectiveFrom }) => effectiveFrom);
    for (const { baseRate, ...row } of own) {
      const replaces = standing.get(row.effectiveFrom);
      lines.push({
        ...row,
        label: `${seriesLabel(series)} ${row.effectiveFrom}`,
        value: formatPercent(row.rate, 2),
        stored: replaces && formatPercent(replaces.rate, 2),
        working:
          baseRate === undefined
            ? await keptWorking(ctx, series, replaces)
            : await workingOnBaseRate(ctx, series, row.effectiveFrom, baseRate),
        participatingRate: row.participatingRate ?? replaces?.participatingRate ?? undefined,
        replaces,
        correctionReason,
      });
    }
  }
  return lines.sort((a, b) => a.row - b.row);
}

/** Each new rate is held against its neighbour as the series will stand after the import. */
async function jumpsAmong(ctx: Context, fresh: RateLine[]): Promise<string[]> {
  const jumps: string[] = [];
  for (const [series, lines] of groupBy(fresh, (line) => line.series)) {
    const byDate = new Map(
      [...(await standingRatesOf(ctx, series)), ...lines].map((each) => [each.effectiveFrom, each]),
    );
    const timeline = [...byDate.values()].sort((a, b) => a.effectiveFrom.localeCompare(b.effectiveFrom));
    for (const line of lines) {
      const jump = describeJump(line, await neighbourOf(ctx, line, timeline));
      if (jump) jumps.push(`${line.row}행: ${line.label}의 ${jump}`);
    }
  }
  return jumps;
}

function isUnchecked({ series, working }: RateLine): boolean {
  return series.rules.bounds !== undefined && working === null;
}

function faultsOf(ctx: Context, line: RateLine): string[] {
  const faults = checkPublication(ctx, line).map(({ message, clause }) =>
    clause ? `${message} (사업방법서 ${clause})` : message,
  );
  // A rate already in effect is history, which public disclosures give without its base rate.
  if (isUnchecked(line) && line.effectiveFrom > ctx.today) {
    faults.push(
      `앞으로 적용할 이율은 한도를 확인해야 합니다. ${baseRateName(line.series.rules)}을 함께 적어 주세요.`,
    );
  }
  return faults;
}

async function notesOn(ctx: Context, fresh: RateLine[]): Promise<string[]> {
  const notes: string[] = [];
  for (const [series, lines] of groupBy(fresh, (line) => line.series)) {
    const [first, ...later] = lines.map(({ effectiveFrom }) => effectiveFrom).sort();
    const count = first ? await (await affectedContracts(ctx, series, first, later.at(-1))).getCount() : 0;
    if (count > 0)
      notes.push(
        `${seriesLabel(series)}: 계약 ${formatNumber(count)}건의 적립액을 ${first}부터 다시 계산합니다.`,
      );
  }
  const unchecked = fresh.filter(isUnchecked).length;
  if (unchecked > 0)
    notes.push(
      `공시기준이율이 없는 ${formatNumber(unchecked)}건은 한도를 확인하지 않은 과거 이력으로 남깁니다.`,
    );
  const unworked = fresh.filter(({ series, working }) => lacksFormula(series.rules, working)).length;
  if (unworked > 0)
    notes.push(
      `시장금리가 없는 ${formatNumber(unworked)}건은 산식의 값인지 확인하지 못하고 한도만 확인했습니다.`,
    );
  return notes;
}
