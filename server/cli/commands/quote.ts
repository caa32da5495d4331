import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import { type Command, InvalidArgumentError } from 'commander';
import { chunksOf } from '../../../shared/collections';
import type { LocalDate } from '../../../shared/dates';
import { type Context } from '../../platform';
import { exportResults } from '../../sales/bulk-quotes/export';
import type { ListRow } from '../../sales/bulk-quotes/list-row';
import { quoteRows } from '../../sales/bulk-quotes/quote-rows';
import { readList } from '../../sales/bulk-quotes/read-list';
import { readInputFile } from '../input-file';
import { dateOption } from '../options';
import { withApp } from '../with-app';

function outputOption(text: string): string {
  if (!/\.(csv|xlsx)$/i.test(text)) throw new InvalidArgumentError('Use a name that ends in .csv or .xlsx.');
  return text;
}

async function quoteFile(ctx: Context, file: Buffer): Promise<ListRow[]> {
  const rows = await readList(file, ctx.today);
  const done: ListRow[] = [];
  for (const batch of chunksOf(rows, 500)) {
    done.push(...(await quoteRows(ctx, batch)));
    if (done.length < rows.length) console.error(`${done.length} of ${rows.length} rows…`);
  }
  return done;
}

export function addQuoteCommands(program: Command): void {
  program
    .command('quote <file>')
    .description('quote each customer of a CSV or xlsx list and print the results as CSV; stores nothing')
    .option('-o, --output <file>', 'write the results to a .csv or .xlsx file instead', outputOption)
    .option('--today <date>', 'the business date, YYYY-MM-DD', dateOption)
    .action(async (input: string, { output, today }: { output?: string; today?: LocalDate }) => {
      if (output && path.resolve(output) === path.resolve(input))
        throw new Error('The results would overwrite the list.');
      const file = await readInputFile(input);
      const rows = await withApp((ctx) => quoteFile(ctx, file), { SEOLGYE_TODAY: today });
      const { content } = await exportResults(output && /\.xlsx$/i.test(output) ? 'xlsx' : 'csv', rows);
      if (output) await writeFile(output, content);
      else process.stdout.write(content);
      const quoted = rows.filter(({ status }) => status === 'QUOTED').length;
      console.error(`${quoted} quoted, ${rows.length - quoted} refused.`);
    });
}
