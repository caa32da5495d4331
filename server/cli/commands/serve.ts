import type { Command } from 'commander';
import { dateOption } from '../options';
import { serveUntilStopped } from '../serving';
import { withApp } from '../with-app';

export function addServeCommands(program: Command): void {
  program
    .command('serve')
    .description('serve the API and the portal')
    .option('--port <number>', 'port to listen on, 0 for any free one (default: PORT, or 3000)')
    .option('--host <address>', 'address to listen on (default: HOST, or 127.0.0.1)')
    .option('--today <date>', 'fix the business date at YYYY-MM-DD, for training and tests', dateOption)
    .option('--dev', 'compile the portal on demand, in a checkout')
    .action(
      async ({ port, host, today, dev }: { port?: string; host?: string; today?: string; dev?: boolean }) => {
        await withApp(
          (_ctx, app) =>
            serveUntilStopped(app, { dev, onReady: (url) => console.log(`Seolgye is listening on ${url}`) }),
          { PORT: port, HOST: host, SEOLGYE_TODAY: today },
        );
        // Next leaves timers behind.
        process.exit(0);
      },
    );
}
