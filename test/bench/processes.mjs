import { fork } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { Client } from './client.mjs';

const children = new Set();

/** Forks a script of this folder and waits for its first message. */
export async function start(script, ...args) {
  const child = fork(path.join(import.meta.dirname, script), args, {
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  });
  children.add(child);
  const died = once(child, 'exit').then(([code]) =>
    Promise.reject(new Error(`${script} exited with ${code}`)),
  );
  died.catch(() => undefined);
  const next = async () => (await Promise.race([once(child, 'message'), died]))[0];
  const { url, keys = {} } = await next();
  return {
    url,
    ...Object.fromEntries(Object.entries(keys).map(([name, key]) => [name, new Client(url, key)])),
    call(command, argument) {
      child.send({ command, argument });
      return next();
    },
    async stop() {
      await this.call('stop');
      await died.catch(() => undefined);
      children.delete(child);
    },
  };
}

export function killAll() {
  for (const child of children) child.kill('SIGKILL');
}

/** The child's side: announces `ready`, then answers each command. */
export function serveCommands(ready, commands) {
  process.on('message', async ({ command, argument }) => {
    const result = await commands[command]?.(argument);
    process.send(result ?? {}, () => command === 'stop' && process.exit(0));
  });
  process.send(ready);
}
