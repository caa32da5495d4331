import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

/** ".ts" when run from source and ".js" when built. */
export const MODULE_EXTENSION = path.extname(__filename);
export const PACKAGE_ROOT = path.resolve(__dirname, MODULE_EXTENSION === '.ts' ? '..' : '../..');

const load = createRequire(__filename);

export function defaultExportOf<T>(file: string): T {
  const exported = (load(file) as { default?: T }).default;
  if (exported === undefined) throw new Error(`${file} has no default export.`);
  return exported;
}

/** The default export of each module in a folder, in name order. */
export function modulesIn<T>(folder: string): { name: string; exported: T }[] {
  return readdirSync(folder)
    .filter((file) => file.endsWith(MODULE_EXTENSION))
    .sort()
    .map((file) => ({
      name: path.basename(file, MODULE_EXTENSION),
      exported: defaultExportOf<T>(path.join(folder, file)),
    }));
}
