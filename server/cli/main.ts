#!/usr/bin/env node
import 'reflect-metadata';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { Command } from 'commander';
import { PACKAGE_ROOT } from '../platform/process/package-root';
import { addBackupCommands } from './commands/backup';
import { addBasisCommands } from './commands/basis';
import { addCashCommands } from './commands/cash';
import { addCycleCommands } from './commands/cycle';
import { addDemoCommands } from './commands/demo';
import { addImportCommands } from './commands/import';
import { addKeyCommands } from './commands/key';
import { addQuoteCommands } from './commands/quote';
import { addServeCommands } from './commands/serve';
import { addUserCommands } from './commands/user';
import { guardCommands } from './invocation';

function describe(error: unknown): string {
  // A refused connection to a name with several addresses has no message of its own.
  if (error instanceof AggregateError) return error.errors.map(describe).join('; ');
  return error instanceof Error ? error.message : String(error);
}

const { version } = JSON.parse(readFileSync(path.join(PACKAGE_ROOT, 'package.json'), 'utf8')) as {
  version: string;
};
const program = new Command('seolgye')
  .description('Quote, sell and administer Korean life insurance. DATABASE_URL names the database.')
  .version(version)
  .showHelpAfterError('(add --help for usage)');
guardCommands(program);
addBackupCommands(program);
addBasisCommands(program);
addCashCommands(program);
addCycleCommands(program);
addDemoCommands(program);
addImportCommands(program);
addKeyCommands(program);
addQuoteCommands(program);
addServeCommands(program);
addUserCommands(program);

program.parseAsync().catch((error: unknown) => {
  process.stderr.write(`error: ${describe(error)}\n`, () => process.exit(1));
});
