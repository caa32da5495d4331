import { statSync } from 'node:fs';
import type { Command } from 'commander';
import { backUp } from '../../office/backup/backup';
import { restore } from '../../office/backup/restore';
import { verifyDatabase } from '../../office/backup/verify';
import type { Context } from '../../platform';
import { dateOption } from '../options';
import { withApp } from '../with-app';

async function backUpTo(file: string): Promise<void> {
  if (statSync(file, { throwIfNoEntry: false })?.size)
    throw new Error(`${file} already exists. Name a new file.`);
  console.log(`Backed up ${await withApp(({ app }) => backUp(app.database, file))} rows to ${file}.`);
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
    .option('--force', 'replace a database that is not empty')
    .action(async (file: string, options: { force?: boolean }) => {
      console.log(`Restored the backup made at ${await withApp((ctx) => restore(ctx, file, options))}.`);
    });
  program
    .command('verify')
    .description("replay every ledger and check every document's hash; exits 1 on a difference")
    .option('--today <date>', 'the business date, YYYY-MM-DD', dateOption)
    .action(({ today }: { today?: string }) => withApp(verify, { SEOLGYE_TODAY: today }));
}
