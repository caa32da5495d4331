import path from 'node:path';
import { Piscina } from 'piscina';
import type { ConfirmationInput, PolicyInput, ProposalInput } from './inputs';
import { printable } from './printable-quote';
import type { RenderJob } from './render-worker';

const IDLE_MS = 30_000;

let pool: Piscina<RenderJob, Uint8Array> | undefined;

export function renderProposalPdf(input: ProposalInput): Promise<Buffer> {
  return render({ kind: 'proposal', input: printable(input) });
}

export function renderConfirmationPdf(input: ConfirmationInput): Promise<Buffer> {
  return render({ kind: 'confirmation', input: printable(input) });
}

export function renderPolicyPdf(input: PolicyInput): Promise<Buffer> {
  return render({ kind: 'policy', input: printable(input) });
}

/** Lets the documents in hand finish and ends the thread. The next document starts another. */
export async function stopRenderer(): Promise<void> {
  const stopping = pool;
  pool = undefined;
  await stopping?.close();
}

async function render(job: RenderJob): Promise<Buffer> {
  pool ??= startPool();
  return Buffer.from(await pool.run(job));
}

/** One thread keeps layout off the event loop; it ends when idle, which gives back the fonts' memory. */
function startPool(): Piscina<RenderJob, Uint8Array> {
  const extension = path.extname(__filename);
  return new Piscina({
    filename: path.join(__dirname, `render-worker${extension}`),
    // Run from source, the thread needs a TypeScript loader of its own.
    execArgv: extension === '.ts' ? ['--require', require.resolve('tsx/cjs')] : [],
    minThreads: 0,
    maxThreads: 1,
    idleTimeout: IDLE_MS,
    recordTiming: false,
    resourceLimits: { maxOldGenerationSizeMb: 128, maxYoungGenerationSizeMb: 8 },
  });
}
