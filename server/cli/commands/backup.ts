import { type Command, InvalidArgumentError } from 'commander';
import { backUp } from '../../office/backup/backup';
import { restore, type RestoreOptions } from '../../office/backup/restore';
import { verifyDatabase } from '../../office/backup/verify';
import { purgeErased } from '../../office/erasure/purge';
import { type Context, type Count, lastDocumentNumbers, parseDocumentNumber } from '../../platform';
import { dateOption } from '../options';
import { withApp } from '../with-app';

function numbersOption(list: string, earlier: Count[] = []): Count[] {
  const counts = list.split(',').map((text) => parseDocumentNumber(text.trim().toUpperCase()));
  if (counts.every((count) => count !== undefined)) return [...earlier, ...counts];
  throw new InvalidArgumentError('Use whole numbers, such as C2026-000046,A2026-000051.');
}

async function backUpTo(file: string): Promise<void> {
  console.log(`Backed up ${await withApp(({ app }) => backUp(app.database, file))} rows to ${file}.`);
}

async function restoreFrom(ctx: Context, file: string, options: RestoreOptions): Promise<void> {
  let waits = 0;
  function onWait(): void {
    if (waits++ === 0) console.error('Waiting for others to finish with the database.');
  }
  const { madeAt, savedTo } = await restore(ctx, file, { ...options, onWait });
  await purgeErased(ctx);
  if (savedTo) console.log(`Saved what was replaced to ${savedTo}.`);
  console.log(`Restored the backup made at ${madeAt}.`);
  const numbers = await lastDocumentNumbers(ctx);
  if (numbers.length === 0) return;
  console.log(`Numbers go on after ${numbers.join(', ')}.`);
  if (!savedTo && !options.lastIssued)
    console.error('note: If a lost database issued later numbers, restore again with --force --last-issued.');
}

async function verify(ctx: Context): Promise<void> {
  const { ledgers, stale, documents, differences } = await verifyDatabase(ctx);
  for (const difference of differences) console.log(difference);
  console.log(`Checked ledgers ${ledgers}, documents ${documents}: differences ${differences.length}.`);
  if (stale > 0) console.log(`Balances not compared, since they rest on earlier rates: ${stale}.`);
  if (differences.length > 0) process.exitCode = 1;
}

export function addBackupCommands(program: Command): void {
  program
    .command('backup <file>')
    .description('write a consistent copy of the database to a new file; safe while serving')
    .action(backUpTo);
  program
    .command('restore <file>')
    .description('load a backup from SQLite or PostgreSQL, whole or not at all')
    .option('--force', 'replace a database that is not empty, after saving a backup of it')
    .option('--save-to <file>', 'where --force saves it (default: replaced-TIME.backup, beside the backup)')
    .option(
      '--last-issued <numbers>',
      'the last number of each series that a lost database issued',
      numbersOption,
    )
    .action((file: string, options: RestoreOptions) => withApp((ctx) => restoreFrom(ctx, file, options)));
  program
    .command('verify')
    .description('replay every ledger, and check the cash book, dates and documents; exits 1 on a difference')
    .option('--today <date>', 'the business date, YYYY-MM-DD', dateOption)
    .action(({ today }: { today?: string }) => withApp(verify, { SEOLGYE_TODAY: today }));
}
