import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { backUp } from '../../../server/office/backup/backup';
import { restore } from '../../../server/office/backup/restore';
import { openDatabase } from '../../../server/platform/database/database';
import { migrate } from '../../../server/platform/database/migrate';
import { MIGRATIONS } from '../../../server/platform/database/migrations';
import { createTestDatabase, POSTGRES_URL, TestServer } from '../../support';
import { useScratchFiles } from '../../support/scratch-files';

const SCRIPT = path.join(__dirname, '../../../scripts/app-role.sql');
const ROLE = { APP_DB_USER: 'seolgye_test_app', APP_DB_PASSWORD: "it's a $ecret" };
const scratch = useScratchFiles();

(POSTGRES_URL ? test : test.skip).each([
  ['a new volume', 0],
  ["0.1.0's volume", 9],
])("Compose's role is no superuser, yet migrates and restores %s", async (_name, migrated) => {
  const { url, drop } = await createTestDatabase();
  const asSuperuser = await openDatabase(url, []);
  if (migrated > 0)
    await migrate(
      asSuperuser,
      MIGRATIONS.slice(0, migrated).map(({ name }) => name),
    );
  await asSuperuser.close();
  const psql = path.join(process.env.PG_BIN ?? '', 'psql');
  for (let start = 0; start < 2; start++)
    execFileSync(psql, ['--file', SCRIPT, url], { env: { ...process.env, ...ROLE } });

  const asApp = Object.assign(new URL(url), { username: ROLE.APP_DB_USER, password: ROLE.APP_DB_PASSWORD });
  const server = await new TestServer().start({ databaseUrl: asApp.href });
  try {
    expect(await server.ctx.db.query('SHOW is_superuser')).toEqual([{ is_superuser: 'off' }]);
    const backup = scratch('role.backup', '');
    await backUp(server.app.database, backup);
    await expect(restore(server.ctx, backup, { force: true })).resolves.toHaveProperty('savedTo');
  } finally {
    await server.stop();
    await drop();
  }
});
