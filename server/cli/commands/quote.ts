import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import type { Command } from 'commander';
import { chunksOf } from '../../../shared/collections';
import type { LocalDate } from '../../../shared/dates';
import { type Context, refuseIfAny } from '../../platform';
import type { DefaultTerms } from '../../sales/bulk-quotes/default-terms';
import { exportResults } from '../../sales/bulk-quotes/export';
import { TERM_COLUMNS } from '../../sales/bulk-quotes/list-columns';
import type { ListRow } from '../../sales/bulk-quotes/list-row';
import { quoteRows } from '../../sales/bulk-quotes/quote-rows';
import { readList } from '../../sales/bulk-quotes/read-list';
import { readInputFile } from '../input-file';
import { dateOption, outputOption } from '../options';
import { type ColumnFlags, printReading, withColumnFlag } from '../table-reading';
import { withApp } from '../with-app';

interface Flags extends ColumnFlags, DefaultTerms {
  output?: string;
  today?: LocalDate;
  preview?: boolean;
}

async function quoteFile(ctx: Context, file: Buffer, flags: Flags): Promise<ListRow[]> {
  // The command stores nothing, and so remembers no columns.
  const { violations, rows, reading } = await readList(ctx, file, {
    columns: flags.column,
    defaults: flags,
    preview: true,
  });
  printReading(reading, flags.preview ?? false);
  if (reading?.incomplete && !flags.product && !reading.columns.some(({ field }) => field === 'product'))
    console.error('A list without a product column takes its terms from --product and the flags beside it.');
  refuseIfAny(violations);
  if (flags.preview) return rows;
  const done: ListRow[] = [];
  for (const batch of chunksOf(rows, 500)) {
    done.push(...(await quoteRows(ctx, batch)));
    if (done.length < rows.length) console.error(`${done.length} of ${rows.length} rows…`);
  }
  return done;
}

export function addQuoteCommands(program: Command): void {
  const command = withColumnFlag(program.command('quote <file>'))
    .description('quote each customer of a CSV or Excel list and print the results as CSV; stores nothing')
    .option('-o, --output <file>', 'write the results to a .csv or .xlsx file instead', outputOption)
    .option('--today <date>', 'the business date, YYYY-MM-DD', dateOption)
    .option('--preview', 'show how the list is read and quote nothing');
  for (const [key, { label }] of Object.entries(TERM_COLUMNS)) {
    const flag = key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
    command.option(`--${flag} <value>`, `the ${label} of rows that have none`);
  }
  command.action(async (input: string, flags: Flags) => {
    const { output, today } = flags;
    if (output && path.resolve(output) === path.resolve(input))
      throw new Error('The results would overwrite the list.');
    const file = await readInputFile(input);
    const rows = await withApp((ctx) => quoteFile(ctx, file, flags), { SEOLGYE_TODAY: today });
    if (flags.preview) {
      const unreadable = rows.filter(({ terms }) => !terms);
      for (const { row, violations } of unreadable)
        console.log([row, ...violations.map(({ message }) => message)].join('\t'));
      return console.log(
        `Preview, nothing quoted: ${rows.length - unreadable.length} read, ${unreadable.length} unreadable.`,
      );
    }
    const { content } = await exportResults(output && /\.xlsx$/i.test(output) ? 'xlsx' : 'csv', rows);
    if (output) await writeFile(output, content);
    else process.stdout.write(content);
    const quoted = rows.filter(({ status }) => status === 'QUOTED').length;
    console.error(`${quoted} quoted, ${rows.length - quoted} refused.`);
  });
}
