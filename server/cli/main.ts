#!/usr/bin/env node
import 'reflect-metadata';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { Command } from 'commander';
import { modulesIn, PACKAGE_ROOT } from '../discover';

/** The default export of a file in cli/commands adds its commands to the program. */
type Register = (program: Command) => void;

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
for (const { exported: register } of modulesIn<Register>(path.join(__dirname, 'commands'))) register(program);

program.parseAsync().catch((error: unknown) => {
  process.stderr.write(`error: ${describe(error)}\n`, () => process.exit(1));
});
