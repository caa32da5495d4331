import { groupBy } from '../../../shared/collections';
import { addDays, type LocalDate } from '../../../shared/dates';
import { type Decimal, sum, toWon, type Won } from '../../../shared/money';
import { badInput, type Context, rawQuery } from '../../platform';
import { PRODUCTS } from '../../products';
import { ACCOUNTS, type CashAccount, kindName } from '../../servicing/cash/accounts';
import type { CashLine } from '../../servicing/cash/entities';
import { closedThrough } from '../../servicing/cash/journal';
import { valueLines, type Values } from './values';

export interface ReportPeriod {
  from: LocalDate;
  to: LocalDate;
}

interface AccountMovement {
  kind: string;
  label: string;
  productCode: string | null;
  productName: string | null;
  increase: Won;
  decrease: Won;
}

/** `opening` plus `increase` less `decrease` is `closing`. */
interface RollForward {
  account: CashAccount;
  name: string;
  opening: Won;
  increase: Won;
  decrease: Won;
  closing: Won;
  movements: AccountMovement[];
}

export interface CashReport extends ReportPeriod {
  isClosed: boolean;
  accounts: RollForward[];
  unvalued: string[];
}

type Total = Pick<CashLine, 'kind' | 'debit' | 'credit' | 'product' | 'amount'> & { isBefore: number };

/** A close books the values that a reader may just have worked out, and they would count twice. It then reads again. */
export async function betweenCloses<T>(ctx: Context, read: () => Promise<T>): Promise<T> {
  const closed = await closedThrough(ctx);
  const result = await read();
  return (await closedThrough(ctx)) === closed ? result : betweenCloses(ctx, read);
}

/** Account values and loans after the last close are not booked yet, so they are worked out from the ledgers. */
export async function unbookedValues(
  ctx: Context,
  { from, to }: ReportPeriod,
): Promise<Values & { isClosed: boolean }> {
  if (from > to || to > ctx.today)
    throw badInput(`기간은 시작일이 종료일보다 늦지 않게, 오늘(${ctx.today})까지로 정해 주세요.`);
  const closed = await closedThrough(ctx);
  if (closed && to <= closed) return { lines: [], unvalued: [], isClosed: true };
  const startsOpen = !closed || from > addDays(closed, 1);
  const eve = startsOpen ? addDays(from, -1) : closed;
  return { ...(await valueLines(ctx, eve, [to], startsOpen ? eve : addDays(eve, 1))), isClosed: false };
}

function rollForward(account: CashAccount, totals: readonly Total[]): RollForward {
  const { name, side } = ACCOUNTS[account];
  const own = totals.filter(({ debit, credit }) => debit === account || credit === account);
  const changeOf = (some: readonly Total[], rises: boolean): Decimal =>
    sum(some.filter((total) => (total[side] === account) === rises).map(({ amount }) => amount));
  const [before, within] = [own.filter(({ isBefore }) => isBefore), own.filter(({ isBefore }) => !isBefore)];
  const opening = changeOf(before, true).minus(changeOf(before, false));
  const [increase, decrease] = [changeOf(within, true), changeOf(within, false)];
  const movements = [...groupBy(within, ({ kind, product }) => `${kindName(kind)} ${product}`)]
    .sort(([one], [other]) => (one < other ? -1 : 1))
    .map(([, some]) => {
      const { kind, product } = some[0] as Total;
      return {
        kind,
        label: kindName(kind),
        productCode: product,
        productName: productNameOf(product),
        increase: toWon(changeOf(some, true)),
        decrease: toWon(changeOf(some, false)),
      };
    });
  return {
    account,
    name,
    opening: toWon(opening),
    increase: toWon(increase),
    decrease: toWon(decrease),
    closing: toWon(opening.plus(increase).minus(decrease)),
    movements,
  };
}

export function productNameOf(code: string | null): string | null {
  return PRODUCTS.find((product) => product.code === code)?.name ?? code;
}

async function readReport(ctx: Context, { from, to }: ReportPeriod): Promise<CashReport> {
  const { lines, unvalued, isClosed } = await unbookedValues(ctx, { from, to });
  const booked = await rawQuery<Total>(
    ctx.db,
    `SELECT kind, debit, credit, product, CASE WHEN date < :from THEN 1 ELSE 0 END AS "isBefore", CAST(SUM(amount) AS text) AS amount
     FROM cash_lines WHERE date <= :to GROUP BY 1, 2, 3, 4, 5`,
    { from, to },
  );
  const totals = [...booked, ...lines.map((line) => ({ ...line, isBefore: Number(line.date < from) }))];
  return {
    from,
    to,
    isClosed,
    unvalued,
    accounts: (Object.keys(ACCOUNTS) as CashAccount[]).map((account) => rollForward(account, totals)),
  };
}

export function cashReport(ctx: Context, period: ReportPeriod): Promise<CashReport> {
  return betweenCloses(ctx, () => readReport(ctx, period));
}
