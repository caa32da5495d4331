import { basename } from 'node:path';
import type { Command } from 'commander';
import { groupBy } from '../../shared/collections';
import { formatNumber } from '../../shared/format';
import { importDeposits, type DepositReport } from '../servicing/deposits/import';
import type { DepositStatus } from '../servicing/deposits/plan';
import { readInputFile } from './input-file';
import { countOption, spelled } from './options';
import { type ColumnFlags, printReading, withColumnFlag } from './table-reading';
import { withApp } from './with-app';

interface Flags extends ColumnFlags {
  preview: boolean;
  holdUnmatched?: boolean;
  newRows?: number[];
  sameRows?: number[];
}

const ADVICE: Record<DepositStatus, string> = {
  ALREADY_POSTED: 'They were passed over. If any is another deposit, import again with --new-rows.',
  MATCHED: 'They were posted. If any is that same money, reverse its premium and void the deposit.',
  UNMATCHED: 'They wait as 가수금. Apply each, or void it if it is that same money.',
};

function rowsOption(list: string): number[] {
  return list.split(',').map((row) => countOption(row.trim()));
}

function printReport(
  {
    violations,
    lines,
    matched,
    matchedAmount,
    alreadyPosted,
    unmatched,
    unmatchedAmount,
    reading,
  }: DepositReport,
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
  const held = unmatched > 0 ? `, ${unmatched} held in suspense (${formatNumber(unmatchedAmount)} won)` : '';
  const outcome = preview ? 'Preview, nothing posted' : 'Posted';
  console.log(
    `${outcome}: ${matched} new (${formatNumber(matchedAmount)} won), ${alreadyPosted} posted before${held}.`,
  );
}

/** Every row is named, since each needs a decision. */
function printQuestions({ lines }: DepositReport, preview: boolean, answered: readonly number[]): void {
  const open = lines.filter(({ row, question }) => question && !answered.includes(row));
  for (const [status, some] of groupBy(open, (line) => line.status)) {
    const rows = some.map(({ row }) => row).join(',');
    const advice = preview ? 'Say which they are with --new-rows or --same-rows.' : ADVICE[status];
    console.error(`note: Rows ${rows} equal money that is already recorded. ${advice}`);
  }
}

export function addDepositsImport(command: Command): void {
  withColumnFlag(command.command('receipts <file>'))
    .description("a bank's premium receipts: 증권번호, 입금일, 금액 and optionally 거래번호")
    .option('--preview', 'show how each row matches and post nothing', false)
    .option('--hold-unmatched', 'post the deposits that fit, and keep the rest as 가수금')
    .option(
      '--new-rows <rows>',
      'rows that look like money already recorded, but are other deposits',
      rowsOption,
    )
    .option('--same-rows <rows>', 'rows that are money already recorded', rowsOption)
    .action(async (path: string, { preview, column, holdUnmatched, newRows = [], sameRows = [] }: Flags) => {
      const both = newRows.find((row) => sameRows.includes(row));
      if (both) throw new Error(`Row ${both} is in both --new-rows and --same-rows. Leave it in one.`);
      const file = await readInputFile(path);
      const answers = [...newRows, ...sameRows].map((row) => ({ row, isNew: newRows.includes(row) }));
      const options = { fileName: basename(path), preview, holdUnmatched, answers, columns: column };
      const report = await withApp((ctx) => importDeposits(ctx, file, options));
      printReport(report, preview);
      printQuestions(report, preview, [...newRows, ...sameRows]);
    });
}
