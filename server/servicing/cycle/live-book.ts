import { dateInSeoul } from '../../../shared/dates';
import { type Context, on, raiseCounters, rawQuery } from '../../platform';

/** A book is live once it has issued a contract on the real clock. */
export const markLiveBook = on('contract.approved', async (tx) => {
  if (tx.app.clock.fixedDate === undefined && !(await hasMark(tx, 'live')))
    await raiseCounters(tx, [{ name: 'live', value: 1 }]);
});

async function hasMark({ db }: Context, name: 'live' | 'demo'): Promise<boolean> {
  return (await rawQuery(db, 'SELECT 1 FROM counters WHERE name = :name', { name })).length > 0;
}

/** A mistyped year would pay maturities and lapse contracts. Demo, test and training books may take any date. */
export async function refuseFutureDate(ctx: Context): Promise<void> {
  const realDate = dateInSeoul(new Date(ctx.now()));
  if (ctx.today <= realDate || ctx.app.config.SEOLGYE_ALLOW_FUTURE_DATE) return;
  if (!(await hasMark(ctx, 'live')) || (await hasMark(ctx, 'demo'))) return;
  throw new Error(
    `The business date ${ctx.today} is in the future (today is ${realDate} in Seoul), and this is a live book: ` +
      'it has issued contracts on the real clock. Correct --today or SEOLGYE_TODAY, or add --allow-future-date ' +
      'if this database is only a copy.',
  );
}
