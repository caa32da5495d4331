import path from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { Piscina } from 'piscina';
import type { ParseResult, ParseTask } from './formats/worker';
import { refuseFile, TableError } from './problems';
import { MAX_FILE_BYTES, type Sheet } from './sheet';

const DEADLINE_MS = 15_000;
const HEAP_MEGABYTES = 160;
const MOST_IN_HAND = 8;
const IDLE_MS = 2000;

let pool: Piscina<ParseTask, ParseResult> | undefined;
let queue: Promise<unknown> = Promise.resolve();
let inHand = 0;

export interface ParsedFile {
  sheets: Sheet[];
  /** How many ways there are to read the file: one for each likely delimiter. */
  attempts: number;
}

/** Parses on another thread, one file at a time, so that no file can stall the server or exhaust its memory. */
export async function parseFile(bytes: Buffer, attempt: number): Promise<ParsedFile> {
  if (bytes.length === 0) refuseFile('빈 파일입니다.');
  if (bytes.length > MAX_FILE_BYTES) refuseFile('파일이 5MB를 넘습니다. 파일을 나누어 주세요.');
  if (inHand >= MOST_IN_HAND) refuseFile('읽고 있는 파일이 많습니다. 잠시 뒤에 다시 올려 주세요.');
  inHand += 1;
  // Queued here and not in the pool, so that the wait does not count against the deadline.
  const parsing = queue.then(async () => unpack(await runOnThread({ bytes, attempt })));
  queue = parsing.then(release, release);
  return parsing;
}

function release(): void {
  inHand -= 1;
}

/** Lets the files in hand finish and ends the thread. The next file starts another. */
export async function stopParser(): Promise<void> {
  await queue;
  const stopping = pool;
  pool = undefined;
  await stopping?.close();
}

async function runOnThread(task: ParseTask): Promise<ParseResult> {
  pool ??= startPool();
  const signal = AbortSignal.timeout(DEADLINE_MS);
  try {
    return await pool.run(task, { signal });
  } catch (error) {
    if (!signal.aborted && (error as NodeJS.ErrnoException).code !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
    const cause = signal.aborted ? '시간이 너무 오래 걸립니다' : '메모리가 너무 많이 듭니다';
    return refuseFile(`파일을 읽는 데 ${cause}. 필요한 표만 새 파일에 붙여 넣거나 CSV로 저장해 주세요.`);
  }
}

async function unpack(result: ParseResult): Promise<ParsedFile> {
  if ('problems' in result) throw new TableError(result.problems);
  const sheets: Sheet[] = [];
  for (const { pieces, ...about } of result.sheets) {
    const rows: string[][] = [];
    for (const piece of pieces) {
      rows.push(...(JSON.parse(piece) as string[][]));
      await nextTurn();
    }
    sheets.push({ ...about, rows });
  }
  return { sheets, attempts: result.attempts };
}

function startPool(): Piscina<ParseTask, ParseResult> {
  const extension = path.extname(__filename);
  return new Piscina({
    filename: path.join(__dirname, 'formats', `worker${extension}`),
    // Run from source, the thread needs a TypeScript loader of its own.
    execArgv: extension === '.ts' ? ['--require', require.resolve('tsx/cjs')] : [],
    minThreads: 0,
    maxThreads: 1,
    idleTimeout: IDLE_MS,
    recordTiming: false,
    resourceLimits: { maxOldGenerationSizeMb: HEAP_MEGABYTES, maxYoungGenerationSizeMb: 8 },
  });
}
