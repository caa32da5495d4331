import { type Context, systemContext, type Tx } from '../../platform';
import { marketFor } from '../../pricing/rates/service';
import { PRODUCTS } from '../../products';
import { settle } from '../ledger/balance';
import { lockLedger } from '../ledger/posting';
import { recordChange } from '../ledger/record';
import { batchesOf } from './selection';

async function refresh(tx: Tx, contractId: string): Promise<void> {
  const ledger = await lockLedger(tx, contractId);
  await recordChange(tx, ledger.contract, { rows: [], settlement: settle(ledger, tx.today) });
}

/**
 * Brings balances and the cash book into step with new market data. It posts nothing: an admin may be halfway through
 * entering an older contract, which must not be dunned or matured before midnight.
 */
export async function refreshBalances(ctx: Context, stop: AbortSignal): Promise<void> {
  for (const { code: product } of PRODUCTS) {
    const parameters = { product, today: ctx.today, stamp: (await marketFor(ctx, product)).stamp };
    const where = 'product = :product AND stamp <> :stamp AND "asOf" <= :today';
    for await (const ids of batchesOf(ctx, { where, parameters, order: ['contractId'] })) {
      if (stop.aborted) return;
      await systemContext(ctx.app, ctx.today).transaction(async (batch) => {
        for (const id of ids) {
          // It stays stale, so the next cycle meets it and reports it to the admins.
          await batch
            .transaction((tx) => refresh(tx, id))
            .catch((err: unknown) => ctx.log.warn({ err }, 'balance not refreshed'));
        }
      });
    }
  }
}
