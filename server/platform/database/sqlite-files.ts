import { chmodSync, existsSync, mkdirSync, realpathSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';

/** A mode that shuts out strangers but lets a group in is someone's choice, and stays. */
function closeToOthers(file: string): void {
  try {
    const { mode } = statSync(file);
    if (mode & 0o007) chmodSync(file, mode & 0o700);
  } catch {
    // It is absent, another user's or on a read-only disk. Opening it says so, if that matters.
  }
}

/** Creates the file for its owner alone, or takes it back from the world. SQLite gives its side files the same mode. */
export function keepPrivate(file: string): void {
  // Closing any descriptor of a file drops this process's locks on it, so one that exists is never opened here.
  if (!existsSync(file)) {
    mkdirSync(path.dirname(file), { recursive: true, mode: 0o700 });
    writeFileSync(file, '', { flag: 'a', mode: 0o600 });
  }
  if (!statSync(file).isFile()) throw new Error(`${file} is not a file. DATABASE_URL must name one.`);
  for (const suffix of ['', '-wal', '-shm']) closeToOthers(realpathSync(file) + suffix);
}
