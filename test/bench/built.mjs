import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

/** A module of the compiled product, so that no loader is in the measurement. */
export function built(module) {
  return require(`../../dist/${module}`);
}

export function openApp(databaseUrl, today) {
  const config = built('server/platform/process/config').readConfig({
    DATABASE_URL: databaseUrl,
    PORT: '0',
    SEOLGYE_TODAY: today,
  });
  return built('server/platform/app/open-app').openApp(config, built('server/features').FEATURES);
}
