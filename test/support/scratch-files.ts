import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

/** Returns a function that writes a file and gives its path. The files go when the test file ends. */
export function useScratchFiles() {
  let folder: string;
  beforeAll(() => void (folder = mkdtempSync(path.join(tmpdir(), 'seolgye-'))));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return (name: string, content: string | Buffer) => {
    writeFileSync(path.join(folder, name), content);
    return path.join(folder, name);
  };
}
