import { CONTRACT_STATUSES, type ContractStatus } from '../../../shared/contract-status';
import { sum, toWon, type Won } from '../../../shared/money';
import { addMilliseconds, type Context, type Instant, rawQuery } from '../../platform';
import { PRODUCTS } from '../../products';

const RUNNING: ContractStatus[] = ['IN_FORCE', 'IN_ANNUITY', 'CONVERTED'];
const DAY_MS = 24 * 60 * 60 * 1000;

export interface BookTotals {
  count: number;
  monthlyPremium: Won;
  singlePremium: Won;
  sumInsured: Won;
}

export interface BookGroup extends BookTotals {
  productCode: string;
  productName: string;
  status: ContractStatus;
}

export interface BookOverview {
  groups: BookGroup[];
  byStatus: (BookTotals & { status: ContractStatus })[];
  total: BookTotals;
  running: BookTotals;
}

export interface ReviewQueue {
  count: number;
  oldestSubmittedAt: Instant | null;
  longestWaitDays: number | null;
  overOneDay: number;
  overThreeDays: number;
  overSevenDays: number;
}

function totalOf(groups: BookTotals[]): BookTotals {
  const add = (column: Exclude<keyof BookTotals, 'count'>): Won =>
    toWon(sum(groups.map((group) => group[column])));
  return {
    count: groups.reduce((count, group) => count + group.count, 0),
    monthlyPremium: add('monthlyPremium'),
    singlePremium: add('singlePremium'),
    sumInsured: add('sumInsured'),
  };
}

export async function bookOverview(ctx: Context): Promise<BookOverview> {
  // As text, because SQLite's driver reads a large integer as a double.
  const rows = await rawQuery<Omit<BookGroup, 'productName'>>(
    ctx.db,
    `SELECT product AS "productCode", status, CAST(COUNT(*) AS integer) AS count,
       CAST(SUM(CASE WHEN "premiumCount" > 1 THEN "premiumPayable" ELSE 0 END) AS text) AS "monthlyPremium",
       CAST(SUM(CASE WHEN "premiumCount" = 1 THEN "premiumPayable" ELSE 0 END) AS text) AS "singlePremium",
       CAST(SUM("sumInsured") AS text) AS "sumInsured"
     FROM contracts GROUP BY status, product`,
  );
  const groups = PRODUCTS.flatMap(({ code, name }) =>
    rows
      .filter(({ productCode }) => productCode === code)
      .sort((a, b) => CONTRACT_STATUSES.indexOf(a.status) - CONTRACT_STATUSES.indexOf(b.status))
      .map((row) => ({ ...row, productName: name })),
  );
  const byStatus = CONTRACT_STATUSES.map((status) => ({
    status,
    ...totalOf(groups.filter((group) => group.status === status)),
  })).filter(({ count }) => count > 0);
  return {
    groups,
    byStatus,
    total: totalOf(groups),
    running: totalOf(groups.filter(({ status }) => RUNNING.includes(status))),
  };
}

/** Waiting is measured in real time from the latest submission. */
export async function reviewQueue(ctx: Context): Promise<ReviewQueue> {
  const now = ctx.now();
  const daysAgo = (days: number): Instant => addMilliseconds(now, -days * DAY_MS);
  const [queue] = await rawQuery<Omit<ReviewQueue, 'longestWaitDays'>>(
    ctx.db,
    `SELECT CAST(COUNT(*) AS integer) AS count, MIN("submittedAt") AS "oldestSubmittedAt",
       CAST(COUNT(*) FILTER (WHERE "submittedAt" <= :one) AS integer) AS "overOneDay",
       CAST(COUNT(*) FILTER (WHERE "submittedAt" <= :three) AS integer) AS "overThreeDays",
       CAST(COUNT(*) FILTER (WHERE "submittedAt" <= :seven) AS integer) AS "overSevenDays"
     FROM contracts WHERE status = 'APPLIED'`,
    { one: daysAgo(1), three: daysAgo(3), seven: daysAgo(7) },
  );
  if (!queue) throw new Error('An aggregate returned no row.');
  const { oldestSubmittedAt: oldest } = queue;
  return {
    ...queue,
    longestWaitDays: oldest ? Math.floor((Date.parse(now) - Date.parse(oldest)) / DAY_MS) : null,
  };
}
