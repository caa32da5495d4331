import { createReadStream, statSync } from 'node:fs';
import { open, rename } from 'node:fs/promises';
import path from 'node:path';
import { pipeline as connect } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGunzip, createGzip } from 'node:zlib';
import { z } from 'zod';
import { removingAfter } from './temporary';

export const FORMAT = 'seolgye-backup-1';

/** An archive is gzipped JSON lines: a header, batches of rows with parents first, and an end that counts them. */
const line = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('header'),
    format: z.literal(FORMAT),
    createdAt: z.string(),
    migrations: z.array(z.string()),
  }),
  z.object({
    kind: z.literal('rows'),
    table: z.string(),
    columns: z.array(z.string()),
    rows: z.array(z.array(z.unknown())),
  }),
  z.object({ kind: z.literal('end'), rowCount: z.number() }),
]);

export type Line = z.infer<typeof line>;
export type Header = Extract<Line, { kind: 'header' }>;
export type Batch = Extract<Line, { kind: 'rows' }>;

/** A rename survives a power cut only once its folder is on disk. Some file systems cannot be asked for that. */
async function syncFolder(folder: string): Promise<void> {
  const handle = await open(folder).catch(() => undefined);
  await handle?.sync().catch(() => undefined);
  await handle?.close();
}

/** The file appears under its name only once it is whole and on disk, and only its owner can read it. */
export async function writeArchive(file: string, lines: AsyncIterable<Line>): Promise<void> {
  if (statSync(file, { throwIfNoEntry: false })?.size)
    throw new Error(`${file} already exists. Name a new file.`);
  const partial = `${file}.${process.pid}.partial`;
  const handle = await open(partial, 'wx', 0o600).catch((cause: NodeJS.ErrnoException) => {
    throw new Error(`Cannot write ${file} (${cause.code}). Name a file in a folder that can be written.`, {
      cause,
    });
  });
  await removingAfter(partial, async () => {
    await pipeline(
      async function* () {
        for await (const each of lines) yield `${JSON.stringify(each)}\n`;
      },
      createGzip(),
      async (chunks: AsyncIterable<Buffer>) => {
        for await (const chunk of chunks) await handle.appendFile(chunk);
      },
    );
    await handle.sync();
    await rename(partial, file);
    await syncFolder(path.dirname(file));
  }).finally(() => handle.close());
}

async function* linesOf(file: string): AsyncGenerator<Line> {
  // A failure of either stream surfaces in the loop below.
  const text = connect(createReadStream(file), createGunzip(), () => undefined).setEncoding('utf8');
  let unfinished = '';
  for await (const chunk of text as AsyncIterable<string>) {
    const [continued = '', ...rest] = chunk.split('\n');
    unfinished += continued;
    for (const next of rest) {
      yield line.parse(JSON.parse(unfinished));
      unfinished = next;
    }
  }
}

function reasonOf(error: unknown): string {
  // A parser's message would quote the data.
  return error instanceof Error && !(error instanceof SyntaxError || error instanceof z.ZodError)
    ? error.message
    : 'unknown content';
}

/** The header, then each batch. It throws, at the latest after the last batch, unless the file is whole. */
export async function* readArchive(file: string): AsyncGenerator<Header | Batch> {
  let previous: Line | undefined;
  let rowCount = 0;
  try {
    for await (const each of linesOf(file)) {
      if ((each.kind === 'header') !== (previous === undefined) || previous?.kind === 'end')
        throw new Error('its parts are out of order');
      previous = each;
      if (each.kind === 'rows') rowCount += each.rows.length;
      if (each.kind !== 'end') yield each;
    }
    if (previous?.kind !== 'end' || previous.rowCount !== rowCount) throw new Error('rows are missing');
  } catch (cause) {
    throw new Error(`${file} is not a whole Seolgye backup (${reasonOf(cause)}). Nothing was restored.`, {
      cause,
    });
  }
}

/** Reads the whole file, which checks gzip's checksum too. */
export async function checkArchive(file: string): Promise<Header> {
  let header: Header | undefined;
  for await (const each of readArchive(file)) if (each.kind === 'header') header = each;
  if (!header) throw new Error(`${file} has no header.`);
  return header;
}
