import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { useScratchFiles } from '../../support/scratch-files';

const ARCHIVE = path.resolve(__dirname, '../../../server/office/backup/archive.ts');
const write = useScratchFiles();

test('a backup that is stopped halfway leaves no file behind', async () => {
  const script = write(
    'endless.cjs',
    `require(${JSON.stringify(ARCHIVE)}).writeArchive(__dirname + '/book.backup', (async function* () {
      console.log('writing');
      await new Promise((resolve) => process.stdin.once('data', resolve));
    })());`,
  );
  const files = () => readdirSync(path.dirname(script)).filter((name) => name.startsWith('book.backup'));
  const child = spawn(process.execPath, ['--require', 'tsx/cjs', script]);
  await once(child.stdout, 'data');
  expect(files()).toHaveLength(1);
  child.kill('SIGINT');
  expect([await once(child, 'exit'), files()]).toEqual([[null, 'SIGINT'], []]);
});
