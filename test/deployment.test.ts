import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { parse } from 'yaml';
import { bin } from '../package.json';
import { readConfig } from '../server/platform/process/config';

const fileAt = (name: string) => path.join(__dirname, '..', name);
const read = (name: string) => readFileSync(fileAt(name), 'utf8');
const compose = parse(read('docker-compose.yml'));
const { app, db, 'db-role': dbRole } = compose.services;

test('the image runs the packaged command, not as root, with a health check', () => {
  const runtime = read('Dockerfile')
    .split(/^FROM /m)
    .at(-1);
  expect(runtime).toMatch(/^USER node$/m);
  expect(runtime).toMatch(/^HEALTHCHECK [^]*\/healthz/m);
  expect(runtime).toContain(bin.seolgye);
  expect(read('.dockerignore').split('\n')).toEqual(
    expect.arrayContaining(['.env', '**/*.sqlite*', 'node_modules']),
  );
});

test('Compose has no default secret, keeps the data in a volume, and publishes no database port', () => {
  expect(db.environment.POSTGRES_PASSWORD).toMatch(/^\$\{POSTGRES_PASSWORD:\?/);
  expect(app.environment.PGPASSWORD).toBe('${APP_DB_PASSWORD:-${POSTGRES_PASSWORD}}');
  expect(Object.keys(compose.volumes)).toContain(db.volumes[0].split(':')[0]);
  expect(db.ports).toBeUndefined();
  expect(app.depends_on.db.condition).toBe('service_healthy');
  expect(existsSync(fileAt(path.join(app.build, 'Dockerfile')))).toBe(true);
});

test('Compose bounds the memory and logs of every service, and the server is not the superuser', () => {
  for (const service of Object.values(compose.services)) {
    expect(service).toMatchObject({
      mem_limit: expect.any(String),
      logging: { options: { 'max-size': expect.any(String) } },
    });
  }
  expect(dbRole.environment.APP_DB_USER).not.toBe(db.environment.POSTGRES_USER);
  expect(dbRole.environment.APP_DB_PASSWORD).toBe(app.environment.PGPASSWORD);
  expect(app.depends_on['db-role'].condition).toBe('service_completed_successfully');
  expect(existsSync(fileAt(dbRole.volumes[0].split(':')[0]))).toBe(true);
});

test("the server accepts Compose's settings, and the operations page lists every setting", () => {
  const unset = Object.entries<string>(app.environment).map(([name, value]) => [
    name,
    value.replace(/\$\{.*\}/, ''),
  ]);
  const config = readConfig(Object.fromEntries(unset), { SEOLGYE_TODAY: '2026-04-01' });
  expect(new URL(config.DATABASE_URL)).toMatchObject({
    hostname: 'db',
    username: dbRole.environment.APP_DB_USER,
  });
  for (const name of Object.keys(config)) expect(read('docs/operations.md')).toContain(`\`${name}\``);
});
