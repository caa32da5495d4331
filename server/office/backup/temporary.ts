import { rmSync } from 'node:fs';

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Removes a file or folder after `work`, and also when the process is stopped meanwhile: it holds customers. */
export async function removingAfter<T>(target: string, work: () => Promise<T>): Promise<T> {
  function remove(): void {
    for (const signal of STOP_SIGNALS) process.off(signal, stop);
    rmSync(target, { recursive: true, force: true });
  }

  function stop(signal: NodeJS.Signals): void {
    remove();
    process.kill(process.pid, signal);
  }

  for (const signal of STOP_SIGNALS) process.on(signal, stop);
  try {
    return await work();
  } finally {
    remove();
  }
}
