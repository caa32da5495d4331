// `npm run bench [engine] [quotes] [valuation] [interference] [dearest] [book] [uploads]`; with no names, all of them.
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import path from 'node:path';
import { copyBook, makeTemplates } from './book.mjs';
import { benchDearest } from './dearest.mjs';
import { benchInterference } from './interference.mjs';
import { report } from './measure.mjs';
import { killAll, start } from './processes.mjs';
import { benchEngine, benchQuotes } from './quoting.mjs';
import { benchBook, benchValuation } from './scale.mjs';
import { TODAY } from './terms.mjs';
import { benchUploads } from './uploads.mjs';

const named = process.argv.slice(2);
const wanted = (part) => named.length === 0 || named.includes(part);
const folder = mkdtempSync(path.join(tmpdir(), 'seolgye-bench-'));
const templates = path.join(folder, 'templates.sqlite');
const bookOf = (name, size) => copyBook(templates, path.join(folder, `${name}.sqlite`), size);

console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Node.js ${process.version}, SQLite\n`);
console.log('| Work | Measured | Beside | Ratio | At most | |\n|---|---|---|---|---|---|');
try {
  if (wanted('engine')) await benchEngine();
  if (wanted('uploads')) await benchUploads(`sqlite:${path.join(folder, 'uploads.sqlite')}`);

  const maker = await start('seolgye.mjs', `sqlite:${templates}`, TODAY, 'none');
  await makeTemplates(maker);
  await maker.stop();

  const server = await start('seolgye.mjs', await bookOf('serving', 10_000), TODAY);
  for (const page of ['/sign-in', '/quotes/new', '/contracts']) await server.agent.send(page);
  if (wanted('quotes')) await benchQuotes(server);
  if (wanted('valuation')) await benchValuation(server);
  if (wanted('interference')) await benchInterference(server);
  report(
    "The serving process's peak memory, beside its limit",
    (await server.call('peakMemory')).megabytes,
    500,
    1,
    'MB',
  );
  await server.stop();

  if (wanted('dearest')) await benchDearest(await bookOf('dearest', 10_000));
  if (wanted('book')) await benchBook([await bookOf('large', 100_000), await bookOf('small', 10_000)]);
} finally {
  killAll();
  rmSync(folder, { recursive: true, force: true });
}
