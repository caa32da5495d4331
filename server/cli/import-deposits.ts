import type { Command } from 'commander';
import { formatNumber } from '../../shared/format';
import { importDeposits, type DepositReport } from '../servicing/deposits/import';
import { readInputFile } from './input-file';
import { spelled } from './options';
import { type ColumnFlags, printReading, withColumnFlag } from './table-reading';
import { withApp } from './with-app';

function printReport(
  { violations, lines, matched, matchedAmount, alreadyPosted, reading }: DepositReport,
  preview: boolean,
): void {
  printReading(reading, preview);
  for (const { row, status, contractNumber, date, amount, message } of preview ? lines : [])
    console.log([row, spelled(status), contractNumber, date, amount, message].join('\t'));
  if (violations.length > 0)
    throw new Error(
      ['The file is refused, and nothing was posted.', ...violations.map(({ message }) => message)].join(
        '\n',
      ),
    );
  const outcome = preview ? 'Preview, nothing posted' : 'Posted';
  console.log(
    `${outcome}: ${matched} new (${formatNumber(matchedAmount)} won), ${alreadyPosted} posted before.`,
  );
}

export function addDepositsImport(command: Command): void {
  withColumnFlag(command.command('receipts <file>'))
    .description("a bank's premium receipts: 증권번호, 입금일, 금액 and optionally 거래번호")
    .option('--preview', 'show how each row matches and post nothing', false)
    .action(async (path: string, { preview, column }: ColumnFlags & { preview: boolean }) => {
      const file = await readInputFile(path);
      printReport(await withApp((ctx) => importDeposits(ctx, file, { preview, columns: column })), preview);
    });
}
