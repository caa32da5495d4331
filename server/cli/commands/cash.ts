import { writeFile } from 'node:fs/promises';
import type { Command } from 'commander';
import type { LocalDate } from '../../../shared/dates';
import { closeMonth } from '../../office/month-end/close';
import { exportJournal } from '../../office/month-end/journal-export';
import { cashReport, type ReportPeriod } from '../../office/month-end/report';
import type { Context } from '../../platform';
import { dateOption, outputOption, spelled } from '../options';
import { withApp } from '../with-app';

async function printReport(ctx: Context, period: ReportPeriod): Promise<void> {
  const { accounts, isClosed, unvalued } = await cashReport(ctx, period);
  console.log(['account', 'opening', 'increase', 'decrease', 'closing'].join('\t'));
  for (const { account, opening, increase, decrease, closing } of accounts)
    console.log([spelled(account), opening, increase, decrease, closing].join('\t'));
  if (!isClosed) console.error('note: The period is not closed, so these figures may still change.');
  for (const contract of unvalued) console.error(`left out: ${contract}`);
  if (unvalued.length > 0) process.exitCode = 1;
}

export function addCashCommands(program: Command): void {
  const cash = program.command('cash').description('report on the cash book, and close its months');
  const overPeriod = (name: string): Command =>
    cash
      .command(name)
      .argument('<from>', 'the first day, YYYY-MM-DD', dateOption)
      .argument('<to>', 'the last day', dateOption);

  overPeriod('report')
    .description('print each account rolled forward')
    .action((from: LocalDate, to: LocalDate) => withApp((ctx) => printReport(ctx, { from, to })));

  overPeriod('journal')
    .description('print the journal as CSV')
    .option('-o, --output <file>', 'write it to a .csv or .xlsx file instead', outputOption)
    .action(async (from: LocalDate, to: LocalDate, { output }: { output?: string }) => {
      const content = await withApp((ctx) =>
        exportJournal(ctx, { from, to }, /\.xlsx$/i.test(output ?? '') ? 'xlsx' : 'csv'),
      );
      if (output) await writeFile(output, content);
      else process.stdout.write(content);
    });

  cash
    .command('close <month>')
    .description('close a month that is over, YYYY-MM, with all before it; this cannot be undone')
    .action((month: string) =>
      withApp(async (ctx) => console.log(`Closed through ${await closeMonth(ctx, month)}.`)),
    );
}
