import { In, Not } from 'typeorm';
import { dec, Decimal, sum } from '../../../shared/money';
import { Context, rawQuery } from '../../platform';
import { Payout } from '../payouts/entities';
import { stillOwedOn } from '../payouts/figures';
import { ACCOUNTS, type CashAccount } from './accounts';
import { ClosedPeriod } from './entities';
import { linesUpTo } from './journal';

async function totalOf({ db }: Context, from: string): Promise<Decimal> {
  const [row] = await rawQuery<{ total: string | null }>(
    db,
    `SELECT CAST(SUM(amount) AS text) AS total FROM (${from}) parts`,
  );
  return dec(row?.total ?? 0);
}

function balanceOfAccount(ctx: Context, account: CashAccount): Promise<Decimal> {
  const { side } = ACCOUNTS[account];
  return totalOf(
    ctx,
    `SELECT CASE WHEN ${side} = '${account}' THEN amount ELSE -amount END AS amount FROM cash_lines WHERE '${account}' IN (debit, credit)`,
  );
}

async function compare(ctx: Context): Promise<string[]> {
  const unpaid = await ctx.db.findBy(Payout, { stage: Not(In(['PAID', 'CANCELLED'])) });
  const transferred = `SELECT CASE WHEN credit = 'BANK' THEN amount ELSE -amount END AS amount FROM cash_lines WHERE 'BANK' IN (debit, credit) AND 'PAYABLE' IN (debit, credit)`;
  const pairs: [string, Decimal, Decimal][] = [
    [
      '가수금',
      await balanceOfAccount(ctx, 'SUSPENSE'),
      await totalOf(ctx, 'SELECT balance AS amount FROM deposits'),
    ],
    [
      'sums to recover',
      await balanceOfAccount(ctx, 'RECEIVABLE'),
      await totalOf(ctx, 'SELECT balance AS amount FROM recoveries'),
    ],
    ['unpaid payouts', await balanceOfAccount(ctx, 'PAYABLE'), sum(unpaid.map(stillOwedOn))],
    [
      'paid transfers',
      await totalOf(ctx, transferred),
      await totalOf(ctx, "SELECT amount FROM transfers WHERE status = 'PAID'"),
    ],
  ];
  const differences = pairs
    .filter(([, booked, items]) => !booked.eq(items))
    .map(
      ([name, booked, items]) => `the journal has ${booked} won of ${name}, but the items come to ${items}`,
    );
  for (const { through, lineCount, lineTotal } of await ctx.db.find(ClosedPeriod)) {
    const now = await linesUpTo(ctx, through);
    if (now.lineCount !== lineCount || now.lineTotal !== lineTotal)
      differences.push(`the lines up to ${through} have changed since that month was closed`);
  }
  return differences;
}

/** Checks the journal against the open items and the closed months, at one moment. In English, for the operator. */
export function verifyCashBook(ctx: Context): Promise<string[]> {
  return ctx.app.database.snapshot((db) => compare(new Context(ctx.app, ctx.origin, db)));
}
