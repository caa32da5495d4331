import { type Context, rawQuery } from '../../platform';
import { marketFor } from '../../pricing/rates/service';
import { PRODUCTS } from '../../products';

/** Also the size of a transaction: small enough that no other writer waits long for it. */
const BATCH_SIZE = 25;

interface Selected {
  contractId: string;
  nextEventDate?: string;
}

/** Contracts to visit, read through an index so that the rest of the book costs nothing. */
export interface Selection {
  where: string;
  parameters: object;
  order: (keyof Selected)[];
}

/**
 * The contracts whose next event has come, and then those whose balance rests on an older market. Refreshing
 * these keeps valuations quick after a new rate, and finds what a corrected one has made due.
 */
export async function selectionsFor(ctx: Context): Promise<Selection[]> {
  const { today } = ctx;
  const selections: Selection[] = [
    { where: '"nextEventDate" <= :today', parameters: { today }, order: ['nextEventDate', 'contractId'] },
  ];
  for (const { code: product } of PRODUCTS) {
    selections.push({
      where:
        'product = :product AND stamp <> :stamp AND ("nextEventDate" IS NULL OR "nextEventDate" > :today)',
      parameters: { product, today, stamp: (await marketFor(ctx, product)).stamp },
      order: ['contractId'],
    });
  }
  return selections;
}

export async function countOf(ctx: Context, { where, parameters }: Selection): Promise<number> {
  const sql = `SELECT COUNT(*) AS count FROM contract_balances WHERE ${where}`;
  const [row] = await rawQuery<{ count: number | string }>(ctx.db, sql, parameters);
  return Number(row?.count);
}

/** Contract ids by keyset, so a contract that fails and stays selected is passed, not met again. */
export async function* batchesOf(
  ctx: Context,
  { where, parameters, order }: Selection,
): AsyncGenerator<string[]> {
  const columns = order.map((name) => `"${name}"`).join(', ');
  let cursor: unknown[] = order.map(() => '');
  for (;;) {
    const rows = await rawQuery<Selected>(
      ctx.db,
      `SELECT ${columns} FROM contract_balances WHERE ${where} AND (${columns}) > (:...cursor)
       ORDER BY ${columns} LIMIT ${BATCH_SIZE}`,
      { ...parameters, cursor },
    );
    const last = rows.at(-1);
    if (!last) return;
    cursor = order.map((name) => last[name]);
    yield rows.map(({ contractId }) => contractId);
  }
}
