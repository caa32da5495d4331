import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { buildSchema, findBreakingChanges } from 'graphql';

const SCHEMA = 'shared/schema.graphql';

function git(...args: string[]): string | undefined {
  const { status, stdout } = spawnSync('git', args, { encoding: 'utf8', maxBuffer: 2 ** 26 });
  return status === 0 ? stdout.trim() : undefined;
}

/** The latest release tag before this commit, or else the commit before the schema's last change. */
function baseline(): string | undefined {
  const release = git('describe', '--tags', '--abbrev=0', '--match', 'v*', 'HEAD^');
  const lastChange = git('log', '-1', '--format=%h', '--', SCHEMA);
  return release ?? (lastChange ? `${lastChange}^` : undefined);
}

const revision = process.argv[2] ?? baseline();
const earlier = revision && git('show', `${revision}:${SCHEMA}`);
if (earlier) {
  const changes = findBreakingChanges(buildSchema(earlier), buildSchema(readFileSync(SCHEMA, 'utf8')));
  for (const { description } of changes) console.error(description);
  console.log(`${changes.length} breaking changes since ${revision}.`);
  if (changes.length > 0) process.exitCode = 1;
} else {
  console.log('Git holds no earlier schema to compare with.');
  if (process.argv[2]) process.exitCode = 1;
}
