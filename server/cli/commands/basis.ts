import path from 'node:path';
import type { Command } from 'commander';
import { basisFile } from '../../pricing/basis/file';
import { basisByVersion, currentBasis } from '../../pricing/basis/service';
import { activateBasis, importBasis } from '../../pricing/basis/versions';
import { readInputFile } from '../input-file';
import { countOption } from '../options';
import { withApp } from '../with-app';

export function addBasisCommands(program: Command): void {
  const basis = program.command('basis').description('export, import and activate versions of the basis');
  basis
    .command('export')
    .description('print a version as JSON')
    .argument('[version]', 'default: the active one', countOption)
    .action((version?: number) =>
      withApp(async (ctx) => {
        process.stdout.write(
          basisFile(await basisByVersion(ctx, version ?? (await currentBasis(ctx)).version)),
        );
      }),
    );
  basis
    .command('import <file>')
    .description('check a JSON file and store it as a new version, not yet active')
    .option('--note <text>', 'what this version is (default: the file name)')
    .action((file: string, { note }: { note?: string }) =>
      withApp(async (ctx) => {
        const { basisVersion, isNew } = await importBasis(
          ctx,
          await readInputFile(file),
          note ?? path.basename(file),
        );
        console.log(`${isNew ? 'Stored' : 'Already stored'} as version ${basisVersion.version}.`);
      }),
    );
  basis
    .command('activate')
    .description('price new quotes on a version; saved quotes and contracts keep theirs')
    .argument('<version>', 'a stored version', countOption)
    .action((version: number) =>
      withApp(async (ctx) =>
        console.log(`Version ${(await activateBasis(ctx, version)).version} is active.`),
      ),
    );
}
