import { Piscina } from 'piscina';
import { Queue, type Ticket } from '../requests/queue';

const IDLE_MS = 30_000;

const queue = new Queue({ width: 1, length: 200 });
let pool: Piscina<unknown, Uint8Array> | undefined;

/** Runs the default export of the module `pages` on the rendering thread. `input` must give plain data. */
export function renderPdf(pages: string, input: () => unknown, ticket?: Ticket): Promise<Buffer> {
  return queue.run(async () => {
    pool ??= startPool();
    return Buffer.from(await pool.run(input(), { filename: pages }));
  }, ticket);
}

/** Lets the documents in hand finish and ends the thread. The next document starts another. */
export function stopRenderer(): Promise<void> {
  return queue.run(async () => {
    await pool?.close();
    pool = undefined;
  });
}

/** One thread keeps layout off the event loop; it ends when idle, which gives back the fonts' memory. */
function startPool(): Piscina<unknown, Uint8Array> {
  return new Piscina({
    // Run from source, the thread needs a TypeScript loader of its own.
    execArgv: __filename.endsWith('.ts') ? ['--require', require.resolve('tsx/cjs')] : [],
    minThreads: 0,
    maxThreads: 1,
    idleTimeout: IDLE_MS,
    recordTiming: false,
    resourceLimits: { maxOldGenerationSizeMb: 128, maxYoungGenerationSizeMb: 8 },
  });
}
