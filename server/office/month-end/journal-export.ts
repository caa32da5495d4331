import { Between } from 'typeorm';
import { formatNumber } from '../../../shared/format';
import { ApiError, badInput, type Context, rawQuery } from '../../platform';
import { type ExportColumn, type ExportFormat, writeTable } from '../../platform/tables';
import { ACCOUNTS, kindName } from '../../servicing/cash/accounts';
import { CashLine } from '../../servicing/cash/entities';
import { betweenCloses, productNameOf, type ReportPeriod, unbookedValues } from './report';

/** Excel's million rows are far off; this is what a request can hold. */
const MOST_LINES = 100_000;

type Line = CashLine & { number?: string | null };

interface Side {
  line: Line;
  side: 'debit' | 'credit';
}

const COLUMNS: ExportColumn<Side>[] = [
  { header: '일자', kind: 'date', value: ({ line }) => line.date },
  { header: '전표', value: ({ line }) => line.id },
  { header: '계정', value: ({ line, side }) => ACCOUNTS[line[side]].name },
  { header: '차변', kind: 'number', value: ({ line, side }) => (side === 'debit' ? line.amount : undefined) },
  {
    header: '대변',
    kind: 'number',
    value: ({ line, side }) => (side === 'credit' ? line.amount : undefined),
  },
  { header: '적요', value: ({ line }) => kindName(line.kind) },
  { header: '상품', value: ({ line }) => productNameOf(line.product) },
  { header: '증권번호', value: ({ line }) => line.number },
];

async function bookedLines(ctx: Context, { from, to }: ReportPeriod): Promise<Line[]> {
  if ((await ctx.db.countBy(CashLine, { date: Between(from, to) })) > MOST_LINES)
    throw badInput(`전표가 ${formatNumber(MOST_LINES)}건을 넘습니다. 기간을 나누어 내려받아 주세요.`);
  const lines: Line[] = [];
  for (let page: Line[] | undefined; page?.length !== 0; lines.push(...page)) {
    const { date = from, id = '' } = lines.at(-1) ?? {};
    page = await rawQuery<Line>(
      ctx.db,
      `SELECT l.id, l.date, l.kind, l.debit, l.credit, CAST(l.amount AS text) AS amount, l.product, c.number
       FROM cash_lines l LEFT JOIN contracts c ON c.id = l."contractId"
       WHERE (l.date, l.id) > (:date, :id) AND l.date <= :to ORDER BY l.date, l.id LIMIT 2000`,
      { date, id, to },
    );
  }
  return lines;
}

async function linesOf(ctx: Context, period: ReportPeriod): Promise<Line[]> {
  const { lines: unbooked, unvalued } = await unbookedValues(ctx, period);
  if (unvalued.length > 0) throw new ApiError('MARKET_DATA_MISSING', unvalued.join(' '));
  const provisional = unbooked
    .filter(({ date }) => date >= period.from)
    .map((line, at) => ({ ...line, id: `마감 전 ${at + 1}` }));
  return [...(await bookedLines(ctx, period)), ...provisional].sort((one, other) =>
    one.date < other.date ? -1 : Number(one.date > other.date),
  );
}

/** Two rows for each line, so that debits equal credits. */
export async function exportJournal(
  ctx: Context,
  period: ReportPeriod,
  format: ExportFormat,
): Promise<Buffer> {
  const lines = await betweenCloses(ctx, () => linesOf(ctx, period));
  const rows = lines.flatMap((line): Side[] => [
    { line, side: 'debit' },
    { line, side: 'credit' },
  ]);
  return (await writeTable(format, COLUMNS, rows, '분개장')).content;
}
