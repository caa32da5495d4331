import type { Command } from 'commander';
import type { Context } from '../../platform';
import { type CycleProgress, runCycle } from '../../servicing/cycle/run';
import { dateOption } from '../options';
import { withApp } from '../with-app';

const PROGRESS_EVERY_MS = 1000;

async function cycle(ctx: Context): Promise<void> {
  let printedAt = 0;
  function printProgress({ visited, total }: CycleProgress): void {
    if (Date.now() - printedAt < PROGRESS_EVERY_MS) return;
    printedAt = Date.now();
    console.error(`${visited} of ${total} contracts`);
  }
  const { visited, notices, payments, statusChanges, failures } = await runCycle(ctx, {
    onProgress: printProgress,
    onFailure: (contract, cause) => console.error(`failed: ${contract}: ${cause}`),
  });
  console.log(
    `Cycle of ${ctx.today}: contracts ${visited}, notices ${notices}, payments ${payments}, status changes ${statusChanges}, failed ${failures}.`,
  );
  if (failures > 0) process.exitCode = 1;
}

export function addCycleCommands(program: Command): void {
  program
    .command('cycle')
    .description('make the notices, lapses, maturities and payments that are due; safe to run again')
    .option('--today <date>', 'run as on YYYY-MM-DD, for training and tests', dateOption)
    .action(({ today }: { today?: string }) => withApp(cycle, { SEOLGYE_TODAY: today }));
}
