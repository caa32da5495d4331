import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';

const ROOT = path.resolve(__dirname, '../..');
const FROM_SOURCE = ['--require', require.resolve('tsx/cjs'), path.join(ROOT, 'server/cli/main.ts')];

interface CliOptions {
  databaseUrl: string;
  env?: Record<string, string>;
  stdin?: string;
  cwd?: string;
}

export function spawnCli(args: string[], { databaseUrl, env, stdin, cwd = ROOT }: CliOptions) {
  const child = spawn(process.execPath, [...FROM_SOURCE, ...args], {
    cwd,
    env: {
      ...process.env,
      NODE_ENV: undefined,
      TSX_TSCONFIG_PATH: path.join(ROOT, 'tsconfig.json'),
      DATABASE_URL: databaseUrl,
      ...env,
    },
  });
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  child.stdin.end(stdin);
  const ended = once(child, 'close').then(([code]) => ({ code: code as number | null, ...output }));
  return { child, output, ended };
}

/** Runs `seolgye …` from source, in its own process. */
export function runCli(args: string[], options: CliOptions) {
  return spawnCli(args, options).ended;
}

/** Runs `seolgye serve` in its own process on a free port, with its jobs, and with the portal if that is built. */
export async function spawnServer(args: string[], options: CliOptions) {
  const { child, output, ended } = spawnCli(['serve', '--port', '0', ...args], options);
  const url = await new Promise<string>((resolve, reject) => {
    child.stdout.on('data', () => {
      const address = /listening on (\S+)\n/.exec(output.stdout)?.[1];
      if (address) resolve(address);
    });
    void ended.then(({ stderr }) => reject(new Error(`The server ended early: ${stderr}`)));
  });
  function stop(signal: NodeJS.Signals = 'SIGTERM') {
    child.kill(signal);
    return ended;
  }
  return { url, output, stop };
}
