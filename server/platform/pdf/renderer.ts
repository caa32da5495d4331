import { Piscina } from 'piscina';

const IDLE_MS = 30_000;

let pool: Piscina<unknown, Uint8Array> | undefined;

/** Runs the default export of the module `pages` on the rendering thread. `input` must be plain data. */
export async function renderPdf(pages: string, input: unknown): Promise<Buffer> {
  pool ??= startPool();
  return Buffer.from(await pool.run(input, { filename: pages }));
}

/** Lets the documents in hand finish and ends the thread. The next document starts another. */
export async function stopRenderer(): Promise<void> {
  const stopping = pool;
  pool = undefined;
  await stopping?.close();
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
