import { type App, type Context, type FileInput, type Job, untilClose, systemContext } from '../../platform';
import { runJob } from '../../platform/app/jobs';
import { BulkQuoteRow } from './entities';
import { quoteRows } from './quote-rows';
import type { ListOptions } from './read-list';
import { deleteExpiredLists, type StartedList, storeList } from './service';

const ROWS_PER_BATCH = 50;

/** An upload runs this at once. The timer is for expiry, and for lists that a restart interrupted. */
export const bulkQuoteJob: Job = {
  name: 'bulk-quotes',
  everyMs: 15_000,
  async run(ctx, stop) {
    await deleteExpiredLists(ctx);
    while (!stop.aborted && (await quoteNextBatch(systemContext(ctx.app))));
  },
};

const wakings = untilClose(() => ({ stop: new AbortController(), last: Promise.resolve() }));

export async function startBulkQuote(
  ctx: Context,
  file: FileInput,
  options: ListOptions,
): Promise<StartedList> {
  const list = await storeList(ctx, file, options);
  const waking = wakings(ctx);
  waking.last = waking.last
    .then(() => runJob(ctx.app, bulkQuoteJob, waking.stop.signal))
    .catch((err: unknown) => ctx.log.error({ err, job: bulkQuoteJob.name }, 'job failed'));
  return list;
}

export function stopWorker(app: App): Promise<void> {
  const waking = wakings({ app });
  waking.stop.abort();
  return waking.last;
}

/** Lowest row numbers first, whatever their list, so that a short list never waits behind a long one. */
async function quoteNextBatch(ctx: Context): Promise<boolean> {
  const pending = await ctx.db.find(BulkQuoteRow, {
    where: { status: 'PENDING' },
    order: { row: 'ASC' },
    take: ROWS_PER_BATCH,
  });
  if (pending.length === 0) return false;
  const done = await quoteRows(ctx, pending);
  await ctx.transaction(async (tx) => {
    for (const { bulkQuoteId, row, status, violations, figures } of done) {
      await tx.db.update(BulkQuoteRow, { bulkQuoteId, row }, { status, violations, figures });
    }
  });
  return true;
}
