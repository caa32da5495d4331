import type { Command } from 'commander';
import { type DemoAccess, grantDemoAccess, prepareDemo } from '../../demo/service';
import type { Context, OpenApp } from '../../platform';
import { spelled } from '../options';
import { serveUntilStopped } from '../serving';
import { withApp } from '../with-app';

const DEMO_DATABASE = 'sqlite:seolgye-demo.sqlite';
const SAMPLE_QUERY = JSON.stringify({ query: '{ products { code name } }' });

function welcome(url: string, { signIns, partnerKey }: DemoAccess): string {
  return [
    `The Seolgye demo is listening on ${url}`,
    'Its people, KOSPI200 closes, yields and published rates are all made up.',
    '',
    ...signIns.map(
      ({ role, username, password }) =>
        `  ${spelled(role)}  username: ${username.padEnd(6)}  password: ${password}`,
    ),
    '',
    `  partner key: ${partnerKey}`,
    '',
    `curl ${url}/graphql -H 'Authorization: Bearer ${partnerKey}' -H 'Content-Type: application/json' -d '${SAMPLE_QUERY}'`,
  ].join('\n');
}

async function serveDemo(ctx: Context, app: OpenApp): Promise<void> {
  await prepareDemo(ctx, () => console.error('Filling the demo database. This happens only once.'));
  const access = await grantDemoAccess(ctx);
  await serveUntilStopped(app, { onReady: (url) => console.log(welcome(url, access)) });
}

export function addDemoCommands(program: Command): void {
  program
    .command('demo')
    .description(
      'serve fictional customers and contracts, from seolgye-demo.sqlite unless DATABASE_URL is set',
    )
    .option('--port <number>', 'as for serve')
    .option('--host <address>', 'as for serve')
    .option('--today <date>', 'as for serve')
    .action(async ({ port, host, today }: { port?: string; host?: string; today?: string }) => {
      await withApp(serveDemo, {
        PORT: port,
        HOST: host,
        SEOLGYE_TODAY: today,
        DATABASE_URL: process.env.DATABASE_URL || DEMO_DATABASE,
      });
      // Next leaves timers behind.
      process.exit(0);
    });
}
