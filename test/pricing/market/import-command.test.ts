import { runCli, useServer } from '../../support';
import { useScratchFiles } from '../../support/scratch-files';

const server = useServer();
const write = useScratchFiles();
const seolgye = (...args: string[]) => runCli(args, { databaseUrl: server.databaseUrl });
const closes = async () =>
  (await server.admin.query('{ indexCloses { nodes { close } } }')).indexCloses.nodes;

test('imports into the database of a running server, and corrects only when told to', async () => {
  const count = async () => (await server.admin.query('{ indexCoverage { count } }')).indexCoverage.count;
  expect(await count()).toBe(0);
  const first = await seolgye('import', 'index', write('first.csv', '일자,종가\n2024/01/02,100'));
  expect(first).toMatchObject({ code: 0, stdout: 'Imported: 1 new, 0 corrected, 0 unchanged.\n' });
  expect(await count()).toBe(1);

  const second = write('second.csv', '일자,종가\n2024/01/02,101');
  expect(await seolgye('import', 'index', second)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('2행'),
  });
  expect(await closes()).toEqual([{ close: '100' }]);
  expect((await seolgye('import', 'index', second, '--correct', '정정')).code).toBe(0);
  expect(await closes()).toEqual([{ close: '101' }]);
});

test('names a file that is not there', async () => {
  expect(await seolgye('import', 'yields', 'absent.csv')).toMatchObject({
    code: 1,
    stderr: 'error: Cannot read absent.csv: there is no such file.\n',
  });
});
