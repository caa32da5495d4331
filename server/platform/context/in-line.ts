import { createWriteQueue } from '../database/write-queue';
import type { Queue } from '../requests/queue';
import { type Context, untilClose } from './context';

/** Of PostgreSQL's ten for writing. The rest stay free however many rows are locked. */
const CONNECTIONS = 6;

const linesOf = untilClose(() => ({ all: createWriteQueue(CONNECTIONS), byRow: new Map<string, Queue>() }));

/** For a transaction that will lock the row `id`: it waits for others on that row here, without a connection. */
export async function inLineFor<T>(ctx: Context, id: string, transact: () => Promise<T>): Promise<T> {
  const { all, byRow } = linesOf(ctx);
  const line = byRow.get(id) ?? createWriteQueue(1);
  byRow.set(id, line);
  try {
    return await line.run(() => all.run(transact, ctx.pace), ctx.pace);
  } finally {
    if (line.isIdle && byRow.get(id) === line) byRow.delete(id);
  }
}
