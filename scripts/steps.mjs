// Plain JavaScript without dependencies, because these steps run before anything is installed.
import { spawnSync } from 'node:child_process';
import { chmodSync, cpSync, existsSync, readdirSync, rmSync, statSync } from 'node:fs';
import path from 'node:path';

const ROOT = path.resolve(import.meta.dirname, '..');
const COMMAND = 'dist/server/cli/main.js';
const PORTAL_BUILD = 'portal/.next/BUILD_ID';
const SOURCES = ['server', 'shared', 'portal/app', 'portal/features', 'portal/lib', 'portal/ui'];

process.chdir(ROOT);

/** Output goes to standard error, so that `npm pack` still prints the archive's name alone. */
function run(command, env = {}) {
  const PATH = `${path.join(ROOT, 'node_modules/.bin')}${path.delimiter}${process.env.PATH}`;
  const { status } = spawnSync(command, {
    shell: true,
    stdio: ['ignore', 2, 2],
    env: { ...process.env, PATH, ...env },
  });
  if (status !== 0) process.exit(status ?? 1);
}

export function hasBuildTools() {
  return existsSync('node_modules/typescript') && existsSync('node_modules/.bin/tsx');
}

export function installIfNeeded() {
  // npm writes this file last, so an install that was interrupted is begun again.
  if (hasBuildTools() && existsSync('node_modules/.package-lock.json')) return;
  install();
}

export function install() {
  console.error('Installing dependencies. SQLite may have to be compiled, which takes a few minutes.');
  // The flags undo settings inherited from an outer npm, such as `npm install --global`.
  run('npm ci --include=dev --global=false --location=project --dry-run=false --prefix .', {
    SEOLGYE_SKIP_BUILD: '1',
  });
}

export function build() {
  run('tsx scripts/write-schema.ts');
  run('tsx scripts/codegen.ts');
  rmSync('dist', { recursive: true, force: true });
  run('tsc --noCheck');
  cpSync('server', 'dist/server', { recursive: true, filter: (file) => !file.endsWith('.ts') });
  chmodSync(COMMAND, 0o755);
  run('next build portal', { NEXT_TELEMETRY_DISABLED: '1', NODE_ENV: 'production' });
}

export function hasBuild() {
  return existsSync(COMMAND) && existsSync(PORTAL_BUILD);
}

function isBuildCurrent() {
  if (!hasBuild()) return false;
  const builtAt = Math.min(statSync(COMMAND).mtimeMs, statSync(PORTAL_BUILD).mtimeMs);
  const sources = SOURCES.flatMap((folder) =>
    readdirSync(folder, { recursive: true }).map((file) => path.join(folder, file)),
  );
  return [...sources, 'package.json', 'portal/next.config.mjs'].every(
    (file) => statSync(file).mtimeMs <= builtAt,
  );
}

export function buildIfNeeded() {
  if (!isBuildCurrent()) build();
}
